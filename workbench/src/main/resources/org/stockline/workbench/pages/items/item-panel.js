// One item: why it has its levels, what it has used, where its stock is heading, and what can be decided.
import { withQuery } from "../api.js";
import { action, tags, useEffect, useRef } from "../core/dom.js";
import { useAnswer } from "../core/hooks.js";
import { linkToItem, route } from "../core/route.js";
import { trySave } from "../core/store.js";
import { count, itemName, plain } from "../core/words.js";
import { changeLog } from "../cycle/change-log.js";
import { chart } from "../parts/chart.js";
import { failure } from "../parts/message.js";
import { dataTable, detail, figures } from "../parts/table.js";
import { historyChart, leadTimeChart, stockChart, stockUnits } from "./item-charts.js";
import { decisionBadge } from "./item-table.js";

const { a, b, dd, details, div, dl, dt, h2, h3, li, p, section, span, summary, ul } = tags;

/** @typedef {(asked: import("./decision-dialog.js").Asked) => void} Ask */

/** @param {ItemDetail} item @param {Ask} onAsk @param {() => void} [onNext] */
function decisions(item, onAsk, onNext) {
  const { sku, location, decision, override } = item;
  /** @param {string} label @param {"override" | "lock" | "clear"} kind */
  const ask = (label, kind) => action(label, () => onAsk({ action: kind, size: 1, items: [item] }));
  const accept = async () =>
    (await trySave({ decisions: [{ action: "accept", items: [{ sku, location }] }] })) && onNext?.();
  return [
    div(
      { class: "row" },
      decision === "open" &&
        item.status !== "error" &&
        action(onNext ? "Accept and go on" : "Accept", accept, { class: "primary" }),
      ask("Override", "override"),
      item.figures.min.today !== undefined && decision !== "locked" && ask("Lock today's levels", "lock"),
      (decision !== "open" || override) && ask("Reopen", "clear"),
    ),
    override &&
      p({ class: "banner hint" }, `Reason: ${override.reason}`, override.until && ` (until ${override.until})`),
  ];
}

/** @param {ItemDetail} item @param {Ask} onAsk */
function demand(item, onAsk) {
  const { bars, barName, forecast } = item.history;
  const isDated = bars[0]?.from !== undefined;
  /** @param {Bar | undefined} bar */
  const mark = (bar) => bar && onAsk({ action: "one-off", size: 1, items: [item], bars, from: bar.from, to: bar.to });
  const largest = bars.filter(({ counts }) => counts).sort((one, other) => (other.units ?? 0) - (one.units ?? 0))[0];
  return [
    div(
      { class: "row spread" },
      h3(`Units per ${barName}`, forecast.length > 0 && ", and the forecast"),
      isDated && action("Mark a one-off", () => mark(largest ?? bars.at(-1)), { class: "quiet" }),
    ),
    chart({
      label: `Units used per ${barName}. The figures follow.`,
      data: item,
      options: historyChart,
      onPick: isDated ? (at) => mark(bars[at]) : undefined,
    }),
    item.oneOffs.map(({ from, to, reason }) =>
      p(
        { class: "row spread" },
        `One-off from ${from} to ${to}${reason ? `: ${reason}` : ""}`,
        action("Count it again", () => onAsk({ action: "clear-one-off", size: 1, items: [item], from, to }), {
          class: "quiet",
        }),
      ),
    ),
    details(
      { class: "small" },
      summary("The history and the forecast in figures"),
      dl(
        { class: "periods" },
        bars.map(({ label, units, counts, inStock }) =>
          div(
            dt(label),
            dd(b(barUnits(units ?? null)), !counts && span("not counted"), inStock < 1 && span("out of stock")),
          ),
        ),
        forecast.map(({ label, units }) => div(dt(label), dd(b(format.amount(units)), span("expected")))),
      ),
    ),
  ];
}

