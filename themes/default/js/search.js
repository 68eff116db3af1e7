// The search dialog. The search plugin's script does the finding, and is loaded when the dialog first opens.
{
  const { loadScript, make } = anymarkTheme;
  const RESULTS_AT_ONCE = 8;
  const dialog = document.querySelector("dialog.search-dialog");
  const opener = document.querySelector(".search-button");
  const [input, list, status] = ["input", "[role=listbox]", "[role=status]"].map((part) => dialog?.querySelector(part));
  let engine, results, selected, timer, pressed;
  // Counts queries, so that a slow answer never replaces a newer one.
  let turn = 0;
  let pauseMillis = 250;
  // Resolves when the latest query has been answered.
  let settled = Promise.resolve();

  const loadEngine = () => (engine ??= loadScript(dialog.dataset.script)).then(() => window.anymarkSearch);

  const fail = () => {
    if (!window.anymarkSearch) engine = undefined;
    status.textContent = dialog.dataset.failed;
    dialog.ariaBusy = false;
  };

  // Every second piece is a match.
  const marked = (tag, pieces) => make(tag, {}, ...pieces.map((text, i) => (i % 2 ? make("mark", {}, text) : text)));

  const addOptions = (hits) => {
    for (const { url, trail, title, excerpt } of hits) {
      const option = make("a", { href: url, role: "option", id: `theme:result:${list.children.length}` });
      option.append(make("small", {}, trail.join(" / ")), marked("strong", title), marked("span", excerpt));
      list.append(option);
    }
  };

  const select = (option) => {
    selected?.removeAttribute("aria-selected");
    selected = option;
    selected?.setAttribute("aria-selected", true);
    input.setAttribute("aria-activedescendant", selected?.id ?? "");
  };

  const showHits = (hits) => {
    list.replaceChildren();
    addOptions(hits);
    list.hidden = !hits.length;
    list.scrollTop = 0;
    input.ariaExpanded = !list.hidden;
    select(list.firstElementChild);
  };

  const statusOf = (found) => {
    if (!found) return dialog.dataset.hint;
    if (!found.count) return dialog.dataset.nothing;
    const count = dialog.dataset[found.match].replace("{count}", found.count);
    if (!found.guesses.length || !dialog.dataset.guessed) return count;
    return `${count} · ${dialog.dataset.guessed.replace("{words}", () => found.guesses.join(", "))}`;
  };

  const answer = async (ownTurn) => {
    let found;
    let hits = [];
    if (input.value.trim()) {
      const loaded = await loadEngine();
      found = await loaded.search(input.value);
      if (ownTurn === turn) hits = await found.slice(0, RESULTS_AT_ONCE);
    }
    if (ownTurn !== turn) return;
    results = found;
    showHits(hits);
    status.textContent = statusOf(found);
    // A list that cannot scroll would never ask for more.
    if (hits.length && list.scrollHeight <= list.clientHeight) await showMore();
    dialog.ariaBusy = ownTurn !== turn;
  };

  const run = () => {
    clearTimeout(timer);
    timer = undefined;
    const ownTurn = ++turn;
    settled = answer(ownTurn).catch(() => {
      if (ownTurn !== turn) return;
      // What the list shows is the answer to an earlier query.
      results = undefined;
      showHits([]);
      fail();
    });
  };

  const showMore = async () => {
    const asked = results;
    const shown = list.children.length;
    const hits = await asked.slice(shown, shown + RESULTS_AT_ONCE);
    if (asked === results && shown === list.children.length) addOptions(hits);
  };

  const restartOrFail = (error) => (error.name === "OutdatedIndex" ? run() : fail());

  const onKey = async (event) => {
    if (event.isComposing || !["ArrowDown", "ArrowUp", "Enter", "Escape"].includes(event.key)) return;
    if (event.key === "Enter" && event.target.matches("a, button")) return;
    event.preventDefault();
    if (event.key === "Escape") return dialog.close();
    input.focus();
    // A quick typist's Enter is meant for the results that are yet to come.
    if (timer) run();
    await settled;
    if (event.key === "Enter") return selected?.click();
    const neighbour = event.key === "ArrowDown" ? selected?.nextElementSibling : selected?.previousElementSibling;
    select(neighbour ?? selected);
    selected?.scrollIntoView({ block: "nearest" });
  };

  const open = () => {
    if (!dialog.open) dialog.showModal();
    input.focus();
    input.select();
    if (!input.value) status.textContent = dialog.dataset.hint;
    // On a large site each answer is a download, so it waits longer for the next key.
    loadEngine()
      .then((loaded) => loaded.prepare())
      .then(({ isLarge }) => (pauseMillis = isLarge ? 250 : 50), fail);
  };

  if (dialog) {
    if (opener) opener.hidden = false;
    opener?.addEventListener("click", open);
    addEventListener("keydown", (event) => {
      // A dialog that has just closed may still have the focus.
      const isField = event.target.isContentEditable || event.target.matches?.("input, textarea");
      const isTyping = isField && (dialog.open || event.target !== input);
      const hasCommand = (event.ctrlKey || event.metaKey) && !event.altKey;
      const isSlash = event.key === "/" && !hasCommand && !isTyping;
      if (isSlash || (hasCommand && event.key === "k")) {
        event.preventDefault();
        open();
      }
    });
    dialog.addEventListener("keydown", onKey);
    input.addEventListener("input", () => {
      dialog.ariaBusy = true;
      turn++;
      clearTimeout(timer);
      timer = setTimeout(run, pauseMillis);
    });
    list.addEventListener("pointermove", ({ target }) => select(target.closest("a") ?? selected));
    list.addEventListener("focusin", ({ target }) => select(target.closest("a") ?? selected));
    list.addEventListener("scroll", () => {
      if (results && list.scrollTop + list.clientHeight > list.scrollHeight - 120) showMore().catch(restartOrFail);
    });
    // A drag from the field to the backdrop ends in a click on the dialog too.
    dialog.addEventListener("pointerdown", ({ target }) => (pressed = target));
    dialog.addEventListener("click", ({ target }) => {
      if ((target === dialog && pressed === dialog) || target.closest("a, button")) dialog.close();
    });
  }
}
