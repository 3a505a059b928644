// In VS Code: takes updates from the extension, and keeps in step with the editor.

/**
 * @typedef {{ type: "update", update: Update } | { type: "halted", reason: string }
 *   | { type: "scroll" | "cursor", line: number }} FromEditor
 */

/** For so long after the editor has moved the page, the page's scrolling is only the echo. */
const ECHO_MS = 300;

/** The page is denser than XML, so the editor's first line stands lower, with its heading above. */
const depthOfFirstLine = () => innerHeight / 4;

if (typeof acquireVsCodeApi === "function") followEditor(acquireVsCodeApi());

/** @param {{ postMessage(message: object): void }} editor */
function followEditor(editor) {
  let movedAt = 0;
  let cursor = -1;
  document.body.classList.add("in-editor");

  addEventListener("message", (/** @type {MessageEvent<FromEditor>} */ { data }) => {
    movedAt = Date.now();
    if (data.type === "update") {
      receive(data.update, () => {
        movedAt = Date.now();
        markCurrent(partAt(cursor));
      });
    } else if (data.type === "halted") {
      halt(data.reason);
    } else if (data.type === "scroll") {
      scrollTo(0, topOfLine(data.line) - depthOfFirstLine());
    } else {
      cursor = data.line;
      const part = partAt(cursor);
      markCurrent(part);
      if (part && !isInSight(part)) part.scrollIntoView({ block: "center" });
    }
  });

  addEventListener("scroll", () => {
    if (Date.now() - movedAt < ECHO_MS) return;
    editor.postMessage({ type: "scrolled", line: scrollY > 0 ? lineAt(depthOfFirstLine()) : 0 });
  });

  document.addEventListener("click", ({ target }) => {
    if (!(target instanceof Element)) return;
    const model = target.getAttribute("data-model");
    const isSelecting = target.tagName !== "BUTTON" && getSelection()?.isCollapsed === false;
    const link = target.closest("a");
    if (link?.hash && link.closest("nav")) {
      document.getElementById(link.hash.slice(1))?.focus({ preventScroll: true });
    } else if (model !== null) {
      editor.postMessage({ type: "show3d", line: lineOf(target), model });
    } else if (!link && !isSelecting && target.closest("#head, .specification")) {
      editor.postMessage({ type: "source", line: lineOf(target) });
    }
  });

  editor.postMessage({ type: "ready" });
}
