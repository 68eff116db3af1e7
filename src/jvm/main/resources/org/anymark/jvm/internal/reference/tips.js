// Shows the signature and first sentence of what a link into the reference leads to, while it is pointed at or has the focus.
{
  const root = new URL(".", document.currentScript.src).href;
  const DELAY = 300;
  const GAP = 6;
  const tipsByPage = new Map();
  const signature = document.createElement("code");
  const sentence = document.createElement("p");
  const tip = Object.assign(document.createElement("div"), { className: "api-tip", id: "api:tip", popover: "manual" });
  tip.role = "tooltip";
  tip.append(signature, sentence);
  let current;
  let timer;

  // Each type's page has a script beside it. The names of other pages start with a small letter.
  const pageOf = (link) => {
    const page = link.href.split(/[?#]/)[0];
    const isType = page.startsWith(root) && /\/[^a-z/][^/]*\.html$/.test(page) && !page.includes("/doc-files/");
    return isType ? page : undefined;
  };

  const tipsOf = (page) => {
    if (!tipsByPage.has(page)) {
      const script = Object.assign(document.createElement("script"), { src: page.replace(/html$/, "js") });
      const loading = new Promise((resolve) => (script.onload = script.onerror = () => resolve(script.tips ?? {})));
      tipsByPage.set(page, loading);
      document.head.append(script);
    }
    return tipsByPage.get(page);
  };

  const place = (link) => {
    const box = link.getBoundingClientRect();
    const fitsBelow = box.bottom + GAP + tip.offsetHeight < innerHeight;
    const rightmost = document.documentElement.offsetWidth - tip.offsetWidth - GAP;
    tip.style.top = `${fitsBelow ? box.bottom + GAP : Math.max(0, box.top - GAP - tip.offsetHeight)}px`;
    tip.style.left = `${Math.max(GAP, Math.min(box.left, rightmost))}px`;
  };

  const show = async (link) => {
    // Unlike decodeURIComponent, this takes a stray percent sign as the browser does.
    const anchor = new URLSearchParams(`anchor=${link.hash.slice(1)}`).get("anchor");
    const found = (await tipsOf(pageOf(link)))[`#${anchor}`];
    if (!found || link !== current) return;
    [signature.textContent, sentence.textContent] = found;
    document.body.append(tip);
    tip.showPopover();
    link.setAttribute("aria-describedby", tip.id);
    place(link);
  };

  const turnTo = (link) => {
    if (link === current) return;
    clearTimeout(timer);
    current?.removeAttribute("aria-describedby");
    current = link;
    // The delay lets the pointer pass over links, and move into the tip.
    timer = setTimeout(() => {
      tip.remove();
      if (link) show(link);
    }, DELAY);
  };

  const linkAt = (target) => {
    const link = target.closest?.("a[href]:not(nav *, .permalink, .api-source)");
    return link instanceof HTMLAnchorElement && pageOf(link) ? link : undefined;
  };

  const dismiss = () => {
    turnTo(undefined);
    tip.remove();
  };

  addEventListener("pointerover", ({ target, pointerType }) => {
    if (tip.contains(target)) clearTimeout(timer);
    else if (pointerType !== "touch") turnTo(linkAt(target));
  });
  tip.addEventListener("pointerleave", dismiss);
  addEventListener("focusin", ({ target }) => turnTo(target.matches(":focus-visible") ? linkAt(target) : undefined));
  addEventListener("focusout", () => turnTo(undefined));
  addEventListener("scroll", () => (current ? place(current) : tip.remove()), { passive: true });
  addEventListener("click", ({ target }) => tip.contains(target) || dismiss());
  addEventListener("keydown", ({ key }) => key === "Escape" && dismiss());
}
