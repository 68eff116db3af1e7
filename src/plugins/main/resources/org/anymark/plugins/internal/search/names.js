// Results that are no pages, such as the members of an API, follow all pages. One that the query names exactly comes first.

const MOST_NAMES_TO_READ = 40;

// `Kettle#boil(int)` gives `.Kettle.boil`, so that a name can be compared with the end of another.
const dottedName = (text) => `.${text.replace(/\(.*/s, "").replace("#", ".").trim()}`;

async function withNamedFirst(index, hits, query) {
  const typed = dottedName(query);
  if (/\s/.test(typed)) return hits;
  const pages = hits.filter((hit) => !hit.isOther);
  const others = hits.slice(pages.length);
  const best = withinFiles(index, others.slice(0, MOST_NAMES_TO_READ), MOST_SECTIONS_TO_READ);
  const read = (await withText(index, best)).map((hit) => ({ ...hit, name: dottedName(hit.title) }));

  const isNamed = ({ name }, spell) => spell(name).endsWith(spell(typed)) || spell(typed).endsWith(spell(name));
  const exact = read.filter((hit) => isNamed(hit, (name) => name));
  const named = [...new Set([...exact, ...read.filter((hit) => isNamed(hit, (name) => name.toLowerCase()))])];
  const rest = others.filter((hit) => !named.some(({ section }) => section === hit.section));

  // A word such as "cache" may be a method too, but who types it wants the guides. Code has capitals, dots or brackets.
  const isCode = /[\p{Lu}._#(]/u.test(query) || named.some(({ name }) => /\p{Ll}\p{Lu}[^.]*$/u.test(name));
  return isCode ? [...named, ...pages, ...rest] : [...pages, ...named, ...rest];
}