/** @param {ItemDetail} item */
function supply(item) {
  const { projectedStock: path = [], leadTime, order } = item;
  const end = path.at(-1);
  const varies = leadTime?.arrivedBy.some(({ share }) => share > 0 && share < 1);
  const nearlyAll = leadTime?.arrivedBy.find(({ share }) => share >= 0.95);
  const lowest = Math.min(...path.map(({ units }) => units));
  return div(
    { class: "pair" },
    end &&
      div(
        h3("Projected stock"),
        p(
          { class: "help" },
          `As forecast: ${stockUnits(path[0].units)} now, ${stockUnits(lowest)} at the lowest, and `,
          `${stockUnits(end.units)} on day ${format.whole(end.day)}`,
          order?.quantity > 0 ? `, with today's order of ${format.whole(order.quantity)}.` : ".",
        ),
        chart({ label: "Projected stock", data: item, options: stockChart }),
      ),
    leadTime &&
      div(
        h3("Lead time"),
        p(
          { class: "help" },
          varies
            ? `${format.oneDecimal(leadTime.meanDays)} days on average.`
            : `Taken to be always ${count(leadTime.meanDays, "day")}.`,
          varies && nearlyAll && ` At least 95% of orders arrive within ${count(Math.ceil(nearlyAll.day), "day")}.`,
          leadTime.meanDelayDays > 0 &&
            ` Waiting for ${item.source} takes ${format.amount(leadTime.meanDelayDays)} days on average.`,
        ),
        varies && chart({ label: "Share of orders that have arrived", data: item, options: leadTimeChart }),
      ),
  );
}

/** @param {Item[]} sites */
const otherSites = (sites) => [
  h3("Its other locations"),
  dataTable(
    "Other locations",
    [
      {
        heading: "Location",
        cell: (site) => [
          a({ href: linkToItem(site, route().query) }, site.location),
          detail(site.source && `from ${site.source}`),
        ],
      },
      sites.some(({ order }) => order) && figures("On hand", (site) => site.order && format.whole(site.order.onHand)),
      figures("Min", (site) => site.figures.min.text),
      figures("Max", (site) => site.figures.max.text),
      figures("Fill rate", (site) => site.figures.fillRate.text),
    ],
    sites,
  ),
];

/** @param {ItemDetail} item */
function comparison(item) {
  const rows = item.comparison.filter(({ text, todayText }) => text || todayText);
  const hasToday = rows.some(({ todayText }) => todayText);
  const hasProposal = rows.some(({ text }) => text);
  return (
    rows.length > 0 &&
    dataTable(
      "Today and proposed",
      [
        { heading: "", cell: (figure) => figure.label },
        hasToday && figures("Today", (figure) => figure.todayText),
        hasProposal && figures("Proposed", (figure) => b(figure.text)),
        hasToday && hasProposal && figures("Change", (figure) => figure.changeText),
      ],
      rows,
    )
  );
}

/** @param {{item: ItemKey, onPrevious?: () => void, onNext?: () => void, onClose: () => void, onAsk: Ask}} props */
export function ItemPanel({ item: wanted, onPrevious, onNext, onClose, onAsk }) {
  /** @type {Answer<ItemDetail>} */
  const { answer: item, problem } = useAnswer(withQuery("/api/item", wanted));
  const title = useRef(/** @type {HTMLHeadingElement | null} */ (null));
  useEffect(() => title.current?.focus(), []);
  return section(
    {
      class: "card open-item",
      "aria-label": itemName(wanted),
      onKeyDown: (event) => event.key === "Escape" && onClose(),
    },
    div(
      { class: "row spread" },
      h2({ ref: title, tabIndex: -1 }, itemName(wanted), " ", item && decisionBadge(item)),
      action("↑", () => onPrevious?.(), { "aria-label": "Previous item", disabled: !onPrevious }),
      action("↓", () => onNext?.(), { "aria-label": "Next item", disabled: !onNext }),
      action("Close", onClose),
    ),
    failure(problem),
    item && [
      p(
        { class: "aside" },
        [item.description, item.supplier, item.group, item.abc && `Class ${item.abc}`]
          .concat(item.marks.map((mark) => `${mark} figures`))
          .filter(Boolean)
          .join(" · "),
      ),
      decisions(item, onAsk, onNext),
      dl(
        { class: "why" },
        item.sentences.map(({ topic, text }) => [dt(topic), dd(plain(text))]),
      ),
      item.history && demand(item, onAsk),
      comparison(item),
      item.previous &&
        p(
          { class: "footnote" },
          `The last plan had min ${format.whole(item.previous.min)} and max ${format.whole(item.previous.max)}.`,
        ),
      supply(item),
      item.sites.length > 0 && otherSites(item.sites),
      item.reasons.length > 0 &&
        details(
          { class: "small" },
          summary("The reasons in full"),
          ul(
            { class: "plain" },
            item.reasons.map((reason) => li(plain(reason))),
          ),
        ),
      item.changes.length > 0 && [h3("Decisions on it"), changeLog(item.changes)],
    ],
  );
}
