// Draws a page's diagrams in its colour scheme. The default theme calls this, which is loaded with Mermaid so that pages
// without a diagram are spared it.

let drawingCount = 0;

// In raw HTML the browser has taken a label's <br/> or <b>, and the <interface> of <<interface>>, for elements.
function sourceOf(node) {
  if (node instanceof Text) return node.data;
  const inside = [...node.childNodes].map(sourceOf).join("");
  if (node instanceof HTMLUnknownElement) return `<${node.localName}>${inside}`;
  if (node.matches?.("br, img")) return node.outerHTML.replaceAll('"', "'");
  if (node.matches?.("b, i, u, s, em, strong, small, sub, sup"))
    return `<${node.localName}>${inside}</${node.localName}>`;
  return inside;
}

function figureOf(svg, colours) {
  const figure = Object.assign(document.createElement("div"), { className: "diagram", innerHTML: svg });
  const image = figure.querySelector("svg");
  // It is measured apart from its place, which may be in a closed tab.
  figure.style.cssText = "position: fixed; top: 0; width: 100%; opacity: 0";
  document.body.append(figure);
  fadeBackdrops(image, colours);
  mendContrast(image, colours.background);
  hideCrowdedDates(image);
  // A wide diagram shrinks only as long as it can be read, and then scrolls.
  image.style.minWidth = `${leastScale(image) * image.viewBox.baseVal.width}px`;
  figure.remove();
  figure.removeAttribute("style");
  return figure;
}

// Passes each diagram that Mermaid can read, and its drawing, to `place`. Any other stays as it is, with the reason.
async function drawAll(diagrams, themeVariables, place) {
  const gantt = {
    useWidth: Math.max(600, document.querySelector("article").clientWidth),
    fontSize: 12,
    sectionFontSize: 12,
  };
  const sequence = { diagramMarginX: 8 };
  window.mermaid.initialize({
    startOnLoad: false,
    suppressErrorRendering: true,
    theme: "base",
    themeVariables,
    gantt,
    sequence,
  });
  for (const diagram of diagrams.filter((candidate) => !candidate.isBroken)) {
    try {
      // The capitals keep the id apart from those that headers get.
      const { svg } = await window.mermaid.render(`ThemeDiagram${drawingCount++}`, diagram.source);
      place(diagram, figureOf(svg, themeVariables));
    } catch (error) {
      diagram.isBroken = true;
      diagram.shown.after(
        Object.assign(document.createElement("p"), { className: "library-error", textContent: error.message }),
      );
    }
  }
}

function keepForPaper(diagram, figure) {
  figure.classList.add("print-copy");
  figure.hidden = true;
  diagram.shown.after(figure);
}

// Takes the elements with the diagrams' sources, and tells `onShown` of each drawing that replaces one.
window.anymarkDiagrams = (elements, onShown) => {
  const diagrams = elements.map((shown) => ({ shown, source: sourceOf(shown) }));
  let drawnWith;
  const showOnScreen = (diagram, figure) => {
    const isFirstDrawing = elements.includes(diagram.shown);
    diagram.shown.replaceWith(figure);
    diagram.shown = figure;
    onShown(figure, isFirstDrawing);
  };
  return {
    // Does nothing unless the colours have changed.
    async draw() {
      const colours = palette("inherit");
      if (drawnWith === JSON.stringify(colours)) return;
      drawnWith = JSON.stringify(colours);
      await drawAll(diagrams, colours, showOnScreen);
    },
    // The browser prints without waiting for a drawing, so the light one has to be there before.
    async drawForPaper() {
      if (!palette("inherit").darkMode || document.querySelector(".print-copy")) return;
      await drawAll(diagrams, palette("light"), keepForPaper);
    },
  };
};
