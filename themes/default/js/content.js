// Finishes the article: permalinks, table frames, names for controls, and link targets that are folded away.
{
  const { all, data, make } = anymarkTheme;

  for (const header of all("article :is(h1, h2, h3, h4, h5, h6)[id]")) {
    const href = `#${encodeURIComponent(header.id)}`;
    // Or the link's label would become part of the header's name.
    header.ariaLabel ??= header.textContent;
    header.append(make("a", { class: "permalink", href, "aria-label": data.permalink }));
  }

  // A table that must scroll anyway gains nothing by squeezing its sentences. Sizes may not change while observed.
  const tableFrames = new ResizeObserver((changes) =>
    requestAnimationFrame(() => {
      const frames = changes.map(({ target }) => target);
      frames.forEach((frame) => frame.classList.remove("scrolls"));
      const tooWide = frames.filter((frame) => frame.scrollWidth > frame.clientWidth);
      tooWide.forEach((frame) => frame.classList.add("scrolls"));
    }),
  );

  for (const table of all("article table")) {
    const frame = make("div", { class: "table-frame" });
    table.replaceWith(frame);
    frame.append(table);
    for (const cell of all("td", table)) if (/\s/.test(cell.textContent.trim().slice(30))) cell.classList.add("wordy");
    tableFrames.observe(frame);
  }

  for (const box of all("article li [type=checkbox]:disabled")) {
    box.ariaLabel ??= box.parentElement.textContent.trim().split("\n")[0];
  }

  all(".footnote-back").forEach((link) => (link.ariaLabel = data.footnoteBack));

  // The keyboard must reach what scrolls, and should not stop at what does not.
  anymarkTheme.scrollers = new ResizeObserver((changes) => {
    for (const { target } of changes) {
      if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
      else target.removeAttribute("tabindex");
    }
  });
  all(".table-frame, article pre, pre > code").forEach((box) => anymarkTheme.scrollers.observe(box));

  const revealTarget = () => {
    const id = new URLSearchParams(`id=${location.hash.slice(1).replace(/[+&]/g, encodeURIComponent)}`).get("id");
    const target = document.getElementById(id);
    if (target?.closest(".tab, details")) {
      target.dispatchEvent(new Event("anymark-reveal", { bubbles: true }));
      for (let box = target.closest("details"); box; box = box.parentElement.closest("details")) box.open = true;
      target.scrollIntoView();
    }
  };
  addEventListener("hashchange", revealTarget);
  revealTarget();
}
