// Tables, headline figures and paging, in the reports' style.
import { action, tags } from "../core/dom.js";

const { dd, div, dl, dt, span, table, tbody, td, th, thead, tr } = tags;

/**
 * @template T
 * @typedef {object} Column
 * @property {Child} heading
 * @property {(row: T) => Child} cell
 * @property {string} [class] "figure" aligns it to the right
 * @property {"ascending" | "descending"} [sorted]
 */

/**
 * The first column names each row. A table that is wider than the page scrolls, also by keyboard.
 * @template T @param {string} name @param {(Column<T> | false)[]} columns @param {T[]} rows
 * @param {(row: T) => Attributes<HTMLTableRowElement>} [attributes]
 */
export function dataTable(name, columns, rows, attributes = () => ({})) {
  const shown = columns.filter((column) => column !== false);
  return div(
    { class: "scroll", tabIndex: 0, role: "group", "aria-label": name },
    table(
      { "aria-label": name },
      thead(
        tr(
          shown.map((column) =>
            column.heading
              ? th({ scope: "col", class: column.class, "aria-sort": column.sorted }, column.heading)
              : td(),
          ),
        ),
      ),
      tbody(
        rows.map((row) =>
          tr(
            attributes(row),
            shown.map((column, at) =>
              at ? td({ class: column.class }, column.cell(row)) : th({ scope: "row" }, column.cell(row)),
            ),
          ),
        ),
      ),
    ),
  );
}

/** @template T @param {Child} heading @param {(row: T) => Child} cell @returns {Column<T>} */
export const figures = (heading, cell) => ({ heading, cell, class: "figure" });

/** A second line in a cell. @param {Child} text */
export const detail = (text) => text && span({ class: "detail" }, text);

/** @param {([label: string, value: string, remark?: Child] | false | undefined)[]} list */
export const tiles = (list) =>
  dl(
    { class: "tiles" },
    list.map((tile) => tile && div(dt(tile[0]), dd({ class: "value" }, tile[1]), tile[2] && dd(tile[2]))),
  );

export const PAGE_LENGTH = 50;

/** @param {number} offset @param {number} total @param {(offset: number) => void} onOffset */
export function pager(offset, total, onOffset) {
  const end = Math.min(total, offset + PAGE_LENGTH);
  return (
    (total > PAGE_LENGTH || offset > 0) &&
    div(
      { class: "row pager" },
      action("Previous page", () => onOffset(Math.max(0, offset - PAGE_LENGTH)), { disabled: offset === 0 }),
      span(`${format.whole(Math.min(offset + 1, end))} to ${format.whole(end)} of ${format.whole(total)}`),
      action("Next page", () => onOffset(end), { disabled: end >= total }),
    )
  );
}
