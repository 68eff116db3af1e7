// Narrows the lists of a page of the reference to the names that hold what the reader types.
document.querySelector(".api-filter")?.addEventListener("input", ({ target }) => {
  const wanted = target.value.trim().toLowerCase();
  const matches = (name) => name.textContent.toLowerCase().includes(wanted);

  for (const row of document.querySelectorAll(".api-rows:not(.api-inherited) > li")) {
    row.hidden = !matches(row.querySelector("a"));
  }
  for (const row of document.querySelectorAll(".api-inherited > li")) {
    const names = [...row.lastElementChild.children];
    names.forEach((name) => (name.hidden = !matches(name)));
    row.hidden = names.every((name) => name.hidden);
  }
  for (const group of document.querySelectorAll(".api-group")) {
    group.hidden = !group.querySelector(".api-rows > li:not([hidden])");
  }
});
