// What a theme calls.

const MOST_WORDS = 16;
const QUOTED = /["“„]([^"“”„]+)["”“]/;

// The words to look up, and the phrases that a result must have.
function readQuery(index, query) {
  const pieces = query.split(QUOTED);
  const phrases = pieces.filter((_, i) => i % 2).map(phraseOf);
  const all = pieces.flatMap((piece, i) => tokens(piece).map((word) => ({ ...word, isQuoted: i % 2 === 1 })));
  const words = all.filter((word) => !word.isTail);
  const telling = words.filter((word) => !index.fillers.includes(word.term));
  // French sets a question mark off by a space.
  if (telling.length > 1 && telling.at(-1).term === "?" && !telling.at(-1).isQuoted) telling.pop();
  return { words: (telling.length ? telling : words).slice(0, MOST_WORDS), phrases: phrases.filter((phrase) => phrase.trim()) };
}

async function find(index, words) {
  const match = (word, guess) => matchWord(index, word, word === words.at(-1), guess);
  const matchAll = () => Promise.all(words.map((word) => match(word)));
  let matches = await matchAll();
  let ranking = rank(index, matches);
  if (await splitCompounds(index, words, matches, ranking.hits)) {
    matches = await matchAll();
    ranking = rank(index, matches);
  }
  const lacksAWord = () => matches.some((known) => !known.isFound);
  const guessUnknown = async (guess) => {
    if (!lacksAWord()) return;
    matches = await Promise.all(words.map((word, i) => (matches[i].isFound ? matches[i] : match(word, guess))));
    ranking = rank(index, matches);
  };
  await guessUnknown(guessForms);
  const kindIfComplete = lacksAWord() ? "typo" : "exact";
  await guessUnknown(corrections);
  return { hits: ranking.hits, matches, match: ranking.isComplete ? kindIfComplete : "partial" };
}

async function searchOnce(query) {
  const index = await openIndex();
  const { words, phrases } = readQuery(index, query);
  const found = await find(index, words);
  const terms = found.matches.flatMap(({ terms }, word) => terms.map((term) => [term.term, { ...term, word }]));
  // Where two words lead to one term, the later entry wins: a whole word over a part, and an exact one over a guess.
  const sought = new Map(terms.sort(([, a], [, b]) => b.isPart - a.isPart || a.isExact - b.isExact));
  const candidates = phrases.length ? await keepPhrases(index, found.hits, phrases) : found.hits;
  const hits = await favourWordOrder(index, candidates, query, sought, words.length);

  async function present({ section, score, isOther }) {
    const { url, title, trail, header, text } = await sectionAt(index, section);
    const name = header || title;
    return {
      url,
      score,
      isOther,
      trail: header ? [...trail, title] : trail,
      title: cut(name, findMarks(name, sought)),
      excerpt: excerpt(text, sought),
    };
  }

  return { count: hits.length, match: found.match, slice: (from, to) => Promise.all(hits.slice(from, to).map(present)) };
}

// Does the work again with a fresh index if the site was deployed in the meantime.
async function retryIfOutdated(work, retry) {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof OutdatedIndex)) throw error;
    forgetIndex();
    cacheBypass = `&${openedAt}`;
    return retry(error);
  }
}

async function search(query) {
  const attempt = () => searchOnce(query);
  let current = await retryIfOutdated(attempt, attempt);
  const sliceAfresh = async (from, to, error) => {
    // The caller shows hits of the old index already, so it has to start again.
    if (from > 0) throw error;
    current = await attempt();
    return current.slice(from, to);
  };
  return {
    get count() {
      return current.count;
    },
    get match() {
      return current.match;
    },
    slice: (from, to) =>
      retryIfOutdated(
        () => current.slice(from, to),
        (error) => sliceAfresh(from, to, error),
      ),
  };
}

window.anymarkSearch = {
  search,
  // The site may have been built again since the last search.
  prepare() {
    forgetIndex();
    return openIndex();
  },
  terms: (text) => tokens(text).flatMap(termsOf),
  receive,
};
