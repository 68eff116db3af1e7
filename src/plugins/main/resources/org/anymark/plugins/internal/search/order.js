// The index knows nothing of word order. So phrases and closeness are judged from the text of the best sections.

const WORTH_OF_EQUAL_NAME = 1.5;
const WORTH_OF_CLOSENESS = 0.4;
// Words count as near each other with up to this many between them.
const WIDEST_GAP = 3;
// The index has no word positions, so closeness and phrases need the text, which is loaded only for the best results.
const MOST_SECTIONS_TO_READ = 24;
const MOST_FILES_FOR_A_PHRASE = 100;

// A flag counts as its bare word here, so that "no-cache" is a phrase of `--no-cache`.
const phraseOf = (text) =>
  ` ${tokens(text)
    .filter((word) => !word.isTail)
    .map((word) => (word.isFlag ? word.children[0] : word).term)
    .join(" ")} `;

// The hits, from the best one on, whose text lies in so many files.
function withinFiles(index, hits, mostFiles) {
  const files = new Set();
  const end = hits.findIndex((hit) => files.add(fileOf(index.text, hit.section)).size > mostFiles);
  return end < 0 ? hits : hits.slice(0, end);
}

const withText = (index, hits) => Promise.all(hits.map(async (hit) => ({ ...hit, ...(await sectionAt(index, hit.section)) })));

async function keepPhrases(index, hits, phrases) {
  const read = await withText(index, withinFiles(index, hits, MOST_FILES_FOR_A_PHRASE));
  return read.filter(({ title, header, text }) => {
    const texts = [header || title, text].map(phraseOf);
    return phrases.every((phrase) => texts.some((words) => words.includes(phrase)));
  });
}

// From 0 to 1: how near each word of the query comes to the next one. Filler words make no gap.
function closeness(index, text, sought, wordCount) {
  const wordsAt = (token) => [token, ...token.children].flatMap(({ term }) => sought.get(term)?.word ?? []);
  const lastSeen = Array(wordCount).fill(-Infinity);
  const nearness = Array(wordCount).fill(0);
  const telling = tokens(text).filter((token) => sought.has(token.term) || !index.fillers.includes(token.term));
  telling.forEach((token, place) => {
    for (const word of wordsAt(token)) {
      const afterPrevious = place - lastSeen[word - 1];
      if (afterPrevious <= 1) nearness[word - 1] = 1;
      else if (afterPrevious <= WIDEST_GAP + 1) nearness[word - 1] = Math.max(nearness[word - 1], 0.5);
      if (place - lastSeen[word + 1] <= WIDEST_GAP + 1) nearness[word] = Math.max(nearness[word], 0.5);
      lastSeen[word] = place;
    }
  });
  return nearness.reduce((total, value) => total + value, 0) / (wordCount - 1);
}

// On a very large site no more is read than the first results need anyway.
async function favourWordOrder(index, hits, phrase, sought, wordCount) {
  const mostFiles = index.text.length > 500 ? 8 : MOST_SECTIONS_TO_READ;
  const read = await withText(index, withinFiles(index, hits.slice(0, MOST_SECTIONS_TO_READ), mostFiles));
  for (const hit of read) {
    const name = hit.header || hit.title;
    const text = [...hit.trail.slice(-1), name, hit.text].join(" ");
    if (wordCount > 1) hit.score *= 1 + WORTH_OF_CLOSENESS * closeness(index, text, sought, wordCount);
    if (phraseOf(name) === phrase) hit.score *= WORTH_OF_EQUAL_NAME;
  }
  return [...spreadOverPages(read), ...hits.slice(read.length)];
}
