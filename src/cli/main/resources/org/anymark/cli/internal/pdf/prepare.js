// Runs in the one-page manual before it is printed. It waits until all is drawn, and returns a list of what is not.
(async () => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const pause = (millis) => new Promise((resolve) => setTimeout(resolve, millis));
  const until = async (isDone) => {
    while (!isDone()) await pause(50);
  };

  // Code and math are drawn before the page has loaded, and diagrams after it.
  const hasUndrawnDiagram = () =>
    document.querySelector("script[data-mermaid]") &&
    all("article :is(pre:has(> .language-mermaid), pre.mermaid, div.mermaid):not(:has(+ .library-error))").length;

  // A site's own scripts do not say when they are done. Some never are, as a clock is not.
  const untilNothingChanges = async () => {
    const QUIET_MILLIS = 300;
    const giveUpAt = performance.now() + 10_000;
    let hasChanged = true;
    const observer = new MutationObserver(() => (hasChanged = true));
    observer.observe(document.body, { childList: true, subtree: true });
    while (hasChanged && performance.now() < giveUpAt) {
      hasChanged = false;
      await pause(QUIET_MILLIS);
    }
    observer.disconnect();
  };

  // What is not in the book is served only while it is printed, so a link must lead to the published site.
  const leadLinksToSite = () => {
    const site = document.querySelector(".print-address")?.textContent;
    for (const link of all("a[href]:not([href^='#'])").filter(({ origin }) => origin === location.origin)) {
      if (site) link.href = new URL(link.getAttribute("href"), site);
      else link.removeAttribute("href");
    }
  };

  // A bookmark has what was printed of its header, and the space at which a line wraps usually is not.
  const keepSpacesInHeaders = () => {
    for (const header of all("h1, h2, h3, h4, h5, h6")) {
      const texts = document.createTreeWalker(header, NodeFilter.SHOW_TEXT);
      while (texts.nextNode()) texts.currentNode.data = texts.currentNode.data.replace(/[ \t\n]+/g, " ");
      if (header.firstChild instanceof Text) header.firstChild.data = header.firstChild.data.trimStart();
      header.style.whiteSpace = "pre-wrap";
    }
  };

  const describe = (selector, problem) =>
    all(selector).flatMap((element) => {
      const text = problem(element);
      const title = element.closest(".print-page")?.querySelector("h1")?.textContent ?? document.title;
      return text ? [`in '${title.trim()}', ${text}`] : [];
    });

  await until(() => document.readyState === "complete" && !hasUndrawnDiagram());
  await window.MathJax?.startup?.promise;
  await untilNothingChanges();
  await until(() => all("img").every((image) => image.complete));
  await document.fonts.ready;
  leadLinksToSite();
  keepSpacesInHeaders();
  // This has the manual fit itself to the paper, and mark what comes out too small.
  dispatchEvent(new Event("anymark-fit"));

  const isMissing = (image) => image.checkVisibility() && image.currentSrc && image.decode().catch(() => true);
  const missing = new Set();
  for (const image of all("img").filter(({ naturalWidth }) => !naturalWidth)) {
    if (await isMissing(image)) missing.add(image);
  }
  return [
    ...describe("img", (image) => missing.has(image) && `the image '${image.getAttribute("src")}' could not be loaded`),
    ...describe("[data-print-tiny]", (tiny) =>
      `a ${tiny.matches("svg") ? "diagram" : "table"} is so large that its text is hard to read on paper`),
    ...describe(".library-error", () => "a diagram could not be drawn"),
    ...describe(".katex-error", () => "a formula could not be drawn"),
  ];
})();
