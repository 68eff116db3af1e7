// Finds the parts of an identifier that was typed without its capitals: `httpclient` must find what `HttpClient` does.

const SHORTEST_COMPOUND = 5;
const MOST_PARTS = 5;
// The best sections show how the site spells a word. They cost no download, since they are about to be shown.
const SECTIONS_TO_LEARN_FROM = 3;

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
  const isKnown = async (part, orLonger) => (await lookUp(index, part, orLonger)).length > 0;
  if (await isKnown(term, term.length >= SHORTEST_INNER_PREFIX)) return [term];
  for (let end = term.length - shortest; most > 1 && end >= shortest; end--) {
    if (!(await isKnown(term.slice(0, end), false))) continue;
    const rest = await knownParts(index, term.slice(end), most - 1, end > 2 ? shortest : 3);
    if (rest) return [term.slice(0, end), ...rest];
  }
  return null;
}

// "installed" is no compound of "install" and "ed", even on a site that has both.
async function partsOfUnknown(index, term) {
  const parts = await knownParts(index, term);
  const mayBeEnding = parts?.at(-1).length <= 3;
  return mayBeEnding && (await guessForms(index, term)).length ? null : parts;
}

// Gives children to the query's words that turn out to be compounds, and says whether there were any.
async function splitCompounds(index, words, matches, hits) {
  const isCandidate = (leaf) => leaf.term.length >= SHORTEST_COMPOUND && !leaf.isQuoted;
  const best = await Promise.all(hits.slice(0, SECTIONS_TO_LEARN_FROM).map((hit) => sectionAt(index, hit.section)));
  const spelled = best.flatMap(({ title, header, text }) => tokens(`${title} ${header} ${text}`));
  let isChanged = false;
  for (const [i, word] of words.entries()) {
    for (const leaf of leavesOf(word).filter(isCandidate)) {
      const parts = matches[i].isFound ? partsAsSpelled(leaf.term, spelled) : await partsOfUnknown(index, leaf.term);
      if (parts?.length > 1) {
        leaf.children = parts.map((term) => ({ term, children: [] }));
        isChanged = true;
      }
    }
  }
  return isChanged;
}
