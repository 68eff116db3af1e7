// Carries the writer's place across a reload or a move: the scroll position, and the notes that were opened or closed.

const PLACE_KEY = "anymark-preview-place";

const foldables = () => [...document.querySelectorAll("details:not(nav *, body > header *)")];
const titleOf = (foldable) => foldable.querySelector("summary")?.textContent ?? "";

// Only what differs from the page as it was written is carried over, so an edit of ??? to ???+ still shows.
const openAsWritten = new Map(foldables().map((foldable) => [foldable, foldable.open]));
const restoredFoldables = new Set();

// The place that this page has taken over, and how far down it could go.
let arrival = null;

function currentPlace() {
  const all = foldables();
  const toggled = all.filter((one) => restoredFoldables.has(one) || one.open !== (openAsWritten.get(one) ?? false));
  const folds = toggled.map((one) => ({
    title: titleOf(one),
    amongSameTitle: all.filter((other) => titleOf(other) === titleOf(one)).indexOf(one),
    amongAll: all.indexOf(one),
    isOpen: one.open,
  }));
  return { x: scrollX, y: scrollY, folds, foldableCount: all.length };
}

function savePlace(url) {
  // A page that was cut short for a moment, as by a broken template, passes on the place that it could not show.
  const isWaiting = arrival && arrival.reachedY < arrival.place.y - 1 && arrival.reachedY === scrollY;
  try {
    sessionStorage.setItem(PLACE_KEY, JSON.stringify({ url, place: isWaiting ? arrival.place : currentPlace() }));
    history.scrollRestoration = "manual";
  } catch {
    // With storage blocked, the browser's own scroll restoration has to do.
  }
}

function takeSavedPlace() {
  try {
    const saved = JSON.parse(sessionStorage.getItem(PLACE_KEY));
    sessionStorage.removeItem(PLACE_KEY);
    return saved?.url === location.href ? saved.place : null;
  } catch {
    return null;
  }
}

function restoreFolds({ folds, foldableCount }) {
  const all = foldables();
  for (const { title, amongSameTitle, amongAll, isOpen } of folds) {
    const byTitle = all.filter((one) => titleOf(one) === title)[amongSameTitle];
    // The edit may have been to the title itself.
    const foldable = byTitle ?? (all.length === foldableCount ? all[amongAll] : null);
    if (foldable) {
      foldable.open = isOpen;
      restoredFoldables.add(foldable);
    }
  }
}

function restorePlace() {
  const place = takeSavedPlace();
  if (!place) return;
  restoreFolds(place);
  const scrollBack = () => {
    scrollTo({ left: place.x, top: place.y, behavior: "instant" });
    arrival = { place, reachedY: scrollY };
  };
  scrollBack();
  // Images that load later move the text.
  addEventListener("load", scrollBack, { once: true });
  addEventListener("pageshow", () => setTimeout(() => (history.scrollRestoration = "auto")), { once: true });
}
