// Keeps the labels of a diagram legible. Mermaid gives them the scheme's colour whatever they stand on, such as a node
// with `fill:#f9f`.

const LEAST_CONTRAST = 4.5;
const LEAST_LINE_CONTRAST = 3;
const LEAST_FONT_PIXELS = 12;

function luminance(channels) {
  const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const [red, green, blue] = channels.map((channel) => linear(channel / 255));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

// As WCAG defines it, for a colour on grounds that lie one over the other.
function contrast(colour, grounds) {
  const [one, other] = [paint(...grounds, colour), paint(...grounds)].map((channels) => luminance(channels) + 0.05);
  return Math.max(one / other, other / one);
}

// The elements that hold text.
function labelsOf(image) {
  const hasText = (element) => [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
  return [...image.querySelectorAll("text, text *, foreignObject *")].filter(hasText);
}

// All that has a colour behind its inside, in the order in which it is painted.
function areasOf(image) {
  const areas = [];
  for (const element of image.querySelectorAll(
    ":is(rect, circle, ellipse, polygon, path):not(defs *, marker *), foreignObject *",
  )) {
    const { fill, fillOpacity, opacity, backgroundColor } = getComputedStyle(element);
    const isShape = element instanceof SVGGeometryElement;
    const colour = isShape ? fill : backgroundColor;
    if (CSS.supports("color", colour)) {
      const share = 100 * opacity * (isShape ? fillOpacity : 1);
      areas.push({
        element,
        isShape,
        box: element.getBoundingClientRect(),
        colour: `color-mix(in srgb, ${colour} ${share}%, #0000)`,
      });
    }
  }
  return areas;
}

function groundsOf(label, areas) {
  const { left, top, width, height } = label.getBoundingClientRect();
  const centre = new DOMPoint(left + width / 2, top + height / 2);
  const isBehind = ({ element, isShape, box }) => {
    if (centre.x < box.left || centre.x > box.right || centre.y < box.top || centre.y > box.bottom) return false;
    if (element.compareDocumentPosition(label) & Node.DOCUMENT_POSITION_PRECEDING) return false;
    return !isShape || element.isPointInFill(centre.matrixTransform(element.getScreenCTM().inverse()));
  };
  return areas.filter(isBehind).map((area) => area.colour);
}

// Mermaid marks a colour from `style` or `classDef` as !important, on the label or on what holds it.
function isSetByAuthor(element, property) {
  if (!element) return false;
  return element.style.getPropertyPriority(property) !== "" || isSetByAuthor(element.parentElement, property);
}

// Turns each faint label black or white, unless the author has chosen its colour.
function mendContrast(image, background) {
  const areas = areasOf(image);
  // The disc of a sequence number is a marker, which has no place of its own to look up.
  const labels = labelsOf(image).filter((label) => !label.closest(".sequenceNumber"));
  // All is measured before anything changes, so that the browser lays out the diagram once.
  const measured = labels.map((label) => {
    const property = label instanceof SVGElement ? "fill" : "color";
    return {
      label,
      property,
      colour: getComputedStyle(label)[property],
      grounds: [background, ...groundsOf(label, areas)],
    };
  });
  for (const { label, property, colour, grounds } of measured) {
    if (contrast(colour, grounds) >= LEAST_CONTRAST || isSetByAuthor(label, property)) continue;
    label.style[property] = contrast("#000", grounds) > contrast("#fff", grounds) ? "#000" : "#fff";
  }
}

// The arrows of a sequence diagram keep the scheme's colour on the author's `rect`, so one of a like colour fades.
function fadeBackdrops(image, { background, primaryTextColor }) {
  for (const backdrop of image.querySelectorAll("rect.rect")) {
    const { fill } = getComputedStyle(backdrop);
    if (contrast(primaryTextColor, [background, fill]) < LEAST_LINE_CONTRAST) backdrop.style.fillOpacity = 0.2;
  }
}

// Mermaid dates every tick of a Gantt chart, even where the dates print over each other.
function hideCrowdedDates(image) {
  let previous;
  for (const date of image.querySelectorAll(".grid .tick text")) {
    const box = date.getBoundingClientRect();
    const isCrowded = previous?.top === box.top && box.left < previous.right + box.height;
    if (isCrowded) date.style.visibility = "hidden";
    else previous = box;
  }
}

// How far the diagram may shrink, as a share of its full size.
function leastScale(image) {
  const sizes = labelsOf(image).map((label) => parseFloat(getComputedStyle(label).fontSize));
  return Math.min(1, LEAST_FONT_PIXELS / Math.min(...sizes));
}
