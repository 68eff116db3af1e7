// The error overlay and the warnings badge. A shadow root keeps them and the site's styles apart.

const panelHost = document.createElement("anymark-preview");
const panelRoot = panelHost.attachShadow({ mode: "open" });
let shownProblems = "";

function element(tag, className, ...children) {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

function counted(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function describe(problem) {
  const place = element("p", "place", `${problem.file}:${problem.line}:${problem.column}`);
  const item = element("li", "", place, element("p", "message", problem.message));
  if (problem.source.trim()) {
    item.append(element("pre", "source", element("span", "number", String(problem.line)), problem.source));
  }
  return item;
}

function section(title, problems) {
  if (problems.length === 0) return [];
  const list = element("ul", "", ...problems.map(describe));
  return title ? [element("h3", "", title), list] : [list];
}

function panel({ kind, title, problems: { count, countHere, shown }, notes = [] }) {
  const closer = element("button", "close", "Close");
  const dialog = element("dialog", kind, element("header", "", element("h2", "", title), closer));
  dialog.append(
    ...section("On this page", shown.slice(0, countHere)),
    ...section("Notes on this page", notes),
    ...section(countHere + notes.length > 0 ? "Elsewhere" : "", shown.slice(countHere)),
  );
  if (count > shown.length) {
    dialog.append(element("p", "more", `There are ${count - shown.length} more; "anymark-site check" lists them all.`));
  }
  dialog.setAttribute("aria-label", title);
  closer.onclick = () => dialog.close();
  return dialog;
}

// The most urgent thing that there is to say, if any.
function reportOf({ slow, errors, warnings, notes }) {
  if (slow?.count) {
    const label = `Waiting for the plugin ${slow.shown[0].code}`;
    return { kind: "warnings", label, title: "The preview starts afresh when you change this plugin", problems: slow };
  }
  if (errors?.count) {
    const label = counted(errors.count, "error");
    return { kind: "errors", label, title: `The build failed with ${label}`, problems: errors };
  }
  if (warnings?.count) {
    const all = counted(warnings.count, "warning");
    const isMixed = warnings.countHere > 0 && warnings.countHere < warnings.count;
    const label = isMixed ? `${all}, ${warnings.countHere} on this page` : all;
    return { kind: "warnings", label, title: all, problems: warnings, notes: notes.shown };
  }
  if (notes?.count) {
    const label = counted(notes.count, "note");
    return { kind: "notes", label, title: label, problems: notes };
  }
  return null;
}

function showProblems(latest) {
  const report = reportOf(latest);
  // The same news again must not reopen what the writer has closed.
  if (JSON.stringify(report) === shownProblems) return;
  shownProblems = JSON.stringify(report);
  if (!report) {
    panelHost.remove();
    return;
  }
  const wasOpen = panelHost.isConnected && panelRoot.querySelector("dialog.warnings[open]");
  const dialog = panel(report);
  const badge = element("button", `badge ${report.kind}`, report.label);
  badge.onclick = () => dialog.showModal();
  panelRoot.replaceChildren(element("style", "", PANEL_STYLE), badge, dialog);
  document.body.append(panelHost);
  if (report.kind === "errors" || wasOpen) dialog.showModal();
}
