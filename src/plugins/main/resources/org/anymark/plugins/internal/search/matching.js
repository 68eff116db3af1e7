// Scores each section for one word of a query, by BM25. The index has each term's weight; its rarity is worked out here.

const SHORTEST_INNER_PREFIX = 3;
const SHORTEST_TYPO = 4;
const MOST_CORRECTIONS = 5;
// What another form of a word is worth, and what the scattered parts of an identifier are, beside the word itself.
const WORTH_OF_FORM = 0.85;
const WORTH_OF_PARTS = 0.15;

// One letter is wrong, missing or extra, or two are swapped.
function isOneEditAway(a, b) {
  const i = sharedStart(a, b);
  const same = (fromA, fromB) => a.slice(i + fromA) === b.slice(i + fromB);
  return a !== b && (same(1, 1) || same(1, 0) || same(0, 1) || (a[i] === b[i + 1] && a[i + 1] === b[i] && same(2, 2)));
}

async function corrections(index, term) {
  if (term.length < SHORTEST_TYPO) return [];
  const words = await wordsAbout(index, term.length);
  return words.filter((word) => isOneEditAway(term, word)).slice(0, MOST_CORRECTIONS);
}

// The terms that a typed one may stand for, as [term, postings, share of the score].
async function readings(index, word, asPrefix, guess) {
  const { term } = word;
  const found = await lookUp(index, term, asPrefix);
  const own = found.find(([other]) => other === term);
  let forms = own && !word.isQuoted ? formsOf(own) : [];
  if (!own && guess) forms = await guess(index, term);
  const missing = forms.filter((form) => !found.some(([other]) => other === form));
  found.push(...(await Promise.all(missing.map((form) => lookUp(index, form)))).flat());
  const share = (other) => {
    if (other === term) return 1;
    return forms.includes(other) ? WORTH_OF_FORM : 0.3 + (0.45 * term.length) / other.length;
  };
  return found.map(([other, postings]) => [other, postings, share(other)]);
}

// All readings share one rarity, or an odd completion would beat the word that was typed.
function scoreReadings(index, found) {
  const scores = new Float32Array(index.pageOf.length);
  let matches = 0;
  for (const [, postings, share] of found) {
    const numbers = decode(postings);
    for (let i = 0, section = 0; i < numbers.length; i += 2) {
      section += numbers[i];
      if (!scores[section]) matches++;
      scores[section] = Math.max(scores[section], share * numbers[i + 1]);
    }
  }
  const rarity = rarityOf(matches, scores.length);
  return scores.map((score) => score * rarity);
}

const rarityOf = (matches, all) => Math.log(1 + (all - matches + 0.5) / (matches + 0.5));

function matchesAsPrefix(word, isLast, isPart) {
  if (word.isQuoted || word.isOperator) return false;
  return isLast || (!isPart && word.term.length >= SHORTEST_INNER_PREFIX);
}

// A section matches a word if it has the word whole, or all of its parts. `guess` offers terms for an unknown word.
async function matchWord(index, word, isLast, guess, isPart = false) {
  const found = await readings(index, word, matchesAsPrefix(word, isLast, isPart), guess);
  // C++ is not C, so a word with a sign falls back on the bare word only if the site never has it.
  const children = word.hasSign && found.length ? [] : word.children;
  const parts = await Promise.all(
    children.map((part) => matchWord(index, part, isLast && part === children.at(-1), guess, true)),
  );
  const scores = scoreReadings(index, found);
  for (let section = 0; parts.length && section < scores.length; section++) {
    if (parts.every((part) => part.scores[section])) {
      const sum = parts.reduce((total, part) => total + part.scores[section], 0);
      scores[section] = Math.max(scores[section], (isPart ? 0.5 : WORTH_OF_PARTS) * sum);
    }
  }
  const sections = scores.reduce((count, score) => count + (score ? 1 : 0), 0);
  const terms = found.map(([term]) => ({ term, isPart, isExact: term === word.term }));
  return {
    scores,
    terms: [...parts.flatMap((part) => part.terms), ...terms],
    isFound: sections > 0,
    rarity: sections ? rarityOf(sections, scores.length) : 0,
  };
}
