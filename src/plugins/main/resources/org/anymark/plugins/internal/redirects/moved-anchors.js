const movedAnchors = new Map(Object.entries(JSON.parse(document.currentScript.dataset.movedAnchors)));
const followMovedAnchor = () => {
  let anchor = location.hash.slice(1);
  try {
    anchor = movedAnchors.has(anchor) ? anchor : decodeURIComponent(anchor).normalize();
  } catch {
    // A percent sign that encodes nothing stands for itself.
  }
  if (!movedAnchors.has(anchor)) {
    return false;
  }
  const target = new URL(movedAnchors.get(anchor), location.href);
  target.search = target.search || location.search;
  location.replace(target);
  return true;
};
