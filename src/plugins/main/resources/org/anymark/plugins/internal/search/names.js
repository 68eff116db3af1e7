// Results that are no pages, such as the members of an API, follow all pages. One that the query names exactly comes first.
// This is a script of its own, which only a site with such results loads.

const MOST_NAMES_TO_READ = 40;

// `Kettle#boil(int)` gives `.Kettle.boil`, so that a name can be compared with the end of another.
const dottedName = (text) => `.${text.replace(/\(.*/s, "").replace("#", ".").trim()}`;

// `read` gives the first of some hits their titles.
async function withNamedFirst(hits, query, read) {
  const typed = dottedName(query);
  if (/\s/.test(typed)) return hits;
  const pages = hits.filter((hit) => !hit.isOther);
  const others = hits.slice(pages.length);
  const best = (await read(others.slice(0, MOST_NAMES_TO_READ))).map((hit) => ({ ...hit, name: dottedName(hit.title) }));

  const isNamed = ({ name }, spell) => spell(name).endsWith(spell(typed)) || spell(typed).endsWith(spell(name));
  const exact = best.filter((hit) => isNamed(hit, (name) => name));
  const named = [...new Set([...exact, ...best.filter((hit) => isNamed(hit, (name) => name.toLowerCase()))])];
  const rest = others.filter((hit) => !named.some(({ section }) => section === hit.section));

  // A word such as "cache" may be a method too, but who types it wants the guides. Code has capitals, dots or brackets.
  const isCode = /[\p{Lu}._#(]/u.test(query) || named.some(({ name }) => /\p{Ll}\p{Lu}[^.]*$/u.test(name));
  return isCode ? [...named, ...pages, ...rest] : [...pages, ...named, ...rest];
}

window.anymarkSearch.receive("names", withNamedFirst);
