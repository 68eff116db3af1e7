// Scores each section for one word of a query, by BM25. The index has each term's weight; its rarity is worked out here.

const SHORTEST_INNER_PREFIX = 3;
// What another form of a word is worth, and what the scattered parts of an identifier are, beside the word itself.
const WORTH_OF_FORM = 0.85;
const WORTH_OF_PARTS = 0.15;

// The terms that a typed one may stand for, as [term, postings, share of the score].
async function readings(index, word, asPrefix) {
  const { term } = word;
  const found = await lookUp(index, term, asPrefix);
  const own = found.find(([other]) => other === term);
  const forms = own && !word.isQuoted ? formsOf(own) : [];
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

// A section matches a word if it has the word whole, or all of its parts.
async function matchWord(index, word, isLast, isPart = false) {
  const found = await readings(index, word, matchesAsPrefix(word, isLast, isPart));
  // C++ is not C, so a word with a sign falls back on the bare word only if the site never has it. But --offline is
  // about "offline", as far as that word tells anything.
  const isUnlikeBareWord = word.isFlag ? index.fillers.includes(word.children[0].term) : word.hasSign;
  const children = isUnlikeBareWord && found.length ? [] : word.children;
  const parts = await Promise.all(
    children.map((part) => matchWord(index, part, isLast && part === children.at(-1), true)),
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
    sections,
    rarity: sections ? rarityOf(sections, scores.length) : 0,
  };
}
