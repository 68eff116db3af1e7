// A header menu opens without a script. This closes it as readers expect, and keeps its list on the screen.
{
  const GAP = 8;
  const openMenus = () => [...document.querySelectorAll(".header-menu[open]")];

  const closeAllBut = ({ target }) => {
    for (const menu of openMenus()) menu.open = menu.contains(target);
  };
  document.addEventListener("pointerdown", closeAllBut);
  document.addEventListener("focusin", closeAllBut);
  addEventListener("pagehide", () => closeAllBut({ target: null }));

  document.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    for (const menu of openMenus()) {
      menu.open = false;
      menu.querySelector("summary").focus();
    }
  });

  const place = (list) => {
    list.style.translate = "";
    const { left, right } = list.getBoundingClientRect();
    const tooFarRight = Math.max(0, right + GAP - document.documentElement.clientWidth);
    list.style.translate = `${Math.max(0, GAP - left) - tooFarRight}px`;
    const current = list.querySelector("[aria-current]");
    if (current) list.scrollTop = current.offsetTop - list.clientHeight / 2;
  };
  // The event does not bubble, so it is caught on its way down.
  document.addEventListener(
    "toggle",
    ({ target }) => target.matches(".header-menu[open]") && place(target.querySelector("ul")),
    true,
  );
}
