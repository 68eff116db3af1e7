// Finds the other forms of a word. The builder has run the stemmer, and each term of the index names its kin.

// See WordForms.java.
const SHORTEST_STEM = 3;
const LONGEST_ENDING = 5;

const formsOf = ([, , , kin]) => kin?.split(" ") ?? [];

function sharedStart(a, b) {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

// The site's forms of a word that the site itself never uses. They are those of the term whose stem the word starts
// with, if no more than an ending follows.
async function guessForms(index, term) {
  if (term.length <= SHORTEST_STEM || !/^\p{L}+$/u.test(term)) return [];
  const start = term.slice(0, Math.max(SHORTEST_STEM, term.length - LONGEST_ENDING - 1));
  let best = { shared: 0, forms: [] };
  for (const entry of await lookUp(index, start, true)) {
    const [other, , stemLength] = entry;
    const shared = sharedStart(term, other);
    // English doubles a consonant before an ending.
    const ending = term.length - shared - (term[shared] === term[shared - 1] ? 1 : 0);
    const fits = stemLength > 0 && shared >= stemLength && ending <= Math.min(shared, LONGEST_ENDING);
    if (fits && shared > best.shared) best = { shared, forms: [other, ...formsOf(entry)] };
  }
  return best.forms;
}
