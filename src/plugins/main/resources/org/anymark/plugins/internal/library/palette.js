// Mermaid's colours, made from the variables of the default theme.

// Gives [red, green, blue] of CSS colours that are painted one over the other.
function paint(...colours) {
  const context = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  for (const colour of colours) {
    context.fillStyle = colour;
    context.fillRect(0, 0, 1, 1);
  }
  return [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

// Mermaid derives shades from its colours, and cannot read var() or color-mix(). Painting a pixel gives plain rgb().
function plainColour(value, scheme) {
  const probe = document.body.appendChild(document.createElement("span"));
  probe.style.cssText = `color-scheme: ${scheme}; color: ${value}`;
  const channels = paint(getComputedStyle(probe).color);
  probe.remove();
  return `rgb(${channels.join(", ")})`;
}

function palette(scheme) {
  const wash = (colour, share) =>
    plainColour(`color-mix(in srgb, var(${colour}) ${share}%, var(--background))`, scheme);
  const [background, text, surface] = ["--background", "--text", "--surface"].map((colour) => wash(colour, 100));
  const kinds = ["--link", "--warning", "--important", "--tip", "--caution", "--note"];
  const series = [45, 20].flatMap((share) => kinds.map((kind) => wash(kind, share)));
  const numbered = (name, first) => Object.fromEntries(series.map((colour, i) => [name + (first + i), colour]));
  const axisParts = ["Title", "Label", "Tick", "Line"].flatMap((part) => [`xAxis${part}Color`, `yAxis${part}Color`]);
  // What is left out here would be taken from Mermaid's light theme.
  const xyChart = {
    ...Object.fromEntries(["titleColor", "dataLabelColor", ...axisParts].map((name) => [name, text])),
    backgroundColor: background,
    // Mermaid splits this at each comma.
    plotColorPalette: kinds.map((kind) => wash(kind, 70).replaceAll(",", "")).join(),
  };
  return {
    xyChart,
    ...numbered("pie", 1),
    // The branches of mind maps and timelines.
    ...numbered("cScale", 0),
    darkMode: paint(background)[0] < 128,
    fontFamily: getComputedStyle(document.body).fontFamily,
    fontSize: "15px",
    background,
    edgeLabelBackground: background,
    primaryColor: wash("--link", 10),
    primaryBorderColor: wash("--link", 60),
    primaryTextColor: text,
    secondaryColor: wash("--important", 14),
    tertiaryColor: surface,
    lineColor: wash("--muted", 100),
    noteBkgColor: wash("--warning", 12),
    noteBorderColor: wash("--warning", 50),
    noteTextColor: text,
    // It stands on a disc in the colour of the text.
    sequenceNumberColor: background,
    altSectionBkgColor: background,
    doneTaskBkgColor: wash("--muted", 20),
    activeTaskBkgColor: wash("--link", 30),
    critBkgColor: wash("--caution", 25),
    critBorderColor: wash("--caution", 100),
  };
}
