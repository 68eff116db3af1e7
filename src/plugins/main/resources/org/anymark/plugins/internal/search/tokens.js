// Cuts text into terms, exactly as Tokeniser.java does when the index is built.

const LONGEST_TERM = 32;
const LETTER = "[\\p{L}\\p{M}\\p{Nd}\\p{Nl}]";
const NO_SPACES =
  "[\\u0e00-\\u0eff\\u1000-\\u109f\\u1780-\\u17ff\\u3005-\\u30ff\\u31f0-\\u9fff\\uf900-\\ufaff\\uff66-\\uff9f\\u{20000}-\\u{3ffff}]";
const SPACED = `(?:(?!${NO_SPACES})${LETTER})`;
const JOINED = `${SPACED}+(?:[-_.]+${SPACED}+)*`;
const SIGNS = "[-.!$%&*+:<=>?^|~]";
const TOKEN = new RegExp(
  [
    `(?<unspaced>(?:(?=${NO_SPACES})${LETTER})+)`,
    `(?<!${LETTER})@(?<annotation>${JOINED})`,
    `(?<!${SPACED}|${SIGNS})(?<dashes>--?)(?=[a-zA-Z])(?<flag>${JOINED})`,
    `(?<word>${JOINED})(?<suffix>(?:\\+\\+|#)(?!${LETTER}|[+#]))?`,
    `(?<!${LETTER}|${SIGNS})(?<alone>${SIGNS}{1,3})(?!${LETTER}|${SIGNS})`,
    `${SIGNS}+`,
  ].join("|"),
  "gu",
);
const OPERATORS_BETWEEN_WORDS = ["&&", "||", "?.", "?:", "::", "->", "=>", "!!"];
const PART_START = /(?<=[\p{Ll}\p{Nd}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;
const PLAIN_LETTERS = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ı: "i", ς: "σ", ة: "ه", ى: "ي" };
// "The", also after the one-letter words for "and", "so", "with", "like" and "for".
const ARABIC_ARTICLE = /^[وف]?(?:[بك]?ال|لل)(?=..)/u;

function fold(word) {
  return word
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[ \u0300-\u036f\u0591-\u05c7\u0640\u064b-\u065f\ufe00-\ufe0f]/g, "")
    .replace(/[ßæœøłđıςةى]/g, (letter) => PLAIN_LETTERS[letter])
    .normalize("NFC");
}

// A token's children are a word's segments, or a segment's parts, or an Arabic word without its article.
function token(text, start) {
  const term = [...fold(text.replace(/[-_.]/g, ""))].slice(0, LONGEST_TERM).join("");
  const pieces = /[-_.]/.test(text) ? text.split(/[-_.]+/) : text.split(PART_START);
  let end = 0;
  const children = (pieces.length > 1 ? pieces : []).map((piece) => {
    end = text.indexOf(piece, end) + piece.length;
    return token(piece, start + end - piece.length);
  });
  const word = { term, start, end: start + text.length, children: children.filter((child) => child.term) };
  const bare = term.replace(ARABIC_ARTICLE, "");
  if (bare !== term) word.children.push({ ...word, term: bare, children: [] });
  return word;
}

// The last character of a run is a term too, so that any single one is found as a prefix.
function pairs(run, start) {
  const characters = [...fold(run)];
  let next = start;
  return characters.map((character, i) => {
    const term = character + (characters[i + 1] ?? "");
    const from = next;
    next += character.length;
    const isTail = i > 0 && term === character;
    return { term, start: from, end: from + term.length, prefixEnd: next, children: [], isTail };
  });
}

// A version is the same with and without its v.
const wordToken = (text, start) => (/^[vV]\d+\.\d/.test(text) ? token(text.slice(1), start + 1) : token(text, start));

// C++, @Inject and --with are terms as such, and hold the bare word.
function withSign(before, word, after) {
  const term = word.term && before + word.term + after;
  return { term, start: word.start - before.length, end: word.end + after.length, children: [word], hasSign: true };
}

// A full stop may belong to the operator or to the sentence, so both readings are terms.
function operator(text, start) {
  if (/^(?:[-.]*|:)$/.test(text)) return [];
  const children = text.endsWith(".") ? operator(text.slice(0, -1), start) : [];
  return [{ term: text, start, end: start + text.length, children, hasSign: true, isOperator: true }];
}

function tokensAt({ 0: text, index, groups: { unspaced, annotation, dashes, flag, word, suffix, alone } }) {
  if (unspaced) return pairs(unspaced, index);
  if (annotation) return withSign("@", wordToken(annotation, index + 1), "");
  if (flag) return { ...withSign(dashes, wordToken(flag, index + dashes.length), ""), isFlag: true };
  if (word) return suffix ? withSign("", wordToken(word, index), suffix) : wordToken(word, index);
  return alone || OPERATORS_BETWEEN_WORDS.includes(text) ? operator(text, index) : [];
}

function tokens(text) {
  return [...text.replaceAll("\u00ad", "").matchAll(TOKEN)].flatMap(tokensAt).filter((word) => word.term);
}

const termsOf = (word) => [...word.children.flatMap(termsOf), word.term];
