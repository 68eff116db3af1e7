// Keeps the reader's place after a reload or Back, and while formulas and diagrams are drawn. A distance from the page's
// top would not do, because what is folded or drawn above the place may differ. So the place is a block of the text.
{
  const { all, stored } = anymarkTheme;
  const blocks = all("article :is(h1, h2, h3, h4, h5, h6, p, li, dt, tr, pre, summary)");
  const folds = all("article :is(details, .tab)");
  // Tells whether the page has been edited between two visits.
  const edition = `${blocks.length} ${folds.length} ${document.querySelector("article")?.textContent.length}`;
  const topOf = (block) => block.getBoundingClientRect().top;
  // One address may stand in the history twice. From disk, its entries have no keys.
  const storageKey = () => `place-${window.navigation?.currentEntry?.key ?? location.href}`;
  let scrollToPlace = () => document.querySelector(":target")?.scrollIntoView();

  const save = () => {
    const shown = blocks.filter((block) => block.checkVisibility());
    const block = shown.find((candidate) => topOf(candidate) >= 0) ?? shown.at(-1);
    if (!block) return;
    const open = folds.map((fold) => fold.open ?? "selected" in fold.dataset);
    const place = { edition, open, index: blocks.indexOf(block), top: topOf(block), scrolled: scrollY };
    if (stored("sessionStorage", storageKey(), JSON.stringify(place))) history.scrollRestoration = "manual";
  };

  const restore = ({ open, index, top, scrolled }) => {
    folds.forEach((fold, i) => {
      if (fold.matches("details")) fold.open = open[i];
      else if (open[i]) fold.dispatchEvent(new Event("anymark-reveal"));
    });
    const block = blocks[index];
    scrollToPlace = () => {
      if (block.isConnected) scrollTo({ top: scrolled && scrollY + topOf(block) - top, behavior: "instant" });
    };
    scrollToPlace();
  };

  if (performance.getEntriesByType("navigation")[0]?.type !== "navigate") {
    const place = JSON.parse(stored("sessionStorage", storageKey()));
    scrollToPlace = null;
    if (place?.edition === edition) restore(place);
    else if (place) scrollTo({ top: place.scrolled, behavior: "instant" });
  }
  addEventListener("pagehide", save);
  // The browser still does it for the links within a page.
  addEventListener("pageshow", () => setTimeout(() => (history.scrollRestoration = "auto")));

  // The place holds until the reader moves on. Another part may name a new one by a function that scrolls there.
  addEventListener("anymark-place", ({ detail }) => (scrollToPlace = detail));
  for (const event of ["wheel", "pointerdown", "keydown", "hashchange"]) {
    addEventListener(event, () => (scrollToPlace = null));
  }
  const keepPlace = () => scrollToPlace?.();
  // While the page loads, the browser jumps to the address's header at moments of its own choosing.
  addEventListener("scroll", () => {
    const target = document.readyState !== "complete" && document.querySelector(":target");
    if (target && topOf(target) >= 0 && topOf(target) < innerHeight) keepPlace();
  });
  addEventListener("DOMContentLoaded", () => requestAnimationFrame(keepPlace));
  addEventListener("load", keepPlace);
  addEventListener("anymark-drawn", keepPlace);
}
