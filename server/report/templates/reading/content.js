// Applies the server's updates to the page, and knows which source line each part of it shows.
/* exported sections, receive, halt, lineOf, partAt, markCurrent, isInSight, topOfLine, lineAt */

/**
 * @typedef {{ index: number, height: number, entry: string, section: string }} Changed
 * @typedef {object} Update
 * @property {number} revision
 * @property {boolean} isSettled
 * @property {string | null} head
 * @property {number} firstLine
 * @property {number} count
 * @property {number} resizeAt
 * @property {Changed[]} changed
 * @property {number | null} editedLine
 * @typedef {{ element: HTMLElement, entry: HTMLElement, line: number, height: number }} Section
 */

/** An update that waits for results is held so long, so that counts do not blink at each key. */
const PATIENCE_MS = 250;
/** A longer table of contents starts folded. */
const MOST_OPEN_ENTRIES = 60;

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {Section[]} */
const sections = [];
/** @type {Update[]} */
const held = [];
let timer = 0;

/**
 * @param {Update} update
 * @param {() => void} onShown
 */
function receive(update, onShown) {
  const show = () => {
    clearTimeout(timer);
    timer = 0;
    held.splice(0).forEach(apply);
    onShown();
  };
  held.push(update);
  if (update.isSettled || sections.length === 0) show();
  else timer ||= setTimeout(show, PATIENCE_MS);
}

/** @param {string} reason Why the page no longer follows the file. */
function halt(reason) {
  byId("halted").textContent = reason;
  byId("halted").hidden = false;
}

/** @param {Update} update */
function apply({ head, firstLine, count, resizeAt, changed }) {
  byId("halted").hidden = true;
  if (head !== null) {
    byId("head").innerHTML = head;
    document.title = byId("head").querySelector("h1")?.textContent ?? "";
  }
  const wasShort = sections.length <= MOST_OPEN_ENTRIES;
  const isShort = count <= MOST_OPEN_ENTRIES;
  if (isShort !== wasShort) byId("contents").toggleAttribute("open", isShort);
  resize(count, Math.min(resizeAt, sections.length));
  for (const { index, height, entry, section } of changed) {
    const shown = /** @type {Section} */ (sections[index]);
    shown.height = height;
    fill(shown.entry, entry);
    fill(shown.element, section);
  }
  let line = firstLine;
  for (const section of sections) {
    section.line = line;
    line += section.height;
  }
  document.querySelector("nav")?.toggleAttribute("hidden", count === 0);
}

/**
 * @param {number} count
 * @param {number} at
 */
function resize(count, at) {
  for (const { element, entry } of sections.splice(at, Math.max(sections.length - count, 0))) {
    element.remove();
    entry.remove();
  }
  const following = sections.splice(at);
  while (sections.length + following.length < count) {
    const element = document.createElement("section");
    const entry = document.createElement("li");
    element.className = "specification";
    byId("sections").insertBefore(element, following[0]?.element ?? null);
    byId("entries").insertBefore(entry, following[0]?.entry ?? null);
    sections.push({ element, entry, line: 0, height: 0 });
  }
  for (const section of following) sections.push(section);
}

/**
 * The element itself stays, and so do the page's place, the keyboard's, and the current part.
 * @param {HTMLElement} element
 * @param {string} html The server has escaped every text in it.
 */
function fill(element, html) {
  const stops = () => [...element.querySelectorAll("a, button, h2")];
  const focused = document.activeElement;
  const place = focused && element.contains(focused) ? stops().indexOf(focused) : -1;
  const parts = () => [...element.querySelectorAll("header, dd[data-line], tbody[data-line]")];
  const current = parts().findIndex((part) => part.classList.contains("is-current"));
  element.innerHTML = html;
  parts()[current]?.classList.add("is-current");
  const stop = place < 0 ? undefined : stops()[place];
  if (stop instanceof HTMLElement) stop.focus({ preventScroll: true });
}

/**
 * The parts of a section that have a line of their own, in order, after the section itself.
 * @param {Section} section
 */
function partsOf({ element, line }) {
  /** @type {NodeListOf<HTMLElement>} */
  const rows = element.querySelectorAll("dd[data-line], tbody[data-line]");
  const parts = [...rows].map((row) => ({ element: row, line: line + Number(row.dataset.line) }));
  return [{ element, line }, ...parts];
}

/**
 * The places around a section, in order, between which lines and heights are interpolated.
 * @param {number} index -1 stands for the head.
 */
function landmarks(index) {
  const [section, next] = [sections[index], sections[index + 1]];
  const parts = section ? partsOf(section) : [{ element: document.body, line: 0 }];
  const marks = [...parts, ...(next ? [next] : [])].map(({ element, line }) => ({
    line,
    top: element.getBoundingClientRect().top + scrollY,
  }));
  if (section && !next) {
    const { bottom } = section.element.getBoundingClientRect();
    marks.push({ line: section.line + section.height, top: bottom + scrollY });
  }
  return marks;
}

/**
 * @param {number} index
 * @param {"line" | "top"} from
 * @param {"line" | "top"} to
 * @param {number} value
 */
function interpolate(index, from, to, value) {
  const marks = landmarks(index);
  const place = Math.max(marks.findLastIndex((mark) => mark[from] <= value), 0);
  const [before, after] = [marks[place], marks[place + 1]];
  if (!before || !after || after[from] === before[from]) return before?.[to] ?? 0;
  const share = (value - before[from]) / (after[from] - before[from]);
  return before[to] + share * (after[to] - before[to]);
}

/**
 * The index of the last section that passes a test, which holds for all before it too.
 * @param {(section: Section) => boolean} test
 */
function lastWhere(test) {
  let [low, high] = [0, sections.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(/** @type {Section} */ (sections[middle]))) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** @param {number} line */
function topOfLine(line) {
  const index = lastWhere((section) => section.line <= line);
  return interpolate(index, "line", "top", line);
}

/** @param {number} depth How far below the top of the window. */
function lineAt(depth) {
  const index = lastWhere(({ element }) => element.getBoundingClientRect().top <= depth);
  return Math.max(Math.round(interpolate(index, "top", "line", scrollY + depth)), 0);
}

/**
 * The source line of a place in the page.
 * @param {Element} target
 */
function lineOf(target) {
  const section = sections.find(({ element }) => element.contains(target));
  const part = target.closest("[data-line]");
  return (section?.line ?? 0) + Number(part?.getAttribute("data-line") ?? 0);
}

/**
 * The row, or else the heading, that shows a source line.
 * @param {number} line
 */
function partAt(line) {
  const section = sections[lastWhere((candidate) => candidate.line <= line)];
  const part = section && partsOf(section).findLast((candidate) => candidate.line <= line)?.element;
  return part === section?.element ? (part?.querySelector("header") ?? undefined) : part;
}

/** @param {Element | undefined} part */
function markCurrent(part) {
  document.querySelector(".is-current")?.classList.remove("is-current");
  part?.classList.add("is-current");
}

/** @param {Element} part */
function isInSight(part) {
  const { top, bottom } = part.getBoundingClientRect();
  return bottom > 0 && top < innerHeight;
}
