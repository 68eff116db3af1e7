// The whole manual on one page: its button, and shrinking what is too wide for paper or turning its sheet.
{
  const manual = document.querySelector(".print-manual");
  const all = (selector, parent = manual) => [...parent.querySelectorAll(selector)];
  const button = manual.querySelector(".print-cover button");
  button.hidden = false;
  button.addEventListener("click", () => print());

  // Below these shares of its size, the text of a table or a diagram is smaller than about 7 pt.
  const LEAST_TABLE_SHARE = 0.75;
  const LEAST_DIAGRAM_SHARE = 0.62;
  const UNREADABLE_SHARE = 0.5;

  // By how many millimetres the height exceeds the width. A sheet that is turned gives the text that much more room.
  const PAPERS = {
    a5: 62,
    a4: 87,
    a3: 123,
    b5: 74,
    b4: 103,
    "jis-b5": 75,
    "jis-b4": 107,
    letter: 63,
    legal: 139,
    ledger: 152,
  };

  const pixels = (length) => {
    const probe = manual.appendChild(document.createElement("div"));
    probe.style.width = length;
    const { width } = probe.getBoundingClientRect();
    probe.remove();
    return width;
  };

  // The sizes that the @page rules name for all sheets, in order.
  const sizesIn = (sheet) => {
    try {
      return [...sheet.cssRules].flatMap((rule) => {
        if (rule instanceof CSSPageRule) return (!rule.selectorText && rule.style.getPropertyValue("size")) || [];
        return sizesIn(rule.styleSheet ?? rule);
      });
    } catch {
      // It is a rule that holds no others, or a style sheet from another origin.
      return [];
    }
  };

  // The size of a sheet that is turned, and the width that it gains.
  const sidewaysPaper = () => {
    const size = [...document.styleSheets].flatMap(sizesIn).at(-1)?.toLowerCase() ?? "auto";
    const [first, second = first] = size.split(" ");
    if (size.includes("landscape") || !CSS.supports("page", "sideways")) return { size, gain: 0 };
    if (first in PAPERS) return { size: `${first} landscape`, gain: pixels(`${PAPERS[first]}mm`) };
    if (/^\d/.test(first)) return { size: `${second} ${first}`, gain: pixels(second) - pixels(first) };
    // That is what Letter has beyond the least width, and A4 has more.
    return { size: "landscape", gain: pixels("73mm") };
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

  const setWidth = (width) => (manual.style.cssText = `box-sizing: content-box; max-width: none; width: ${width}px`);
  const measureBlocks = () => all(".print-page").flatMap(measureInside);

  const tablesAmong = (blocks) => blocks.filter(([block]) => block.matches("table, .table-frame"));

  // A long address should not cost a whole table its size. Other words, and above all numbers, are never broken.
  const breakLongWords = (tables) =>
    tables
      .flatMap(([table]) => all("th, td", table))
      .filter((cell) => /[!-~]{30}/.test(cell.innerText))
      .forEach((cell) => cell.classList.add("print-long-word"));

  const diagramShare = (image, width, height) =>
    Math.min(1, width / image.viewBox.baseVal.width, height / image.viewBox.baseVal.height);

  // The block of the page that holds the element, and before it a header and a few lines that would be left alone.
  const blocksToTurn = (element) => {
    const MOST_PIXELS = 170;
    const block = element.closest(".print-page > *");
    const passed = [block];
    let chosen = [block];
    for (let before = block.previousElementSibling; before; before = before.previousElementSibling) {
      if (before.matches(".print-sideways")) return passed;
      if (before.checkVisibility() && block.offsetTop - before.offsetTop > MOST_PIXELS) return chosen;
      passed.push(before);
      if (before.matches("h1, h2, h3, h4, h5, h6")) chosen = [...passed];
    }
    // The titles of sections share a sheet with their first page.
    let title = block.parentElement;
    while ((title = title.previousElementSibling).matches(".print-part")) passed.push(title);
    return passed;
  };

  const turn = (element) => blocksToTurn(element).forEach((block) => block.classList.add("print-sideways"));
  const isTurned = ([element]) => element.closest(".print-sideways");

  // The pdf command tells the writer of these.
  const markIfUnreadable = ([element, share]) => element.toggleAttribute("data-print-tiny", share < UNREADABLE_SHARE);

  const turnSheets = (width, gain) => {
    const wanted = tablesAmong(measureBlocks())
      .filter(([, share]) => gain > 0 && share < LEAST_TABLE_SHARE)
      .map(([table]) => table);
    const heightSideways = width - pixels("3cm");
    for (const image of all(".diagram:not(.print-copy) > svg[viewBox]")) {
      const upright = diagramShare(image, width, width + gain);
      const sideways = diagramShare(image, width + gain, heightSideways);
      // A diagram that is tall as well gains nothing.
      const isBetterTurned = upright < LEAST_DIAGRAM_SHARE && sideways > 1.15 * upright;
      if (isBetterTurned) wanted.push(image);
      markIfUnreadable([image, isBetterTurned ? sideways : upright]);
    }
    all("table, .table-frame, .diagram > svg")
      .filter((element) => wanted.includes(element))
      .forEach(turn);
    // In the dark scheme, it is a light copy that is printed.
    all(".print-sideways + .print-copy").forEach((copy) => copy.classList.add("print-sideways"));
  };

  // Each step measures all before it changes anything, so that the browser lays out the book once for each.
  const fit = (isWanted) => {
    all(".katex:not(table *)").map(measureFormula).filter(isWanted).forEach(shrink);
    const blocks = measureBlocks().filter(isWanted);
    blocks.forEach(shrink);
    tablesAmong(blocks).forEach(markIfUnreadable);
  };

  const sidewaysRule = document.head.appendChild(document.createElement("style"));
  manual.classList.add("print-measured");

  const fitToPaper = () => {
    all("[style*='--print-fit']").forEach((element) => element.style.removeProperty("--print-fit"));
    all(".print-sideways").forEach((block) => block.classList.remove("print-sideways"));
    // The least width of the text on A4 or Letter in the shipped themes. A style sheet that sets another paper says so.
    const width = pixels("var(--print-width, 16.6cm)");
    const { size, gain } = sidewaysPaper();
    sidewaysRule.textContent = `@page sideways { size: ${size} }`;
    setWidth(width);
    all(".print-page :not(pre *)")
      .filter(scrolls)
      .forEach((box) => box.classList.add("print-unrolled"));
    breakLongWords(tablesAmong(measureBlocks()));
    turnSheets(width, gain);
    fit((measured) => !isTurned(measured));
    if (manual.querySelector(".print-sideways")) {
      setWidth(width + gain);
      fit(isTurned);
    }
    manual.style.cssText = "";
  };
  addEventListener("beforeprint", fitToPaper);
  addEventListener("anymark-fit", fitToPaper);
}
