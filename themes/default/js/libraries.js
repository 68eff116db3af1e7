// Has math and diagrams drawn, and keeps that from moving the text before the reader's eyes.
{
  const { all, data, loadScript, make, scrollers, watchMedia } = anymarkTheme;
  const LONG_PART_PIXELS = 200;
  const LONGEST_WAIT_MILLIS = 3000;
  const announceDrawn = () => dispatchEvent(new Event("anymark-drawn"));

  const isInView = (element) => {
    const { top, bottom } = element.getBoundingClientRect();
    return bottom > 0 && top < innerHeight;
  };

  // At the page's top, drawing moves what follows. Further down the page scrolls to keep the reader's place, so any text
  // may move, except that in a window with nothing to draw.
  const partsThatMove = (undrawn) => {
    const parts = all(".page-toc:has(.math), article > *, article ~ *, main ~ *");
    // A formula within a line moves its whole paragraph.
    const first = undrawn.find((element) => isInView(element.matches("span") ? element.parentElement : element));
    if (scrollY) return parts.filter((part) => first || !isInView(part));
    return first ? parts.slice(parts.findIndex((part) => part.contains(first))) : [];
  };

  // Such text waits for the drawing as it would for a font: for a short time, and only until the reader does anything.
  // Returns the function that shows it.
  const holdBackText = (undrawn, className) => {
    let parts = [];
    const frame = requestAnimationFrame(() => {
      parts = partsThatMove(undrawn);
      parts.forEach((part) => part.classList.add(className));
    });
    const release = () => {
      cancelAnimationFrame(frame);
      parts.forEach((part) => part.classList.remove(className));
    };
    setTimeout(release, LONGEST_WAIT_MILLIS);
    for (const event of ["wheel", "pointerdown", "keydown"]) addEventListener(event, release, { once: true });
    return release;
  };

  // The macros of the page. As in MathJax, \newcommand may replace a command, which in KaTeX only \renewcommand does.
  const macros = { "\\newcommand": "\\renewcommand" };

  // What KaTeX cannot read stays as it was written, with the reason.
  const typeset = (math) => {
    const displayMode = math.matches("div");
    const tex = math.textContent.trim().replace(/^\\[([](.*)\\[)\]]$/s, "$1");
    // \renewcommand in turn wants the command to exist.
    for (const [, name] of tex.matchAll(/\\newcommand\s*\{?\s*(\\[a-zA-Z]+|\\.)/g)) macros[name] ??= `\\verb|${name}|`;
    window.katex.render(tex, math, {
      displayMode,
      macros,
      globalGroup: true,
      strict: false,
      throwOnError: false,
      errorColor: "var(--caution)",
    });
    if (displayMode) scrollers.observe(math);
  };

  // A line breaks only between the parts of a formula. One with a long part gets a box, which scrolls if it has to. A part
  // has its width only once it is shown, and it may be in a closed tab.
  const formulaParts = new ResizeObserver((changes) => {
    for (const { target, contentRect } of changes) {
      if (contentRect.width < LONG_PART_PIXELS) continue;
      const math = target.closest(".math");
      math.classList.add("long");
      requestAnimationFrame(() => scrollers.observe(math));
    }
  });

  const typesetAll = async () => {
    if (!window.katex?.render) return;
    for (const code of all("article pre > code.language-math")) {
      code.parentElement.replaceWith(make("div", { class: "math" }, code.textContent));
    }
    all("article :is(div, span).math:not(.toc *)").forEach(typeset);
    // A table of contents stands above the macros that its headers use.
    all(":is(.page-toc, article .toc) span.math").forEach(typeset);
    // A table scrolls as a whole.
    all("span.math:not(table *) .katex-html > *").forEach((part) => formulaParts.observe(part));
    announceDrawn();
    // The browser asks for the fonts when it lays out the formulas.
    document.body.getBoundingClientRect();
    await document.fonts.ready;
    announceDrawn();
  };

  const formulas = all(".math, .language-math");
  if (formulas.length) {
    const showText = holdBackText(formulas, "awaits-math");
    addEventListener("DOMContentLoaded", () => typesetAll().finally(showText));
  }

  // The plugin `libraries` adds `anymarkDiagrams` to Mermaid's script, so that only pages with a diagram load it.
  if (data.mermaid) {
    const sources = all("article :is(pre:has(> .language-mermaid), pre.mermaid, div.mermaid)");
    const showText = holdBackText(sources, "awaits-diagram");
    const onShown = (figure, isFirstDrawing) => {
      scrollers.observe(figure);
      if (isFirstDrawing) announceDrawn();
    };
    let diagrams;
    let queue = loadScript(data.mermaid).then(() => (diagrams = window.anymarkDiagrams(sources, onShown)));
    const redraw = () => {
      queue = queue
        .then(() => diagrams.draw())
        .finally(showText)
        .then(() => diagrams.drawForPaper());
    };
    watchMedia("(prefers-color-scheme: dark)", redraw);
    addEventListener("anymark-scheme", redraw);
  }
}
