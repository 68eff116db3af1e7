// The whole manual on one page: its button, and shrinking what is too wide for paper.
{
  const manual = document.querySelector(".print-manual");
  const all = (selector, parent = manual) => [...parent.querySelectorAll(selector)];
  const button = manual.querySelector(".print-cover button");
  button.hidden = false;
  button.addEventListener("click", () => print());

  // The least width of the text on A4 or Letter in the shipped themes. A style sheet that sets another paper says so.
  const widthOnPaper = () => {
    const probe = manual.appendChild(document.createElement("div"));
    probe.style.width = "var(--print-width, 16.6cm)";
    const { width } = probe.getBoundingClientRect();
    probe.remove();
    return width;
  };

  const isInline = (element) => /^(inline|contents|none)/.test(getComputedStyle(element).display);

  const blockAround = (element) => {
    let block = element.parentElement;
    while (isInline(block)) block = block.parentElement;
    return block;
  };

  // The next two give pairs of an element and the share of its size that there is room for.

  // Within a line, a formula breaks between its parts, so only the widest of them counts.
  const measureFormula = (formula) => {
    const parts = all(":scope > .katex-html > *", formula).map((part) => part.offsetWidth);
    const isOneLine = formula.matches(".katex-display > *");
    const width = isOneLine ? parts.reduce((sum, part) => sum + part, 0) : Math.max(...parts);
    return [formula, blockAround(formula).clientWidth / width];
  };

  // Finds the smallest blocks that stick out. The style sheet takes care of code and diagrams.
  const measureInside = (parent) =>
    all(":scope > :not(pre, svg, .diagram, .tab-list)", parent).flatMap((block) => {
      if (isInline(block)) return [];
      const width = Math.max(block.getBoundingClientRect().width, block.scrollWidth * block.currentCSSZoom);
      if (width <= parent.clientWidth + 1 && block.scrollWidth <= block.clientWidth + 1) return [];
      const mayBeInside = block.offsetWidth <= parent.clientWidth + 1 && !block.matches("table");
      const inside = mayBeInside ? measureInside(block) : [];
      return inside.length ? inside : [[block, Math.min(parent.clientWidth, block.offsetWidth) / width]];
    });

  const shrink = ([element, share]) => {
    const TO_SPARE = 0.98;
    if (share > 0 && share < 0.998) element.style.setProperty("--print-fit", share * TO_SPARE);
  };

  const scrolls = (box) =>
    (box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1) &&
    /auto|scroll/.test(getComputedStyle(box).overflow);

  // Each step measures all before it changes anything, so that the browser lays out the book once for each.
  addEventListener("beforeprint", () => {
    all("[style*='--print-fit']").forEach((element) => element.style.removeProperty("--print-fit"));
    manual.style.cssText = `box-sizing: content-box; max-width: none; width: ${widthOnPaper()}px`;
    all(".print-page :not(pre *)")
      .filter(scrolls)
      .forEach((box) => box.classList.add("print-unrolled"));
    all(".katex:not(table *)").map(measureFormula).forEach(shrink);
    all(".print-page").flatMap(measureInside).forEach(shrink);
    manual.style.cssText = "";
  });
}
