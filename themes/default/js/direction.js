// In a right-to-left site, a title or notice with no right-to-left letter keeps its order: "--help", not "help--".
if (document.dir === "rtl") {
  const { all, make } = anymarkTheme;
  const RIGHT_TO_LEFT_LETTER = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
  const TITLES = `
    .site-nav li > :is(a, span, button), .breadcrumbs :is(a, span:not(:has(a))), .pager a, .listing a,
    article :is(h1, h2, h3, h4, h5, h6), [role=tab], [role=option] strong,
    [role=status], .site-announcement > div, .site-footer p`;

  const isolateTitles = () => {
    for (const title of all(TITLES)) {
      const parts = [...title.childNodes].filter((node) => !node.matches?.("small, .permalink, li > a > .icon"));
      const text = parts.map((node) => node.textContent).join("");
      if (text.trim() && !RIGHT_TO_LEFT_LETTER.test(text) && !title.querySelector("bdi")) {
        const isolated = make("bdi");
        parts[0].before(isolated);
        isolated.append(...parts);
      }
    }
  };

  isolateTitles();
  // The sidebar and the search dialog add titles later.
  for (const list of all(".site-nav, .search-dialog")) {
    new MutationObserver(isolateTitles).observe(list, { childList: true, subtree: true });
  }
}
