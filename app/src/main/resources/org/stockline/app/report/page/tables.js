// Sorts a table by any column, filters a long one by any text, opens its items, and keeps its headings in view.
"use strict";

/**
 * @typedef {object} Row
 * @property {string} text what a search looks in, in lower case, with the row's name as its first line
 * @property {number[]} tags the filters that show it
 * @property {(column: number) => number | string | null} rank what it sorts by; null where it has no figure
 * @property {() => HTMLTableRowElement[]} draw gives the same elements each time, so an open row stays open
 */

(() => {
  const FIRST_ROWS = 15;
  const MORE_ROWS = 200;
  const FEW_ROWS = 5;
  const words = new Intl.Collator("en", { numeric: true });

  /** @param {string} text @returns {number | null} the first figure in it */
  const firstFigure = (text) => {
    const number = parseFloat(text.replaceAll(",", "").replace("−", "-"));
    return Number.isNaN(number) ? null : number;
  };

  /** Has the charts and the scrolling boxes fit themselves anew, as when a fold opens. @param {Element} part */
  const changed = (part) => part.dispatchEvent(new Event("toggle"));

  /**
   * Makes a row's name the button that opens its panel. The panel repeats the rows below, so it takes their place.
   * @param {HTMLTableRowElement} row @param {HTMLTableRowElement[]} below @param {number} number the panel's
   * @returns {Row["draw"]}
   */
  const makeOpenable = (row, below, number) => {
    const heading = row.cells[0];
    const button = create("button", { type: "button", className: "opener", ariaExpanded: "false" });
    // A failed row may have no code.
    button.append(heading.firstChild?.nodeValue?.trim() ? heading.firstChild : "(no code)");
    heading.prepend(button, " ");
    const panel = create("tr", { className: "panel-row" });
    const rest = () => (button.ariaExpanded === "true" ? [panel] : below);
    button.addEventListener("click", async () => {
      rest().forEach((other) => other.remove());
      button.ariaExpanded = String(button.ariaExpanded !== "true");
      row.after(...rest());
      if (!panel.cells.length) {
        panel.appendChild(create("td", { colSpan: row.cells.length })).append(await itemPanel(number));
      }
      changed(row);
    });
    return () => [row, ...rest()];
  };

  /** @param {HTMLTableElement} table @returns {Row[]} */
  const writtenRows = (table) => [...table.tBodies[0].rows].map((row) => ({
    text: [...row.cells].map((cell) => cell.textContent).join("\n").toLowerCase(),
    tags: [],
    rank: (column) => {
      const cell = row.cells[column];
      if (cell.dataset.rank) return Number(cell.dataset.rank);
      return cell.classList.contains("figure") ? null : cell.textContent;
    },
    draw: row.dataset.panel ? makeOpenable(row, [], Number(row.dataset.panel)) : () => [row],
  }));

  /**
   * The rows of a very long table come as data, with their figures already written: see HtmlTable.LazyRow.
   * @param {[string, string, string, string, string, number[], string[]][]} data
   * @param {HTMLCollection} headings whose classes the cells take @returns {Row[]}
   */
  const lazyRows = (data, headings) => data.map(([name, detail, badge, alert, note, tags, figures], number) => {
    const part = (tag, className, textContent) => (textContent ? [" ", create(tag, { className, textContent })] : []);
    const build = () => {
      const heading = create("th", { scope: "row", textContent: name });
      heading.append(...part("span", "badge", badge), ...part("span", "detail", detail));
      const row = create("tr");
      row.append(heading, ...figures.map((figure, column) => {
        const [proposed, today] = figure.split("\n");
        const [value, halfWidth] = proposed.split(" ± ");
        const cell = create("td", { className: headings[column + 1].className, textContent: value || "–" });
        cell.append(...part("small", "", halfWidth && `± ${halfWidth}`), ...part("span", "detail", today));
        return cell;
      }));
      if (!alert && !note) return makeOpenable(row, [], number);
      // A note gets the table's whole width, in a row of its own.
      const text = create("span", { className: "detail note" });
      text.append(...part("b", "", alert && "To review:"), ` ${alert} ${note}`);
      const below = create("tr", { className: "note-row" });
      below.appendChild(create("td", { colSpan: figures.length + 1 })).append(text);
      return makeOpenable(row, [below], number);
    };
    let draw;
    return {
      text: [name, detail, badge, alert, note].join("\n").toLowerCase(),
      tags,
      rank: (column) => (column === 0 ? name : firstFigure(figures[column - 1])),
      draw: () => (draw ??= build())(),
    };
  });

  /** @param {HTMLTableElement} table @param {Row[]} rows @param {() => void} update */
  const makeSortable = (table, rows, update) => {
    const headings = [...table.tHead.rows[0].cells];
    headings.forEach((heading, column) => {
      const button = create("button", { type: "button", textContent: heading.textContent });
      heading.replaceChildren(button);
      button.addEventListener("click", () => {
        const before = heading.getAttribute("aria-sort");
        const figures = heading.classList.contains("figure");
        // Figures start with the largest, and text with A. Rows without a figure stay last.
        const sign = (before ? before === "ascending" : figures) ? -1 : 1;
        headings.forEach((other) => other.removeAttribute("aria-sort"));
        heading.setAttribute("aria-sort", sign < 0 ? "descending" : "ascending");
        const ranks = new Map(rows.map((row) => [row, row.rank(column)]));
        rows.sort((one, other) => {
          const [a, b] = [ranks.get(one), ranks.get(other)];
          return (a === null) - (b === null) || sign * (figures ? a - b : words.compare(a, b));
        });
        update();
      });
    });
  };

  /**
   * Only the visible rows are in the document, which keeps it quick.
   * @param {HTMLTableElement} table @param {Row[]} rows @param {string[]} tags the names of the filters
   * @returns {() => void} the function that brings the visible rows up to date
   */
  const makeSearchable = (table, rows, tags) => {
    const label = table.dataset.searchable || "Filter rows";
    const search = create("input", { type: "search", placeholder: label, ariaLabel: label });
    const filter = create("select", { ariaLabel: "Rows to show" });
    filter.append(new Option("All rows", ""), ...tags.map((name, index) => new Option(name, index)));
    const status = create("span", { role: "status" });
    const onPaper = create("span", { className: "on-paper" });
    const more = create("button", { type: "button" });
    const unfilter = create("button", { type: "button", className: "unfilter", textContent: "Clear the filter" });
    const controls = create("div", { className: "controls" });
    controls.append(search, ...(tags.length ? [filter] : []), status, onPaper, more, unfilter);
    table.parentElement.before(controls);

    let most = FIRST_ROWS;
    const update = () => {
      const sought = search.value.trim();
      const wanted = sought.toLowerCase().split(/\s+/);
      const tag = tags[filter.value];
      const matches = rows.filter((row) => wanted.every((word) => row.text.includes(word)));
      const found = matches.filter((row) => !tag || row.tags.includes(Number(filter.value)));
      // A code typed in full comes first, however many longer codes contain it.
      const code = `${sought.toLowerCase()}\n`;
      if (sought) found.sort((a, b) => b.text.startsWith(code) - a.text.startsWith(code));
      table.tBodies[0].replaceChildren(...found.slice(0, most).flatMap((row) => row.draw()));

      const hidden = sought ? matches.length - found.length : 0;
      const count = `${format.whole(Math.min(found.length, most))} of ${format.whole(found.length)}`;
      const remarks = [
        hidden && `The filter “${tag}” hides ${format.whole(hidden)} ${hidden === 1 ? "match" : "matches"}.`,
        sought && table.dataset.elsewhere,
      ].filter(Boolean).join(" ");
      const shown = found.length ? `${count} ${sought || tag ? "matching rows" : "rows"}` : "No row matches";
      status.textContent = remarks || !found.length ? `${shown}. ${remarks}`.trim() : shown;
      const sorted = table.tHead.querySelector("[aria-sort]");
      onPaper.textContent = [
        tag && `Filter: ${tag}.`,
        sought && `Search: “${sought}”.`,
        sorted && `Sorted by: ${sorted.textContent}, ${sorted.ariaSort}.`,
      ].filter(Boolean).join(" ");

      for (const [button, needed] of [[more, found.length > most], [unfilter, hidden > 0]]) {
        // A button that went away would take the keyboard's place with it.
        if (!needed && document.activeElement === button) search.focus({ preventScroll: true });
        button.hidden = !needed;
      }
      more.textContent = found.length - most > MORE_ROWS ? `Show ${MORE_ROWS} more` : "Show all";
      changed(table);
    };
    search.addEventListener("input", update);
    filter.addEventListener("change", update);
    more.addEventListener("click", () => {
      most += MORE_ROWS;
      update();
    });
    unfilter.addEventListener("click", () => {
      filter.value = "";
      update();
    });
    return update;
  };

  /** A table that is too wide scrolls in its own box, which the keyboard must be able to reach. @param {HTMLElement} box */
  const fit = (box) => {
    const fits = box.querySelector("table").offsetWidth <= box.offsetWidth + 1;
    box.classList.toggle("fits", fits);
    if (fits) box.removeAttribute("tabindex");
    else box.tabIndex = 0;
  };

  for (const table of document.querySelectorAll("table")) {
    const data = "lazy" in table.dataset && JSON.parse(table.parentElement.nextElementSibling.textContent);
    // Reading the rows gives them their buttons, which a table that does not sort needs too.
    const [rows, tags] = data ? [lazyRows(data.rows, table.tHead.rows[0].cells), data.tags] : [writtenRows(table), []];
    if (!("sortable" in table.dataset)) continue;
    const drawAll = () => table.tBodies[0].replaceChildren(...rows.flatMap((row) => row.draw()));
    const update = "searchable" in table.dataset && rows.length > FEW_ROWS ? makeSearchable(table, rows, tags) : drawAll;
    makeSortable(table, rows, update);
    update();
  }

  const fitAll = () => document.querySelectorAll(".scroll").forEach(fit);
  addEventListener("resize", fitAll);
  addEventListener("toggle", fitAll, true);
  fitAll();
})();
