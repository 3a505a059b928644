// Filters the report, and shows the rows of a long table a page at a time.
{
  const FIRST_ROWS = Number(document.body.dataset.firstRows);
  const MORE_ROWS = 500;

  /**
   * @param {ParentNode} parent
   * @param {string} selector
   */
  const find = (parent, selector) => /** @type {HTMLElement} */ (parent.querySelector(selector));

  /**
   * A cell of the data is a text, or the index of one that many rows share.
   * @typedef {{shared: string[], rows: (string | number)[][], newRows: number[]}} Data
   * @param {HTMLElement} element
   */
  const readRows = (element) => {
    /** @type {unknown} */
    const data = JSON.parse(find(element, "script").textContent);
    const { shared, rows, newRows } = /** @type {Data} */ (data);
    const news = new Set(newRows);
    return rows.map((row, index) => ({
      cells: row.map((cell) => (typeof cell === "string" ? cell : (shared[cell] ?? ""))),
      isNew: news.has(index),
    }));
  };

  /**
   * Gives a function that shows a table's rows which pass the filter, and says whether any of its
   * elements may pass it. One that is not listed may, so a table that leaves some out stays.
   * @param {HTMLElement} element
   */
  const table = (element) => {
    const button = find(element, "button");
    const body = /** @type {HTMLTableSectionElement} */ (find(element, "tbody"));
    const leftOut = element.querySelector(".left-out");
    const all = readRows(element);
    let matching = all;
    /** @param {number} count */
    const append = (count) => {
      for (const row of matching.slice(body.rows.length, body.rows.length + count)) {
        const line = body.insertRow();
        line.classList.toggle("new", row.isNew);
        for (const cell of row.cells) line.insertCell().textContent = cell;
      }
      const shown = `Showing ${body.rows.length} of ${matching.length}${leftOut ? " listed" : ""}.`;
      find(element, ".shown").textContent = matching.length ? shown : "No listed row matches.";
      button.hidden = body.rows.length === matching.length;
    };
    button.addEventListener("click", () => {
      append(MORE_ROWS);
    });
    return (/** @type {string} */ word, /** @type {boolean} */ mustBeNew) => {
      const holdsWord = (/** @type {string} */ cell) => cell.toLowerCase().includes(word);
      matching = all.filter((row) => (row.isNew || !mustBeNew) && row.cells.some(holdsWord));
      body.replaceChildren();
      append(FIRST_ROWS);
      const mayHoldMore = leftOut !== null && (!mustBeNew || leftOut.hasAttribute("data-has-new"));
      find(element, "table").hidden = matching.length === 0;
      element.hidden = matching.length === 0 && !mayHoldMore;
      return !element.hidden;
    };
  };

  const sections = [...document.querySelectorAll("section")].map((element) => ({
    element,
    text: find(element, "header").textContent.toLowerCase(),
    summaryRow: find(document, `a[href="#${element.id}"]`).closest("tr"),
    tables: [...element.querySelectorAll("div")].map(table),
  }));
  const filter = /** @type {HTMLInputElement} */ (find(document, "#filter"));
  const onlyFailed = /** @type {HTMLInputElement} */ (find(document, "#only-failed"));
  const onlyNew = /** @type {HTMLInputElement} */ (find(document, "#only-new"));

  const update = () => {
    const word = filter.value.trim().toLowerCase();
    document.querySelector("#caution")?.toggleAttribute("hidden", !word && !onlyNew.checked);
    for (const { element, text, summaryRow, tables } of sections) {
      const isNamed = text.includes(word);
      const shown = tables.map((show) => show(isNamed ? "" : word, onlyNew.checked));
      const isWanted = shown.includes(true) || (isNamed && !onlyNew.checked);
      const isFine = element.dataset.status === "pass";
      element.hidden = !isWanted || (onlyFailed.checked && isFine);
      summaryRow?.toggleAttribute("hidden", element.hidden);
    }
  };

  const tools = find(document, ".tools");
  tools.hidden = false;
  tools.addEventListener("input", update);
  tools.addEventListener("submit", (event) => {
    event.preventDefault();
  });
  update();
}
