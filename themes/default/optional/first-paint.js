// The theme's script must fold tabs and the table of contents before the first paint. Firefox does not know the
// attribute `blocking`, and would not wait for that. This stands first in the body, because Firefox runs a deferred
// script without waiting for the style sheets, but not an inline one.
{
  const script = document.querySelector("script[blocking]");
  const { style } = document.documentElement;
  if (script && !script.blocking) {
    style.opacity = 0;
    script.onload = script.onerror = () => (style.opacity = "");
  }
}
