// Keeps the reader's anchor on the way to another language. Each language may have its own id for a header, so links
// carry the original's, and a translation turns that into its own.
{
  const pairs = JSON.parse(document.getElementById("anymark:header-ids")?.textContent ?? "[]");
  const hashOf = (id) => new URL(`#${id}`, location.href).hash;
  const pairWith = (side) =>
    pairs.find((pair) => [hashOf(pair[side]), `#${encodeURIComponent(pair[side])}`].includes(location.hash));

  const follow = () => {
    const [originalId, ownId] = pairWith(0) ?? [];
    if (ownId && !document.getElementById(originalId)) location.replace(hashOf(ownId));
    const [idToCarry] = pairWith(1) ?? [];
    for (const link of document.querySelectorAll(":is(.header-menu, .outdated) a[hreflang]")) {
      link.hash = idToCarry ?? location.hash;
    }
  };
  addEventListener("hashchange", follow);
  follow();
}
