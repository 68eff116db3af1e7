// Finds the other forms of a word. The builder has run the stemmer, and each term of the index names its kin.

// See WordForms.java.
const SHORTEST_STEM = 3;
const LONGEST_ENDING = 5;
const FEWEST_TERMS_TO_KNOW_ENDINGS = 100;

const formsOf = ([, , , kin]) => kin?.split(" ") ?? [];

// An entry of the index as a word to search for.
const wordOf = ([term, postings]) => ({ ...bareWord(term), isWhole: true, sections: decode(postings).length / 2 });

function sharedStart(a, b) {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

// The site's form of a word that the site itself never uses: the term whose stem the word starts with, if no more than
// an ending follows. The ending is known if another term near it in the index has it too, as "ing" is and "out" is not.
async function guessForm(index, term) {
  if (term.length <= SHORTEST_STEM || !/^\p{L}+$/u.test(term)) return null;
  const start = term.slice(0, Math.max(SHORTEST_STEM, term.length - LONGEST_ENDING - 1));
  let best = null;
  for (const entry of await lookUp(index, start, true)) {
    const [other, , stemLength] = entry;
    const shared = sharedStart(term, other);
    // English doubles a consonant before an ending.
    const ending = term.slice(term[shared] === term[shared - 1] ? shared + 1 : shared);
    const fits = stemLength > 0 && shared >= stemLength && ending.length <= Math.min(shared, LONGEST_ENDING);
    if (fits && shared > (best?.shared ?? 0)) best = { ...wordOf(entry), shared, ending };
  }
  if (!best) return null;
  const file = fileOf(index.terms, best.term);
  const hasEnding = ([other, , stemLength]) => stemLength && other.slice(stemLength).endsWith(best.ending);
  const terms = await loadRange(index, "terms", file, file);
  const hasKnownEnding = terms.some(hasEnding);
  return { ...best, hasKnownEnding, isForm: hasKnownEnding || terms.length < FEWEST_TERMS_TO_KNOW_ENDINGS };
}
