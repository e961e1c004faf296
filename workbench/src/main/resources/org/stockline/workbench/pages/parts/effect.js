// What a change would do, before it is saved.
import { tags } from "../core/dom.js";
import { count, itemName, money, signed } from "../core/words.js";
import { failure } from "./message.js";
import { dataTable, detail, figures } from "./table.js";

const { div, p, progress } = tags;

/** @param {number} change */
const points = (change) => `${(Math.abs(change) * 100).toFixed(2).replace(/^/, change < 0 ? "−" : "")} points`;

/** @type {[string, (summary: Summary) => number | undefined, (value: number) => string, (change: number) => string][]} */
const TOTALS = [
  ["Fill rate by units", (summary) => summary.promisedFillRate, format.percent, points],
  ["Fill rate by value", (summary) => summary.promisedFillRateByValue, format.percent, points],
  ["Stock value", (summary) => summary.proposed?.stockValue, money, money],
  ["Cost a year", (summary) => summary.proposed?.costPerYear, money, money],
  ["To buy now", (summary) => summary.purchasesNow, money, money],
];

/** @param {Preview} preview */
function totals({ before, after }) {
  const rows = TOTALS.flatMap(([name, of, write, writeChange]) => {
    const [now, then] = [of(before), of(after)];
    if (now === undefined || then === undefined) return [];
    return [[name, write(now), write(then), write(now) === write(then) ? "none" : signed(then - now, writeChange)]];
  });
  return dataTable(
    "Effect on the totals",
    ["All items", "Before", "After", "Change"].map((heading, at) => ({
      heading,
      cell: (/** @type {string[]} */ row) => row[at],
      class: at ? "figure" : undefined,
    })),
    rows,
  );
}

/** @param {Preview} preview @param {number} most */
export function movedItems({ items, moved }, most) {
  /** @param {string} heading @param {string} key */
  const column = (heading, key) =>
    figures(heading, (/** @type {Preview["items"][0]} */ { before, after }) => {
      const [was, is] = [before?.figures[key].text, after.figures[key].text];
      return [is, was !== is && detail(`from ${was || "none"}`)];
    });
  const shown = items.slice(0, most);
  return div(
    p(
      { class: "footnote" },
      moved ? `The levels of ${count(moved, "item")} would move.` : "No item's levels would move.",
      moved > shown.length && ` The first ${shown.length} are shown.`,
    ),
    shown.length > 0 &&
      dataTable(
        "Effect on the items",
        [
          { heading: "Item", cell: ({ after }) => [itemName(after), detail(after.status === "error" && after.note)] },
          column("Min", "min"),
          column("Max", "max"),
          column("Fill rate", "fillRate"),
          column("Stock value", "stockValue"),
        ],
        shown,
      ),
  );
}

/** @param {{busy: boolean, progress?: number}} preview */
export const working = (preview) =>
  preview.busy &&
  p(
    { class: "row" },
    "Working out the effect…",
    progress({ "aria-label": "Effect", value: preview.progress || undefined }),
  );

/** @param {Answer<Preview> & {progress?: number}} preview */
export const effect = (preview) =>
  div(
    { class: "effect", "aria-live": "polite" },
    working(preview),
    failure(preview.problem),
    preview.answer && [totals(preview.answer), movedItems(preview.answer, 5)],
  );
