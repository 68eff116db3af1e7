// Follows the preview's status: reloads or follows the page, swaps its style sheets, and shows its problems.

const loaded = { ...document.currentScript.dataset };
const RETRY_MILLIS = 400;

// The server tells of the page and of a slow plugin in separate messages.
const latest = {};

function reload(movedTo) {
  const url = new URL(location.href);
  url.pathname = movedTo || url.pathname;
  savePlace(url.href);
  // A reload at the new address, unlike a visit, does not jump to the address's anchor.
  if (movedTo) history.replaceState(history.state, "", url);
  location.reload();
}

// The old sheet stays until the new one has loaded, so the page never shows unstyled.
function swapStyles(version) {
  for (const old of document.querySelectorAll('link[rel="stylesheet"]:not([data-outdated])')) {
    const url = new URL(old.href);
    if (url.origin === location.origin) {
      url.searchParams.set("preview", version);
      const fresh = old.cloneNode();
      fresh.href = url;
      fresh.onload = fresh.onerror = () => old.remove();
      old.dataset.outdated = "";
      old.after(fresh);
    }
  }
}

function follow(news) {
  Object.assign(latest, news);
  const isSound = news.errors?.count === 0;
  const stylesChanged = news.styles !== loaded.styles;
  if (isSound && (news.content !== loaded.content || (stylesChanged && news.digest !== loaded.digest))) {
    reload(news.movedTo);
    return;
  }
  if (isSound && stylesChanged) {
    loaded.styles = news.styles;
    swapStyles(news.styles);
  }
  showProblems(latest);
}

function connect() {
  const socket = new WebSocket(`${location.origin.replace(/^http/, "ws")}/__anymark/socket`);
  socket.onopen = () => socket.send(location.pathname);
  socket.onmessage = (message) => follow(JSON.parse(message.data));
  socket.onclose = reconnect;
}

// Browsers wait ever longer between failed WebSockets, but not between requests.
function reconnect() {
  setTimeout(() => fetch("/__anymark/preview.js", { method: "HEAD" }).then(connect, reconnect), RETRY_MILLIS);
}

// A page that is framed by another of the site is reloaded with that one.
if (!frameElement) {
  restorePlace();
  connect();
}
