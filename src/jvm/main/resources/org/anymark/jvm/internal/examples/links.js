// Makes links of the names in examples. The theme's script comes first, so its highlighting is done by now.
addEventListener("DOMContentLoaded", () => {
  // The text nodes of an element, each with its offset in the whole text.
  const textsIn = (element) => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    const texts = [];
    let start = 0;
    while (walker.nextNode()) {
      texts.push({ node: walker.currentNode, start });
      start += walker.currentNode.length;
    }
    return texts;
  };

  for (const code of document.querySelectorAll("pre[data-api-links] > code")) {
    const texts = textsIn(code);
    const lineStarts = [0, ...[...code.textContent.matchAll(/\n/g)].map(({ index }) => index + 1)];
    // From the end, because a link cuts the rest off its text node.
    for (const [line, column, word, href] of JSON.parse(code.parentElement.dataset.apiLinks).reverse()) {
      const offset = lineStarts[line - 1] + column - 1;
      const text = texts.findLast(({ start }) => start <= offset);
      if (!text?.node.data.startsWith(word, offset - text.start)) continue;
      const range = new Range();
      range.setStart(text.node, offset - text.start);
      range.setEnd(text.node, offset - text.start + word.length);
      range.surroundContents(Object.assign(document.createElement("a"), { className: "api-link", href }));
    }
  }
});
