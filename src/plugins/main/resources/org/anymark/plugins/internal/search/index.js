// Reads the files that IndexFiles.java writes. They are scripts, which a page may load even from disk.

const FOLDER = new URL(".", document.currentScript.src);
const ROOT = new URL("../../", FOLDER);
// A short prefix on a large site would otherwise load a good part of the index.
const MOST_FILES_FOR_A_PREFIX = 4;
const requests = new Map();
// What each script passed to `receive`, by its tag.
const received = new WeakMap();
let openedAt = Date.now();
// Set once a cache or the host has answered with a file of another build.
let cacheBypass = "";

class OutdatedIndex extends Error {
  name = "OutdatedIndex";
}

function receive(name, value, version) {
  received.set(document.currentScript, { value, version });
}

function load(name, query) {
  const src = `${FOLDER}${name}.js?${query}`;
  if (!requests.has(src)) {
    const script = Object.assign(document.createElement("script"), { src });
    const request = new Promise((resolve, reject) => {
      script.onload = () => resolve(received.get(script));
      script.onerror = () => {
        requests.delete(src);
        reject(new Error(`Cannot load ${src}`));
      };
    });
    requests.set(src, request);
    document.head.append(script);
  }
  return requests.get(src);
}

// A host ignores the query, so after a deployment it answers with a new file, or has none of that name any more.
async function loadPart(index, name) {
  const version = name.startsWith("text") ? index.textVersion : index.version;
  const part = await load(name, `${version}${cacheBypass}`).catch(() => undefined);
  if (part?.version !== version) throw new OutdatedIndex(`${name}.js is missing or from another build`);
  return part.value;
}

function forgetIndex() {
  openedAt = Math.max(Date.now(), openedAt + 1);
}

// The small index is never taken from a cache. Its versions say which other files belong to it.
async function openIndex() {
  const index = (await load("index", openedAt)).value;
  index.pageOf ??= decode(index.pages).flatMap((sections, page) => Array(sections).fill(page));
  // Results that are no pages, such as an API's types, are one section each and stand at the end.
  index.firstOther = index.pageOf.length - index.others;
  index.isLarge = index.text.length > 100;
  return index;
}

// See NumberCode.java.
function decode(digits) {
  const numbers = [];
  for (let i = 0, number = 0, shift = 0; i < digits.length; i++) {
    const code = digits.charCodeAt(i);
    if (code < 93) {
      number |= (code - 40) << shift;
      shift += 5;
    } else {
      numbers.push(number | ((code - 93) << shift));
      number = shift = 0;
    }
  }
  return numbers;
}

const fileOf = (keys, key) => keys.findLastIndex((first) => first <= key);

async function loadRange(index, kind, first, last) {
  const files = [];
  for (let i = Math.max(first, 0); i <= last; i++) files.push(loadPart(index, `${kind}-${i}`));
  return (await Promise.all(files)).flat();
}

// Returns [term, postings, length of stem, other forms] for the term and, if asked, for those that start with it.
async function lookUp(index, term, asPrefix) {
  const first = fileOf(index.terms, term);
  const last = asPrefix ? Math.min(fileOf(index.terms, `${term}\uffff`), first + MOST_FILES_FOR_A_PREFIX - 1) : first;
  const entries = await loadRange(index, "terms", first, last);
  return entries.filter(([other]) => (asPrefix ? other.startsWith(term) : other === term));
}

const isTerm = async (index, term, orLonger) => (await lookUp(index, term, orLonger)).length > 0;

function wordsAbout(index, length) {
  return loadRange(index, "words", fileOf(index.words, length - 2), fileOf(index.words, length + 1));
}

async function sectionAt(index, number) {
  const file = fileOf(index.text, number);
  const entries = (await loadPart(index, `text-${file}`)).slice(0, number - index.text[file] + 1);
  const [fragment, header, text] = entries.at(-1)[0];
  const [url, title, trail] = entries.findLast((entry) => entry[1])[1];
  return { url: new URL(url + fragment, ROOT).href, title, trail, header, text };
}
