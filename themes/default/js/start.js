// What the other parts share. Each of them is a block, so that a site's own scripts meet no name but this one.

const anymarkTheme = {
  // The words and addresses that the template put on this script's tag.
  data: document.currentScript.dataset,
  root: new URL("..", document.currentScript.src),

  all: (selector, parent = document) => [...parent.querySelectorAll(selector)],

  make(tag, attributes = {}, ...children) {
    const element = document.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.append(...children);
    return element;
  },

  loadScript: (src) =>
    new Promise((onload, onerror) => {
      document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
    }),

  // Reads a value, after writing it if one is given. Where storage is blocked, choices last for one page.
  stored(area, key, value) {
    try {
      if (value !== undefined) window[area].setItem(`anymark-${key}`, value);
      return window[area].getItem(`anymark-${key}`);
    } catch {
      return null;
    }
  },

  // Calls back now, and whenever the answer changes.
  watchMedia(query, callback) {
    const media = matchMedia(query);
    media.addEventListener("change", () => callback(media.matches));
    callback(media.matches);
  },
};
