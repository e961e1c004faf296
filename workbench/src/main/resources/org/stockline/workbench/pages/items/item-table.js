// A page of the list: today's figures beside the proposed ones, in columns that sort.
import { action, tags } from "../core/dom.js";
import { amend, linkToItem } from "../core/route.js";
import { DECISIONS, itemName, plain } from "../core/words.js";
import { dataTable, detail } from "../parts/table.js";

const { a, div, input, span } = tags;

/** @param {ItemKey} item */
export const keyOf = ({ sku, location }) => JSON.stringify([sku, location]);

/** @param {Item} item */
export const decisionBadge = ({ decision, status }) =>
  status === "error"
    ? span({ class: "badge failed" }, "Not planned")
    : decision !== "open" && span({ class: `badge ${decision}` }, DECISIONS[decision]);

/** The arrow keys move from row to row. @param {KeyboardEvent} event */
function moveByArrow(event) {
  const row = /** @type {HTMLElement} */ (event.currentTarget);
  const next = { ArrowDown: row.nextElementSibling, ArrowUp: row.previousElementSibling }[event.key];
  const same = next?.querySelector(/** @type {HTMLElement} */ (event.target).tagName);
  if (!(same instanceof HTMLElement)) return;
  event.preventDefault();
  same.focus();
}

/**
 * @param {object} list
 * @param {Item[]} list.items
 * @param {Query} list.query
 * @param {ItemKey} [list.open]
 * @param {(item: Item) => boolean} list.isTicked
 * @param {(items: Item[], on: boolean) => void} list.tick
 */
export function itemTable({ items, query, open, isTicked, tick }) {
  /** Figures start with the largest, and names with the first. @param {string} label @param {string} key */
  const sortable = (label, key) => {
    const descending = query.sort === key ? !query.descending : key !== "sku";
    return {
      heading: action(label, () =>
        amend({ sort: key, descending: descending ? "true" : undefined, offset: undefined }),
      ),
      sorted:
        query.sort === key
          ? /** @type {"ascending" | "descending"} */ (query.descending ? "descending" : "ascending")
          : undefined,
    };
  };
  /** @param {string} label @param {string} key @param {boolean} [isMinor] whether it gives way to an open item */
  const figure = (label, key, isMinor) =>
    (query.sort === key || items.some(({ figures }) => figures[key].text)) && {
      ...sortable(label, key),
      class: isMinor && query.sort !== key ? "figure minor" : "figure",
      cell: (/** @type {Item} */ { figures, previous }) => [
        figures[key].text || (figures[key].todayText && "–"),
        detail(figures[key].todayText && `today ${figures[key].todayText}`),
        query.view === "moved" &&
          (key === "min" || key === "max") &&
          previous &&
          detail(`last plan ${format.whole(previous[key])}`),
      ],
    };
  /** @param {string} label @param {Item[]} some */
  const box = (label, some) =>
    input({
      type: "checkbox",
      "aria-label": label,
      checked: some.every(isTicked),
      onChange: (event) => tick(some, event.currentTarget.checked),
    });
  /** @param {Item} item */
  const name = (item) =>
    div(
      { class: "named" },
      box(`Select ${itemName(item)}`, [item]),
      div(
        a({ href: linkToItem(item, query) }, itemName(item) || `Line ${item.line}`),
        " ",
        decisionBadge(item),
        detail([item.description, item.supplier].filter(Boolean).join(" · ")),
        span({ class: "detail remark" }, plain(item.status === "error" ? item.note : item.review)),
      ),
    );
  const byName = sortable("Item", "sku");
  return dataTable(
    "Items",
    [
      { ...byName, heading: div({ class: "named" }, box("Select this page", items), byName.heading), cell: name },
      figure("At stake", "stake"),
      figure("Min", "min"),
      figure("Max", "max"),
      figure("Fill rate", "fillRate"),
      figure("Stock value", "stockValue", true),
      figure("Change in min", "minChange", true),
      figure("Change in stock", "stockValueChange", true),
      figure("Change in cost", "costChange", true),
      figure("Order now", "orderNow", true),
    ],
    items,
    (item) => ({
      key: `${item.line} ${keyOf(item)}`,
      class: open && keyOf(item) === keyOf(open) ? "open" : "",
      onKeyDown: moveByArrow,
    }),
  );
}
