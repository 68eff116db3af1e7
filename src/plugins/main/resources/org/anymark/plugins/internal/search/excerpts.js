// Finds the matches in a section's text, and the stretch of it that shows them best.

const EXCERPT = 170;
const LEAD_IN = 40;

// `sought` maps a term to the query's word that it came from.
function findMarks(text, sought) {
  const marksIn = (word) => {
    const match = sought.get(word.term);
    const inner = match?.isExact ? [] : word.children.flatMap(marksIn);
    const end = (!match?.isExact && word.prefixEnd) || word.end;
    return match && inner.every((mark) => mark.isPart) ? [{ ...match, start: word.start, end }] : inner;
  };
  const marks = tokens(text).flatMap(marksIn);
  const whole = new Set(marks.filter((mark) => !mark.isPart).map((mark) => mark.word));
  return marks.filter((mark) => !mark.isPart || !whole.has(mark.word));
}

// Returns texts that are by turns plain and marked.
function cut(text, marks, from = 0, to = text.length) {
  const pieces = [];
  let at = from;
  for (const { start, end } of marks.filter((mark) => mark.start >= from && mark.end <= to)) {
    if (start <= at && pieces.length) pieces.push(pieces.pop() + text.slice(at, end));
    else pieces.push(text.slice(at, start), text.slice(start, end));
    at = Math.max(at, end);
  }
  return [...pieces, text.slice(at, to)];
}

function excerpt(text, sought) {
  const marks = findMarks(text, sought);
  let best = { start: 0, end: 0, worth: 0 };
  marks.forEach((mark, i) => {
    const near = marks.slice(i, i + 12).filter((other) => other.end <= mark.start + EXCERPT - LEAD_IN);
    const worth = new Set(near.map((other) => other.word)).size + (mark.isExact ? 0.5 : 0);
    if (worth > best.worth) best = { ...mark, worth };
  });
  const from = edge(text, best.start < 1.5 * LEAD_IN ? 0 : best.start - LEAD_IN);
  const to = edge(text, Math.max(from + EXCERPT, best.end));
  const pieces = cut(text, marks, from, to);
  if (from > 0) pieces[0] = `…${pieces[0]}`;
  if (to < text.length) pieces.push(`${pieces.pop()}\u00a0…`);
  return pieces;
}

// Moves an offset on to a nearby space, or at least out of a surrogate pair.
function edge(text, at) {
  if (at === 0) return 0;
  if (at >= text.length) return text.length;
  const space = text.slice(at, at + 20).indexOf(" ");
  if (space >= 0) return at + space;
  const isInPair = /[\udc00-\udfff]/.test(text[at]);
  return isInPair ? at + 1 : at;
}
