// Sorts a table by any column, and filters a long one by any text.
"use strict";

(() => {
  const FIRST_ROWS = 15;
  const FEW_ROWS = 5;
  const words = new Intl.Collator("en", { numeric: true });
  const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

  const compare = (a, b) =>
    (a.dataset.rank && b.dataset.rank ? a.dataset.rank - b.dataset.rank : words.compare(a.textContent, b.textContent));

  const makeSortable = (table, afterSorting) => {
    const headings = [...table.tHead.rows[0].cells];
    headings.forEach((heading, column) => {
      const button = create("button", { type: "button", textContent: heading.textContent });
      heading.replaceChildren(button);
      button.addEventListener("click", () => {
        const before = heading.getAttribute("aria-sort");
        // Figures start with the largest, and text with A.
        const descending = before ? before === "ascending" : heading.classList.contains("figure");
        headings.forEach((other) => other.removeAttribute("aria-sort"));
        heading.setAttribute("aria-sort", descending ? "descending" : "ascending");
        const lacksFigure = (row) => heading.classList.contains("figure") && !row.cells[column].dataset.rank;
        const rows = [...table.tBodies[0].rows].sort((a, b) =>
          lacksFigure(a) - lacksFigure(b) || (descending ? -1 : 1) * compare(a.cells[column], b.cells[column]));
        table.tBodies[0].append(...rows);
        afterSorting();
      });
    });
  };

  // Returns the function that brings the visible rows up to date.
  const makeSearchable = (table) => {
    const filter = create("input", { type: "search", placeholder: "Filter rows", ariaLabel: "Filter rows" });
    const count = create("span", { role: "status" });
    const more = create("button", { type: "button", textContent: "Show all" });
    const controls = create("div", { className: "controls" });
    controls.append(filter, count, more);
    table.parentElement.before(controls);

    let most = FIRST_ROWS;
    const update = () => {
      const wanted = filter.value.trim().toLowerCase();
      let matches = 0;
      for (const row of table.tBodies[0].rows) {
        const found = [...row.cells].some((cell) => cell.textContent.toLowerCase().includes(wanted));
        row.hidden = !found || ++matches > most;
      }
      count.textContent = `${format.whole(Math.min(matches, most))} of ${format.whole(matches)} ${wanted && "matching "}rows`;
      more.hidden = matches <= most;
    };
    filter.addEventListener("input", update);
    more.addEventListener("click", () => {
      most = Infinity;
      update();
    });
    update();
    return update;
  };

  for (const table of document.querySelectorAll("table")) {
    const searchable = "searchable" in table.dataset && table.tBodies[0].rows.length > FEW_ROWS;
    const update = searchable ? makeSearchable(table) : () => {};
    if ("sortable" in table.dataset) makeSortable(table, update);
  }
})();
