// Finishes the article: permalinks, table frames, names for controls, and link targets that are folded away.
{
  const { all, data, make } = anymarkTheme;

  for (const header of all("article :is(h1, h2, h3, h4, h5, h6)[id]")) {
    const href = `#${encodeURIComponent(header.id)}`;
    // Without a name of its own, a screen reader would add the permalink's label to the header's text.
    header.ariaLabel ??= header.textContent;
    header.append(make("a", { class: "permalink", href, "aria-label": data.permalink }));
  }

  // The keyboard must reach what scrolls, and should not stop at what does not.
  const isTooWide = (box) => box.scrollWidth > box.clientWidth;
  const updateTabStop = (box) => (isTooWide(box) ? (box.tabIndex = 0) : box.removeAttribute("tabindex"));
  anymarkTheme.scrollers = new ResizeObserver((changes) => changes.forEach(({ target }) => updateTabStop(target)));
  all("article pre, pre > code").forEach((box) => anymarkTheme.scrollers.observe(box));

  // A table that has to scroll anyway gets wider columns for its sentences.
  const widenColumns = (frames) => {
    frames.forEach((frame) => frame.classList.remove("scrolls"));
    frames.filter(isTooWide).forEach((frame) => frame.classList.add("scrolls"));
    frames.forEach(updateTabStop);
  };

  // An observer must not change a size that it observes, so it lets go of such a frame until the page is painted.
  const tableFrames = new ResizeObserver((changes) => {
    const heights = new Map(changes.map(({ target }) => [target, target.offsetHeight]));
    widenColumns([...heights.keys()]);
    for (const [frame, height] of heights) {
      if (frame.offsetHeight === height) continue;
      tableFrames.unobserve(frame);
      requestAnimationFrame(() => tableFrames.observe(frame));
    }
  });

  const textOf = (node) =>
    node.nodeValue ?? [...node.childNodes].map(textOf).join("") + (node.matches("br, p, li") ? " " : "");

  // Paper cannot scroll. A table needs room for the longest word of each column, and shrinks until it has that.
  const fitToPaper = (table) => {
    const CHARACTERS_ON_PAPER = 80;
    const CELL_PADDING = 2;
    const SMALLEST_SCALE = 0.65;
    const longestWords = [];
    for (const cell of all("th, td", table)) {
      // From U+2E80 on come the scripts that may break after any character.
      for (const word of textOf(cell).match(/[!-\u2e7f]+/g) ?? []) {
        longestWords[cell.cellIndex] = Math.max(longestWords[cell.cellIndex] ?? 0, word.length);
      }
    }
    const scale = CHARACTERS_ON_PAPER / longestWords.reduce((sum, length) => sum + length + CELL_PADDING, 0);
    if (scale < 1) table.style.setProperty("--print-scale", Math.max(scale, SMALLEST_SCALE));
    if (scale < SMALLEST_SCALE) table.classList.add("breaks-words");
  };

  for (const table of all("article table")) {
    fitToPaper(table);
    const frame = make("div", { class: "table-frame" });
    table.replaceWith(frame);
    frame.append(table);
    for (const cell of all("td", table)) {
      const isSentence = /\s/.test(cell.textContent.trim().slice(30));
      if (isSentence) cell.classList.add("wordy");
    }
    tableFrames.observe(frame);
  }
  widenColumns(all(".table-frame"));

  for (const box of all("article li [type=checkbox]:disabled")) {
    box.ariaLabel ??= box.parentElement.textContent.trim().split("\n")[0];
  }

  all(".footnote-back").forEach((link) => (link.ariaLabel = data.footnoteBack));

  // An element asks to be shown by this event. The tabs listen to it too.
  addEventListener("anymark-reveal", ({ target }) => {
    for (let box = target.closest("details"); box; box = box.parentElement.closest("details")) box.open = true;
  });

  const targetOf = (hash) => {
    // Unlike decodeURIComponent, this takes a stray percent sign as the browser does.
    const name = new URLSearchParams(`name=${hash.slice(1).replace(/[+&]/g, encodeURIComponent)}`).get("name");
    return document.getElementById(name) ?? all("a[name]").find((anchor) => name && anchor.name === name);
  };

  const revealTarget = () => {
    const target = targetOf(location.hash);
    // One that shows is left to the browser, which after Back knows where the reader was.
    if (!target || target.checkVisibility()) return;
    target.dispatchEvent(new Event("anymark-reveal", { bubbles: true }));
    target.scrollIntoView();
  };
  addEventListener("hashchange", revealTarget);
  // A link to the address that the page has already changes no hash.
  addEventListener("click", ({ target }) => target.closest?.("a")?.href === location.href && revealTarget());
  revealTarget();
  // The browser would go there only after the highlighter has loaded, which may be after the first paint.
  if (performance.getEntriesByType("navigation")[0]?.type === "navigate") targetOf(location.hash)?.scrollIntoView();
}
