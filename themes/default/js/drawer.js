// On a narrow screen the sidebar is a popover, which opens without a script. This makes it modal.
{
  const { all, watchMedia } = anymarkTheme;
  const drawer = document.querySelector(".site-nav[popover]");
  const links = document.querySelector(".site-header .site-links");

  if (drawer) {
    const close = () => drawer.togglePopover(false);
    drawer.addEventListener("toggle", ({ newState }) => {
      const isOpen = newState === "open";
      all(".skip, .site-announcement, .site-header, .site-page").forEach((region) => (region.inert = isOpen));
      // The drawer is a landmark and can have no other role, so what holds it is the dialog.
      const dialog = { role: "dialog", ariaModal: true, ariaLabel: drawer.ariaLabel };
      for (const key in dialog) drawer.parentElement[key] = isOpen ? dialog[key] : null;
      if (isOpen) {
        drawer.querySelector("[aria-current]")?.scrollIntoView({ block: "center" });
        drawer.querySelector("button")?.focus({ preventScroll: true });
      } else if (!document.querySelector("dialog[open]")) {
        document.querySelector(".icon-menu")?.focus({ preventScroll: true });
      }
    });
    drawer.addEventListener("click", ({ target }) => target.closest("a")?.hash && close());
    addEventListener("pagehide", close);

    const narrow = "(width < 56rem)";
    watchMedia(narrow, close);

    // Links that the header has no room for go below the navigation.
    if (links?.children.length) {
      const placeInHeader = links.previousSibling;
      const placeLinks = () => {
        if (drawer.contains(links)) placeInHeader.after(links);
        if (matchMedia(narrow).matches || links.scrollWidth > links.clientWidth) drawer.append(links);
      };
      new ResizeObserver(placeLinks).observe(links.parentElement);
      placeLinks();
    }
  }
}
