// A topic of the plan's summary, as a fold.
import { tags } from "../core/dom.js";
import { plain } from "../core/words.js";
import { dataTable, detail, figures } from "../parts/table.js";

const { details, li, p, span, summary, ul } = tags;

/** @typedef {Section["tables"][0]["rows"][0]} Row */

/** @param {Section["tables"][0]} table @param {string} title */
function figureTable({ headings, rows }, title) {
  const labels = new Map(rows.flatMap((row) => row.figures.map(({ key, label }) => [key, label])));
  /** @param {Row} row @param {string} key */
  const cell = (row, key) => {
    const figure = row.figures.find((one) => one.key === key);
    return figure && [figure.text, detail(figure.todayText && `today ${figure.todayText}`)];
  };
  return dataTable(
    title,
    [
      { heading: headings[0], cell: (row) => [span({ class: row.style }, plain(row.name)), detail(plain(row.remark))] },
      ...[...labels].map(([key, label]) => figures(label, (/** @type {Row} */ row) => cell(row, key))),
    ],
    rows,
  );
}

/** @param {Section} section */
export const summarySection = ({ key, title, marks, findings, explanation, tables, notes }) =>
  details(
    { key, class: "topic" },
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
    tables.filter(({ rows }) => rows.length).map((table) => figureTable(table, title)),
    notes.map((note) => p({ class: "footnote" }, plain(note))),
  );
