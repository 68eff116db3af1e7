// Finds the parts of an identifier that was typed without its capitals: `httpclient` must find what `HttpClient` does.

const SHORTEST_COMPOUND = 5;
const MOST_PARTS = 5;
// The best sections show how the site spells a word. They cost no download, since they are about to be shown.
const SECTIONS_TO_LEARN_FROM = 3;

const bareWord = (term) => ({ term, children: [] });
const leavesOf = (word) => (word.children.length ? word.children.flatMap(leavesOf) : [word]);

// The parts of the term, as one of these words spells it, whole or within itself.
function partsAsSpelled(term, words) {
  for (const word of words.filter((other) => other.children.length && other.term.includes(term))) {
    const parts = leavesOf(word).map((leaf) => leaf.term);
    for (let from = 0; from < parts.length; from++) {
      for (let to = from + 2; to <= parts.length; to++) {
        if (parts.slice(from, to).join("") === term) return parts.slice(from, to);
      }
    }
  }
  return null;
}

// Cuts a term into known ones, longest first. With many short parts, any typo could be cut so.
async function knownParts(index, term, most = MOST_PARTS, shortest = 2) {
  if (await isTerm(index, term, term.length >= SHORTEST_INNER_PREFIX)) return [term];
  for (let end = term.length - shortest; most > 1 && end >= shortest; end--) {
    if (!(await isTerm(index, term.slice(0, end)))) continue;
    const rest = await knownParts(index, term.slice(end), most - 1, end > 2 ? shortest : 3);
    if (rest) return [term.slice(0, end), ...rest];
  }
  return null;
}

async function textOfBest(index, hits) {
  const best = await withText(index, hits.slice(0, SECTIONS_TO_LEARN_FROM));
  return best.map(({ title, header, text }) => `${title} ${header} ${text}`).join(" ");
}

// The words as the best sections spell them. One that turns out to be a compound there gets its parts as children.
async function asSpelled(index, words, hits) {
  const spelled = tokens(await textOfBest(index, hits));
  const respell = (word) => {
    const parts = word.term.length >= SHORTEST_COMPOUND && !word.isQuoted && partsAsSpelled(word.term, spelled);
    if (word.children.length) return { ...word, isSpelled: Boolean(parts), children: word.children.map(respell) };
    return parts ? { ...word, children: parts.map(bareWord) } : word;
  };
  return words.map(respell);
}
