// A topic of the plan's summary, as a fold.
import { tags } from "../core/dom.js";
import { linkTo } from "../core/route.js";
import { plain } from "../core/words.js";
import { dataTable, detail, figures, tiles } from "../parts/table.js";

const { a, details, li, p, span, summary, ul } = tags;

/** @typedef {Section["tables"][0]["rows"][0]} Row */

/** @param {Section["tables"][0]} table @param {string} title */
function figureTable({ key, headings, rows }, title) {
  if (!headings.length) return tiles(rows.map((row) => [row.name, row.figures[0].text, plain(row.remark)]));
  /** @param {Row["figures"][0]} [figure] */
  const cell = (figure) => figure && [figure.text, detail(figure.todayText && `today ${figure.todayText}`)];
  return dataTable(
    title,
    [
      {
        heading: headings[0],
        cell: (row) => [
          key === "causes" || key === "remarks"
            ? a({ href: linkTo("items", { view: "all", cause: row.figures[0].key }) }, plain(row.name))
            : span({ class: row.style === "plain" ? "" : row.style }, plain(row.name)),
          detail(plain(row.remark)),
        ],
      },
      ...headings.slice(1).map((heading, at) => figures(heading, (/** @type {Row} */ row) => cell(row.figures[at]))),
    ],
    rows,
  );
}

/** @param {Section} section */
export const summarySection = ({ key, title, marks, findings, explanation, tables, notes }) =>
  details(
    { key, id: key, class: "topic" },
    summary(
      title,
      marks.map((mark) => span(mark)),
    ),
    findings.length > 0 &&
      ul(
        { class: "plain" },
        findings.map((finding) => li(plain(finding))),
      ),
    explanation && p({ class: "aside" }, plain(explanation)),
    tables.map((table) => figureTable(table, title)),
    notes.map((note) => p({ class: "footnote" }, plain(note))),
  );
