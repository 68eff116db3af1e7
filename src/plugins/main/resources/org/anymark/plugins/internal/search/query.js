// What a theme calls.

const MOST_WORDS = 16;
// How many meanings of a word that the site lacks are searched for.
const MOST_MEANINGS = 4;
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
  return {
    words: (telling.length ? telling : words).slice(0, MOST_WORDS),
    phrase: phraseOf(query),
    phrases: phrases.filter((phrase) => phrase.trim()),
  };
}

const matchAll = (index, words) => Promise.all(words.map((word) => matchWord(index, word, word === words.at(-1))));

// Searches for these words, which are one meaning of those of the query.
async function find(index, query, meant) {
  const words = await asSpelled(index, meant, rank(index, await matchAll(index, meant)).hits);
  const matches = await matchAll(index, words);
  const ranking = rank(index, matches);
  const terms = matches.flatMap(({ terms }, word) => terms.map((term) => [term.term, { ...term, word }]));
  // Where two words lead to one term, the later entry wins: a whole word over a part, and an exact one over a guess.
  const sought = new Map(terms.sort(([, a], [, b]) => b.isPart - a.isPart || a.isExact - b.isExact));
  const candidates = query.phrases.length ? await keepPhrases(index, ranking.hits, query.phrases) : ranking.hits;
  // A title is compared with what was meant, and not with its typos.
  let phrase = query.phrase;
  query.words.forEach(({ term }, i) => (phrase = phrase.replace(` ${term} `, () => ` ${words[i].term} `)));
  const hits = await favourWordOrder(index, candidates, phrase, sought, words.length);
  const guesses = words.filter((word, i) => matches[i].sections && isGuess(query.words[i], word));
  const text = await textOfBest(index, hits);
  const spellings = guesses.map((guess) => spellingOf(guess, text));
  return { hits, sought, guesses, spellings, isComplete: ranking.isComplete };
}

// One answer for each meaning that the query may have, the likeliest first.
async function findMeanings(index, query) {
  const matches = await matchAll(index, query.words);
  query.words.forEach((word, i) => (word.isFound = matches[i].sections > 0));
  const meanings = await Promise.all(query.words.map((word, i) => meaningsOf(index, word, matches[i])));
  const length = Math.min(MOST_MEANINGS, Math.max(1, ...meanings.map((words) => words.length)));
  const wordsOf = (turn) => meanings.map((words) => words[turn] ?? words[0]);
  const answers = await Promise.all(Array.from({ length }, (_, turn) => find(index, query, wordsOf(turn))));
  // The other words of the query tell which meaning is right.
  const complete = answers.filter((answer) => answer.isComplete);
  return complete.length ? complete : answers.slice(0, 1);
}

// The meanings take turns, so that the best results of each are near the top.
function byTurns(answers) {
  const hits = answers.flatMap(({ hits, sought }) => hits.map((hit, turn) => ({ ...hit, sought, turn })));
  const seen = new Set();
  hits.sort((a, b) => a.isOther - b.isOther || a.turn - b.turn);
  return hits.filter(({ section }) => !seen.has(section) && seen.add(section));
}

async function searchOnce(text) {
  const index = await openIndex();
  const answers = await findMeanings(index, readQuery(index, text));
  let hits = byTurns(answers);
  if (index.others) hits = await (await load("names", index.version)).value(hits, text, (best) => withText(index, best));
  const guesses = answers.flatMap((answer) => answer.guesses);

  async function present({ section, score, isOther, sought }) {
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

  const kind = guesses.every((guess) => guess.isForm) ? "exact" : "typo";
  return {
    count: hits.length,
    match: answers[0].isComplete ? kind : "partial",
    guesses: [...new Set(answers.flatMap((answer) => answer.spellings))],
    slice: (from, to) => Promise.all(hits.slice(from, to).map(present)),
  };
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
    get guesses() {
      return current.guesses;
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
