// On a narrow screen the sidebar is a popover, which opens without a script. This makes it modal.
{
  const { all, watchMedia } = anymarkTheme;
  const drawer = document.querySelector(".site-nav[popover]");
  const links = document.querySelector(".site-header .site-links");

  if (drawer) {
    const close = () => drawer.togglePopover(false);
    drawer.addEventListener("toggle", ({ newState }) => {
      const isOpen = newState === "open";
      all(".skip, .site-header, .site-page").forEach((region) => (region.inert = isOpen));
      if (isOpen) {
        drawer.querySelector("[aria-current]")?.scrollIntoView({ block: "center" });
        drawer.querySelector("button")?.focus({ preventScroll: true });
      } else if (!document.querySelector("dialog[open]")) {
        document.querySelector(".icon-menu")?.focus({ preventScroll: true });
      }
    });
    drawer.addEventListener("click", ({ target }) => target.closest("a")?.hash && close());
    addEventListener("pagehide", close);

    const placeInHeader = links?.previousSibling;
    watchMedia("(width < 56rem)", (isNarrow) => {
      close();
      if (links?.children.length) isNarrow ? drawer.append(links) : placeInHeader.after(links);
    });
  }
}
