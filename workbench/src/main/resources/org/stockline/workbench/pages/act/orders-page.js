// Today's orders by supplier, and transfers by warehouse. Only accepted lines go into a file.
import { action, group, h, tags, useState } from "../core/dom.js";
import { useAnswer } from "../core/hooks.js";
import { linkTo } from "../core/route.js";
import { trySave } from "../core/store.js";
import { count, money, plain } from "../core/words.js";
import { Download } from "../parts/download.js";
import { failure } from "../parts/message.js";
import { tiles } from "../parts/table.js";
import { OrderLines } from "./order-lines.js";

const { a, b, details, div, h1, h2, p, progress, span, summary } = tags;

/** @typedef {Partial<Orders["orders"][0]> & Omit<Orders["transfers"][0], "source"> & {source?: string}} Order */

/** @param {Order} order @returns {number} what its accepted lines lack of the supplier's minimum */
const shortfall = ({ minimumValue = 0, acceptedValue, acceptedLines }) =>
  acceptedLines ? Math.max(0, minimumValue - acceptedValue) : 0;

/** @param {Order} order @returns {number} by how much its accepted lines exceed the supplier's capacity, beyond rounding */
const excess = ({ capacity = Infinity, acceptedSize = 0 }) =>
  acceptedSize > capacity * (1 + 1e-9) ? acceptedSize - capacity : 0;

/** @param {string} label @param {number} value @param {number} limit @param {string} text @param {string | false} warning */
const againstLimit = (label, value, limit, text, warning) =>
  p(
    { class: warning ? "row limit remark" : "row limit", role: "status" },
    progress({ "aria-label": label, max: limit, value }),
    text,
    warning && b(warning),
  );

/** @param {string} kind @param {number} lines @param {Query} only @param {string} [what] */
const downloads = (kind, lines, only, what = "") => [
  h(Download, {
    label: `Download${what} for Excel`,
    request: { name: `${kind}.xlsx`, ...only },
    attributes: { disabled: !lines },
  }),
  h(Download, {
    label: `Download${what} as CSV`,
    request: { name: `${kind}.csv`, ...only },
    attributes: { disabled: !lines },
  }),
];

/** @param {{kind: string, order: Order, startsOpen: boolean}} props */
function OrderFold({ kind, order, startsOpen }) {
  const [open, setOpen] = useState(startsOpen);
  const { supplier, source, lines, acceptedLines, acceptedValue, minimumValue, acceptedSize = 0, capacity } = order;
  const name = source ? `From ${source}` : supplier || "No supplier named";
  const only = source ? { source } : { supplier };
  const filter = { view: kind, ...only };
  /** @param {"order" | "clear-order"} what */
  const forAll = (what) => trySave({ decisions: [{ action: what, filter }] });
  return details(
    { open, onToggle: (event) => setOpen(event.currentTarget.open) },
    summary(
      name,
      span(lines ? `${count(lines, "line")} worth ${money(order.value)}` : "nothing to order today"),
      acceptedLines > 0 && b({ class: "badge accepted" }, `${format.whole(acceptedLines)} accepted`),
      shortfall(order) > 0 && b({ class: "badge warning" }, "Below the minimum"),
      excess(order) > 0 && b({ class: "badge warning" }, "Over the capacity"),
    ),
    open && [
      order.advice && p({ class: "aside" }, plain(order.advice)),
      !!minimumValue &&
        againstLimit(
          "Accepted value against the minimum",
          acceptedValue,
          minimumValue,
          `${money(acceptedValue)} accepted, against a minimum of ${money(minimumValue)}.`,
          shortfall(order) > 0 && `${money(shortfall(order))} short: the supplier may refuse it.`,
        ),
      !!capacity &&
        againstLimit(
          "Accepted size against the capacity",
          acceptedSize,
          capacity,
          `A size of ${money(acceptedSize)} accepted, against a capacity of ${money(capacity)}.`,
          excess(order) > 0 && `${money(excess(order))} too much for one order.`,
        ),
      order.linesWithoutCost > 0 &&
        p({ class: "remark" }, `The value leaves out ${count(order.linesWithoutCost, "line")} without a cost.`),
      div(
        { class: "row" },
        action("Accept all lines", () => forAll("order"), {
          class: acceptedLines < lines ? "primary" : "",
          disabled: !lines,
        }),
        action("Withdraw all", () => forAll("clear-order"), { disabled: !lines }),
        downloads(kind, acceptedLines, only),
      ),
      h(OrderLines, { name, filter }),
    ],
  );
}

/** @param {string} kind @param {string} title @param {Order[]} orders */
function part(kind, title, orders) {
  /** @param {"lines" | "value" | "acceptedLines" | "acceptedValue"} key */
  const sum = (key) => orders.reduce((total, order) => total + order[key], 0);
  const short = orders.filter(shortfall).length;
  const over = orders.filter(excess).length;
  return (
    orders.length > 0 &&
    group(
      h2(title),
      tiles([
        ["On the list", money(sum("value")), count(sum("lines"), "line")],
        ["Accepted", money(sum("acceptedValue")), count(sum("acceptedLines"), "line")],
        short > 0 && ["Below the supplier's minimum", count(short, "order")],
        over > 0 && ["Over the supplier's capacity", count(over, "order")],
      ]),
      orders.map((order, at) =>
        h(OrderFold, { key: order.source ?? order.supplier, kind, order, startsOpen: at === 0 }),
      ),
      orders.length > 1 && div({ class: "row" }, downloads(kind, sum("acceptedLines"), {}, ` all accepted ${kind}`)),
    )
  );
}

/** @param {{plan: Plan}} props */
export function OrdersPage({ plan }) {
  /** @type {Answer<Orders>} */
  const { answer, problem } = useAnswer("/api/orders");
  return group(
    h1("Today's orders"),
    p(
      { class: "aside" },
      "These follow the plan, also where you have not accepted its levels. Tick a line, or change its quantity, to accept it. Only accepted lines go into the files. ",
      "Those most likely to leave demand unmet before the next delivery come first.",
    ),
    failure(problem),
    answer && [
      part("orders", "From suppliers", answer.orders),
      part("transfers", "Transfers between your locations", answer.transfers),
      answer.orders.length + answer.transfers.length === 0 &&
        p(
          { class: "empty" },
          plan.summary.purchasesNow === undefined
            ? [
                "Orders need each item's stock on hand. ",
                a({ href: linkTo("data") }, "Choose its column in your data"),
                ".",
              ]
            : "Nothing needs ordering today.",
        ),
    ],
  );
}
