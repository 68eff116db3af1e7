// Makes the menu of versions and the notice from versions.json. Without that file, the page stays as it is.
{
  const data = JSON.parse(document.getElementById("anymark:versions").textContent);
  const languageRoot = new URL(data.root, location.href);
  const versionRoot = new URL(data.sharedRoot || "./", languageRoot);
  const siteRoot = new URL("../", versionRoot);
  const language = languageRoot.href.slice(versionRoot.href.length);

  // The build has the same pattern, and chooses the target of the root's page in the same way.
  const RELEASE = /^v?\d+([.-](\d+|x|final|ga|release))*$/i;
  const PATIENCE_MILLIS = 3000;

  const element = (tag, properties, ...children) => {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  };

  const currentFolder = (versions) => {
    const releasesFirst = [...versions].sort((a, b) => RELEASE.test(b.name) - RELEASE.test(a.name));
    return [
      ...data.preferred.filter((name) => versions.some(({ folders }) => folders.includes(name))),
      ...releasesFirst.flatMap(({ aliases }) => aliases),
      ...releasesFirst.map(({ name }) => name),
    ][0];
  };

  // Another version may have been built with the other style of addresses, or by another tool.
  const spellings = (page) => {
    const stem = page.replace(/(^|\/)index\.html$|^\.\/$|\/$|\.html$/, "");
    return stem ? [...new Set([page, `${stem}/`, `${stem}.html`])] : [""];
  };

  const exists = async (url) => {
    // Some servers list a folder that has no page.
    const file = url.endsWith("/") ? `${url}index.html` : url;
    return (await fetch(file, { method: "HEAD", signal: AbortSignal.timeout(PATIENCE_MILLIS) })).ok;
  };

  // The same page in the reader's language, else in the original, else the first page.
  const samePageIn = async (root) => {
    const languages = [...new Set([language, ""])];
    try {
      for (const path of languages.flatMap((prefix) => spellings(data.page).map((page) => prefix + page))) {
        if (await exists(root + path)) return { url: root + path, isSamePage: true };
      }
      if (language && (await exists(root + language))) return { url: root + language };
    } catch {
      // The server does not answer, and the first page is the best guess.
    }
    return { url: root };
  };

  // The other version is asked only when the reader shows an interest in it.
  const linkTo = (folder, ...content) => {
    const root = `${siteRoot}${encodeURIComponent(folder)}/`;
    const link = element("a", { href: root }, ...content);
    let lookup;
    const aim = async () => {
      const { url, isSamePage } = await (lookup ??= samePageIn(root));
      link.href = isSamePage ? url + location.hash : url;
    };
    link.addEventListener("pointerenter", aim);
    link.addEventListener("focus", aim);
    link.addEventListener("click", async (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
      event.preventDefault();
      await aim();
      link.closest("details")?.removeAttribute("open");
      location.assign(link.href);
    });
    return link;
  };

  const menuOf = (versions, own, current) => {
    const items = versions
      .filter((version) => !version.isHidden || version === own)
      .map((version) => {
        const folder = version.folders.includes(current) ? current : version.name;
        const link = linkTo(folder, element("bdi", {}, version.title));
        if (version.aliases.length) link.append(" ", element("small", {}, version.aliases.join(", ")));
        if (version === own) link.setAttribute("aria-current", "true");
        return element("li", {}, link);
      });
    const summary = element("summary", {}, element("span", { dir: "auto" }, own.title));
    summary.setAttribute("aria-label", `${data.label}: ${own.title}`);
    return element("details", { className: "header-menu version-menu" }, summary, element("ul", {}, ...items));
  };

  const noticeOf = (isOlder, current) => {
    const notice = element("div", { className: "version-notice", role: "note" });
    if (data.notice) notice.innerHTML = data.notice;
    else notice.append(isOlder ? data.older : data.upcoming);
    for (const link of notice.querySelectorAll("a[href]")) link.href = new URL(link.getAttribute("href"), versionRoot);
    if (!notice.querySelector("a")) notice.append(" ", linkTo(current, data.toCurrent));
    return notice;
  };

  const show = (list) => {
    const versions = list.map(({ version, title, aliases, properties }) => ({
      name: String(version),
      title: String(title ?? version),
      aliases: aliases ?? [],
      folders: [String(version), ...(aliases ?? [])],
      isHidden: properties?.hidden,
    }));
    const ownFolder = decodeURIComponent(versionRoot.href.slice(siteRoot.href.length, -1));
    const own = versions.find(({ folders }) => folders.includes(ownFolder));
    if (!own) return;
    const current = currentFolder(versions);

    const menu = menuOf(versions, own, current);
    const brand = document.querySelector("header > .brand");
    if (brand) brand.after(menu);
    else (document.querySelector("body > header") ?? document.body).prepend(menu);

    if (![current, ...data.preferred].some((name) => own.folders.includes(name))) {
      const isOlder = versions.indexOf(own) > versions.findIndex(({ folders }) => folders.includes(current));
      menu.classList.add("not-current");
      (document.querySelector("main") ?? document.body).prepend(noticeOf(isOlder, current));
    }
  };

  // A browser lets no page on disk read a file, and a site at the host's root has nothing beside it.
  if (location.protocol.startsWith("http") && siteRoot.href !== versionRoot.href) {
    fetch(new URL("versions.json", siteRoot), { cache: "no-cache" })
      .then((response) => response.json())
      .then(show)
      .catch(() => {});
  }
}
