// Makes the menu of versions and the notice from versions.json. Without that file, the page stays as it is.
{
  const data = JSON.parse(document.getElementById("anymark:versions").textContent);
  const languageRoot = new URL(data.root, location.href);
  const versionRoot = new URL(data.sharedRoot || "./", languageRoot);
  const siteRoot = new URL("../", versionRoot);
  const language = languageRoot.href.slice(versionRoot.href.length);

  // The build has the same pattern, and chooses the target of the root's page in the same way.
  const RELEASE = /^v?\d+([.-](\d+|x|final|ga|release))*$/i;
  const PATIENCE_MILLIS = 15_000;

  // On a slow line the reader may choose again before the answer has come.
  let chosenLink;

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

  // Gives the address if a page is there. It fails if the server does not say.
  const ifExists = async (url) => {
    // Some servers list a folder that has no page.
    const file = url.endsWith("/") ? `${url}index.html` : url;
    const response = await fetch(file, { method: "HEAD", signal: AbortSignal.timeout(PATIENCE_MILLIS) });
    // S3 answers 403 for a missing file.
    if (!response.ok && ![403, 404, 410].includes(response.status)) throw new Error(response.statusText);
    return response.ok ? url : null;
  };

  // The first address is usually right. The others are asked together, so that a slow line is waited for only twice.
  const firstExisting = async ([likeliest, ...others]) => {
    if (await ifExists(likeliest)) return likeliest;
    const answers = others.map(ifExists);
    // A failure that comes after the page is found is no error.
    Promise.allSettled(answers);
    for (const answer of answers) {
      if (await answer) return answer;
    }
    return null;
  };

  // Looks for the page, also under its former addresses, in the reader's language and then in the original.
  const lookIn = async (root) => {
    const homes = [...new Set([root + language, root])];
    const paths = [data.page, ...data.formerly].flatMap(spellings);
    const page = await firstExisting(homes.flatMap((home) => paths.map((path) => home + path)));
    return page ? { page } : { home: (await ifExists(homes[0])) ?? root };
  };

  // It is said here, because the other version may have been built by a tool that cannot say it.
  const tellOfMissingPage = (link, title, home) => {
    link.parentElement.querySelector(".version-lacks-page")?.remove();
    const toHome = element("a", { href: home }, data.toHome);
    const text = data.lacksPage.replace("{version}", () => `\u2068${title}\u2069`);
    link.after(element("div", { className: "version-lacks-page", role: "alert", dir: "auto" }, text, " ", toHome));
    link.closest("details")?.dispatchEvent(new Event("toggle"));
    toHome.focus();
  };

  // The other version is asked only when the reader shows an interest in it.
  const linkTo = (folder, title, ...content) => {
    const root = `${siteRoot}${encodeURIComponent(folder)}/`;
    // This is also where the reader goes if the server does not answer.
    const guess = root + language + spellings(data.page)[0];
    const link = element("a", { href: guess }, ...content);
    let lookup;
    const aim = async () => {
      const found = await (lookup ??= lookIn(root)).catch(() => {
        lookup = null;
        return { page: guess };
      });
      link.href = found.home ?? found.page + location.hash;
      return found;
    };
    link.addEventListener("pointerenter", aim);
    link.addEventListener("focus", aim);
    link.addEventListener("click", async (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
      event.preventDefault();
      chosenLink = link;
      link.ariaBusy = true;
      const { home } = await aim();
      link.ariaBusy = null;
      if (chosenLink !== link) return;
      if (home) return tellOfMissingPage(link, title, home);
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
        const link = linkTo(folder, version.title, element("bdi", {}, version.title));
        if (version.aliases.length) link.append(" ", element("small", {}, version.aliases.join(", ")));
        if (version === own) link.setAttribute("aria-current", "true");
        return element("li", {}, link);
      });
    const summary = element("summary", {}, element("span", { dir: "auto" }, own.title));
    summary.setAttribute("aria-label", `${data.label}: ${own.title}`);
    return element("details", { className: "header-menu version-menu" }, summary, element("ul", {}, ...items));
  };

  const noticeOf = (isOlder, current, currentTitle) => {
    // Its words may be English on a right-to-left page.
    const notice = element("div", { className: "version-notice", role: "note", dir: "auto" });
    if (data.notice) notice.innerHTML = data.notice;
    else notice.append(isOlder ? data.older : data.upcoming);
    for (const link of notice.querySelectorAll("a[href]")) link.href = new URL(link.getAttribute("href"), versionRoot);
    if (!notice.querySelector("a")) notice.append(" ", linkTo(current, currentTitle, data.toCurrent));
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
      const currentVersion = versions.find(({ folders }) => folders.includes(current));
      const isOlder = versions.indexOf(own) > versions.indexOf(currentVersion);
      menu.classList.add("not-current");
      (document.querySelector("main") ?? document.body).prepend(noticeOf(isOlder, current, currentVersion.title));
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
