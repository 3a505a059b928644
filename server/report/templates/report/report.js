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
   * The data has the reasons, and for each element its cells and the index of its reason.
   * @param {HTMLElement} element
   */
  const readRows = (element) => {
    /** @type {unknown} */
    const data = JSON.parse(find(element, "script").textContent);
    const [reasons, rows] = /** @type {[string[], string[][]]} */ (data);
    return rows.map((row) => [...row.slice(0, 4), reasons[Number(row[4])] ?? ""]);
  };

  /**
   * Gives a function that shows a table's rows which hold a word, and says how many there are.
   * @param {HTMLElement} element
   */
  const table = (element) => {
    const button = find(element, "button");
    const body = /** @type {HTMLTableSectionElement} */ (find(element, "tbody"));
    const all = readRows(element);
    let matching = all;
    /** @param {number} count */
    const append = (count) => {
      for (const row of matching.slice(body.rows.length, body.rows.length + count)) {
        const line = body.insertRow();
        for (const cell of row) line.insertCell().textContent = cell;
      }
      find(element, ".shown").textContent = `Showing ${body.rows.length} of ${matching.length}.`;
      button.hidden = body.rows.length === matching.length;
    };
    button.addEventListener("click", () => {
      append(MORE_ROWS);
    });
    return (/** @type {string} */ word) => {
      const holdsWord = (/** @type {string} */ cell) => cell.toLowerCase().includes(word);
      matching = word ? all.filter((row) => row.some(holdsWord)) : all;
      body.replaceChildren();
      append(FIRST_ROWS);
      element.hidden = matching.length === 0;
      return matching.length;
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

  const update = () => {
    const word = filter.value.trim().toLowerCase();
    for (const { element, text, summaryRow, tables } of sections) {
      const isNamed = text.includes(word);
      const found = tables.reduce((sum, show) => sum + show(isNamed ? "" : word), 0);
      const isFine = element.dataset.status === "pass";
      element.hidden = (!isNamed && found === 0) || (onlyFailed.checked && isFine);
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
