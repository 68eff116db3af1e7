// The light, dark and system switch.
{
  const { stored } = anymarkTheme;
  const select = document.querySelector(".scheme-switch select");

  const show = (scheme) => {
    document.documentElement.dataset.scheme = select.value = scheme ?? "system";
    dispatchEvent(new Event("anymark-scheme"));
  };

  if (select) {
    const showStored = () => show(stored("localStorage", "scheme"));
    select.parentElement.hidden = false;
    select.addEventListener("change", () => show(stored("localStorage", "scheme", select.value) ?? select.value));
    // Another tab, or a later page in this tab's history, may have chosen.
    addEventListener("storage", showStored);
    addEventListener("pageshow", showStored);
    showStored();
  }
}
