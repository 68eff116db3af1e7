// Shows the words for which the reader has chosen a search result: opens the tabs and notes that hide them, and scrolls.
{
  const { all, make, stored } = anymarkTheme;
  const CONTEXT_LENGTH = 24;

  // The index and the page differ in their white space and soft hyphens.
  const squeeze = (text) => text.replace(/[\s\u00ad…]/g, "");

  // The first mark of each word in a result's excerpt, with the text around it.
  const marksOf = (result) => {
    const marks = new Map();
    // The first letters tell that the header has the word, perhaps in another form.
    const startOf = (mark) => mark.textContent.slice(0, 4).toLowerCase();
    const inHeader = all("strong mark", result).map(startOf);
    for (const mark of all("span > mark", result)) {
      const word = squeeze(mark.textContent);
      const before = squeeze(mark.previousSibling?.textContent ?? "").slice(-CONTEXT_LENGTH);
      const after = squeeze(mark.nextSibling?.textContent ?? "").slice(0, CONTEXT_LENGTH);
      if (!marks.has(word)) marks.set(word, { before, word, after, isInHeader: inHeader.includes(startOf(mark)) });
    }
    return [...marks.values()];
  };

  // The text nodes from the section's header to the end of the article.
  const textsFrom = (header) => {
    const walker = document.createTreeWalker(document.querySelector("article"), NodeFilter.SHOW_TEXT);
    if (header) walker.currentNode = header;
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    return nodes.filter((node) => !node.parentElement.closest(".tab-list, .toc, svg, script, style"));
  };

  const offsetOf = (text, { before, word, after }) => {
    for (const [lead, tail] of [
      [before, after],
      ["", after],
      [before, ""],
      ["", ""],
    ]) {
      const start = text.indexOf(lead + word + tail);
      if (start >= 0) return start + lead.length;
    }
    return Infinity;
  };

  // An empty range before the letter that has this offset in the squeezed text of the nodes.
  const rangeAt = (offset, nodes) => {
    for (const node of nodes) {
      const { length } = squeeze(node.data);
      if (offset < length) {
        const range = new Range();
        range.setStart(node, [...node.data.matchAll(/[^\s\u00ad…]/g)][offset].index);
        return range;
      }
      offset -= length;
    }
  };

  // The page stays at the section's header if the word can be seen from there.
  const scrollToWord = (range) => {
    const probe = make("span");
    range.insertNode(probe);
    const { top, bottom } = probe.getBoundingClientRect();
    probe.scrollIntoView({ block: top < 0 || bottom > innerHeight ? "center" : "nearest", inline: "center" });
    const parent = probe.parentNode;
    probe.remove();
    parent.normalize();
  };

  const show = (marks) => {
    const header = document.getElementById(decodeURIComponent(location.hash.slice(1)));
    const nodes = textsFrom(header);
    const text = squeeze(nodes.map((node) => node.data).join(""));
    const occurrences = ({ word }) => text.split(word).length;
    let rarest;
    // Of two words that are far apart, or in tabs of one set, only one can be shown. The rarer says more, so it comes last.
    for (const mark of marks.toSorted((a, b) => occurrences(b) - occurrences(a))) {
      const range = rangeAt(offsetOf(text, mark), nodes);
      const element = range?.startContainer.parentElement;
      if (!element) continue;
      if (!element.checkVisibility()) element.dispatchEvent(new Event("anymark-reveal", { bubbles: true }));
      if (!mark.isInHeader) rarest = { range, element };
    }
    header?.scrollIntoView();
    if (rarest?.element.checkVisibility()) scrollToWord(rarest.range);
    else rarest?.element.closest(".tab")?.scrollIntoView({ block: "nearest" });
  };

  // The result may open in another tab of the browser, which has a session storage of its own.
  const takeChosen = () => {
    const chosen = JSON.parse(stored("localStorage", "hit") || "null");
    if (chosen?.url !== location.href || !document.querySelector("article")) return;
    stored("localStorage", "hit", "");
    const showWords = () => show(chosen.marks);
    showWords();
    dispatchEvent(new CustomEvent("anymark-place", { detail: showWords }));
    dispatchEvent(new CustomEvent("anymark-found", { detail: chosen.words ?? [] }));
  };

  const remember = ({ target }) => {
    const result = target.closest("a[role=option]");
    if (!result) return;
    const words = [...new Set(all("mark", result).map((mark) => mark.textContent))];
    stored("localStorage", "hit", JSON.stringify({ url: result.href, marks: marksOf(result), words }));
    // For a result on this very page, which is not loaded again.
    if (result.hash) requestAnimationFrame(() => setTimeout(takeChosen));
  };

  for (const event of ["click", "auxclick", "contextmenu"]) {
    document.querySelector(".search-dialog")?.addEventListener(event, remember);
  }
  takeChosen();
}
