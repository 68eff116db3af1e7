// Code annotations. Without this script a marker is a link to its item. With it, the item opens beside the marker.
addEventListener("DOMContentLoaded", () => {
  if (!("popover" in HTMLElement.prototype)) return;
  const GAP = 6;
  const PAGE_MARGIN = 16;

  const targetOf = ({ hash }) => {
    try {
      return document.getElementById(decodeURIComponent(hash.slice(1)));
    } catch {
      return null;
    }
  };

  // An item opens below its marker, or above it if there is room only there.
  const place = (item, marker) => {
    const anchor = marker.getBoundingClientRect();
    const { width, height } = item.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const left = Math.max(PAGE_MARGIN, Math.min(anchor.left - PAGE_MARGIN, clientWidth - width - PAGE_MARGIN));
    const fitsBelow = anchor.bottom + GAP + height <= clientHeight;
    const fitsAbove = anchor.top - GAP - height >= 0;
    const top = fitsAbove && !fitsBelow ? anchor.top - GAP - height : anchor.bottom + GAP;
    item.style.left = `${left + scrollX}px`;
    item.style.top = `${top + scrollY}px`;
  };

  // Several markers may share an item. This has the one that each item was last opened from.
  const openers = new Map();

  const open = (item) => {
    if (!item.matches(":popover-open")) openers.get(item).click();
    place(item, openers.get(item));
  };

  const makePopover = (item, firstMarker) => {
    // Items that no marker names stay in the list, and must keep their numbers.
    if (!item.parentElement.querySelector(":scope > [popover]")) {
      [...item.parentElement.children].forEach((sibling, i) => (sibling.value = i + 1));
    }
    openers.set(item, firstMarker);
    item.popover = "auto";
    item.tabIndex = -1;
    item.addEventListener("beforetoggle", ({ newState }) => {
      const marker = openers.get(item);
      marker.classList.toggle("open", newState === "open");
      if (newState !== "open") return;
      // This runs before the item is first painted, and it has its size by then.
      requestAnimationFrame(() => {
        place(item, marker);
        item.focus({ preventScroll: true });
      });
    });
    // The default theme sends this when a search hit is hidden. It must first open any tab around the code.
    item.addEventListener("anymark-reveal", () => queueMicrotask(() => open(item)));
  };

  for (const link of document.querySelectorAll("a.annotation-marker")) {
    const item = targetOf(link);
    if (!item) continue;
    const { className, ariaLabel } = link;
    const marker = Object.assign(document.createElement("button"), { type: "button", className, ariaLabel });
    marker.dataset.number = link.dataset.number;
    marker.popoverTargetElement = item;
    marker.addEventListener("click", () => item.matches(":popover-open") || openers.set(item, marker));
    link.replaceWith(marker);
    if (!openers.has(item)) makePopover(item, marker);
  }

  const placeOpenItems = () => {
    for (const item of document.querySelectorAll("[data-annotation]:popover-open")) place(item, openers.get(item));
  };
  addEventListener("resize", placeOpenItems);
  // Code scrolls sideways under an open item.
  addEventListener("scroll", ({ target }) => target.closest?.("pre") && placeOpenItems(), true);

  const openTarget = () => {
    const item = targetOf(location)?.closest("[data-annotation][popover]");
    if (!item) return;
    openers.get(item).scrollIntoView({ block: "center" });
    open(item);
  };
  addEventListener("hashchange", openTarget);
  openTarget();
});
