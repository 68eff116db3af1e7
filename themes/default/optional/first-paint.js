// Stands in the page right after the theme's script, which must fold tabs and the table of contents before the first
// paint. A browser that does not know the attribute `blocking` would not wait for that.
{
  const script = document.querySelector("script[blocking]");
  const { style } = document.documentElement;
  if (script && !script.blocking) {
    style.opacity = 0;
    script.onload = script.onerror = () => (style.opacity = "");
  }
}
