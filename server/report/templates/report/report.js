// Filters the report, and shows the rows of a long table a page at a time.
const firstRows = Number(document.body.dataset.firstRows);
const filter = document.getElementById("filter");
const onlyFailed = document.getElementById("only-failed");

/** Gives a function that shows a table's rows which hold a word, and says how many there are. */
function table(element) {
  const button = element.querySelector("button");
  let all, matching;
  const rows = () => {
    if (!all) {
      const [reasons, elements] = JSON.parse(element.querySelector("script").textContent);
      all = elements.map((row) => [...row.slice(0, 4), reasons[row[4]]]);
    }
    return all;
  };
  const body = element.querySelector("tbody");
  const append = (count) => {
    for (const row of matching.slice(body.rows.length, body.rows.length + count)) {
      const line = body.insertRow();
      for (const cell of row) line.insertCell().textContent = cell;
    }
    element.querySelector(".shown").textContent = `Showing ${body.rows.length} of ${matching.length}.`;
    button.hidden = body.rows.length === matching.length;
  };
  button.addEventListener("click", () => append(500));
  return (word) => {
    matching = word ? rows().filter((row) => row.some((cell) => cell.toLowerCase().includes(word))) : rows();
    body.replaceChildren();
    append(firstRows);
    element.hidden = matching.length === 0;
    return matching.length;
  };
}

const sections = [...document.querySelectorAll(".specification")].map((element) => ({
  element,
  text: element.querySelector("header").textContent.toLowerCase(),
  summaryRow: document.querySelector(`a[href="#${element.id}"]`).closest("tr"),
  tables: [...element.querySelectorAll(".failures")].map(table),
}));

function update() {
  const word = filter.value.trim().toLowerCase();
  for (const { element, text, summaryRow, tables } of sections) {
    const isNamed = text.includes(word);
    const found = tables.reduce((sum, show) => sum + show(isNamed ? "" : word), 0);
    element.hidden = summaryRow.hidden = (!isNamed && found === 0) || (onlyFailed.checked && element.dataset.status === "pass");
  }
}

const tools = document.querySelector(".tools");
tools.hidden = false;
tools.addEventListener("input", update);
tools.addEventListener("submit", (event) => event.preventDefault());
update();
