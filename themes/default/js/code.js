// Code blocks: highlighting, numbered and marked lines, and the copy button.
{
  const { all, data, make } = anymarkTheme;
  const LONGEST_HIGHLIGHTED = 200_000;
  const grammars = new Map(data.languages?.split(" ").map((pair) => pair.split("=")));
  const blocks = all("article pre > code:not(.language-mermaid, .language-math)");
  const announcer = document.body.appendChild(make("span", { class: "skip", role: "status" }));

  const grammarOf = (code) => grammars.get(/(?:^| )language-(\S+)/.exec(code.className)?.[1].toLowerCase());

  // Each line closes the elements that are open at its end, and the next opens them again.
  const splitIntoLines = (code) => {
    const lines = [make("span", { class: "line" })];
    const copy = (node, wrap) => {
      if (node.nodeType !== Node.TEXT_NODE) {
        const inside = (child) => wrap(node.cloneNode().appendChild(child).parentNode);
        return node.childNodes.forEach((child) => copy(child, inside));
      }
      for (const piece of node.data.split(/(?<=\n)/)) {
        lines.at(-1).append(wrap(new Text(piece)));
        if (piece.endsWith("\n")) lines.push(make("span", { class: "line" }));
      }
    };
    code.childNodes.forEach((node) => copy(node, (child) => child));
    return lines.filter((line) => line.textContent);
  };

  const decorate = (code) => {
    const { firstLine, markedLines } = code.parentElement.dataset;
    if (!firstLine && !markedLines) return;
    const ranges = (markedLines ?? "").split(/\s+/).map((range) => range.split("-").map(Number));
    const lines = splitIntoLines(code);
    code.replaceChildren();
    lines.forEach((line, i) => {
      if (ranges.some(([from, to = from]) => i + 1 >= from && i + 1 <= to)) line.classList.add("marked");
      if (firstLine) line.dataset.number = Number(firstLine) + i;
      code.append(line);
    });
    code.style.setProperty("--digits", `${lines.at(-1)?.dataset.number?.length ?? 0}ch`);
  };

  // Of a shell session, only the commands are worth pasting.
  const textToCopy = (code) => {
    const commands = grammarOf(code) === "shell" && code.textContent.match(/(?<=^\$ )(.*\\\n)*.*/gm);
    return commands && !code.textContent.includes("<<") ? commands.join("\n") : code.textContent.replace(/\n$/, "");
  };

  // The clipboard's own interface is missing on plain HTTP.
  const writeClipboard = async (text) => {
    try {
      await navigator.clipboard.writeText(text);
      return true;
    } catch {
      const fill = (event) => {
        event.clipboardData.setData("text/plain", text);
        event.preventDefault();
      };
      addEventListener("copy", fill, { once: true });
      const isCopied = document.execCommand("copy");
      removeEventListener("copy", fill);
      return isCopied;
    }
  };

  for (const code of blocks) {
    const button = make("button", { class: "copy-button icon-button", title: data.copy, "aria-label": data.copy });
    const showCopied = (isCopied) => {
      button.classList.toggle("copied", isCopied);
      announcer.textContent = isCopied ? data.copied : "";
    };
    button.addEventListener("click", async () => {
      showCopied(await writeClipboard(textToCopy(code)));
      setTimeout(showCopied, 2000, false);
    });
    code.after(button);
  }

  const plain = blocks.filter((code) => !code.firstElementChild && code.textContent.length < LONGEST_HIGHLIGHTED);
  blocks.forEach(decorate);

  // The libraries' scripts come after this one.
  addEventListener("DOMContentLoaded", () => {
    for (const code of plain) {
      const language = grammarOf(code);
      if (language && window.hljs?.getLanguage?.(language)) {
        code.innerHTML = hljs.highlight(code.textContent, { language, ignoreIllegals: true }).value;
        decorate(code);
      }
    }
  });
}
