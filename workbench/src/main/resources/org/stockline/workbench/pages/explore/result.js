// The answer for a scenario or a network.
import { group, tags } from "../core/dom.js";
import { inWords } from "../core/words.js";
import { chart } from "../parts/chart.js";
import { dataTable, detail, figures, tiles } from "../parts/table.js";
import { inFormWords } from "./words.js";

const { details, h3, li, p, summary, ul } = tags;

/** @type {Record<string, string>} */
const LABELS = {
  stockoutProbability: "Share of time out of stock",
  cycleServiceLevel: "Order cycles without a shortage",
  meanStock: "Average stock",
  cycleLength: "Time between orders",
  orderRate: "Orders per unit of time",
  throughput: "Customers served per unit of time",
  meanTimeInSystem: "A customer's average time at the counter",
  runOutProbability: "Chance of running out",
  expectedShortfall: "Units short, on average",
  meanWindow: "Average time that the risk covers",
};

/** @param {string} key */
const labelOf = (key) => LABELS[key] ?? inWords(key);

/** @param {string} key @param {number} value */
const written = (key, value) =>
  /fillRate|Probability|ServiceLevel/.test(key)
    ? format.percent(value)
    : Number.isInteger(value)
      ? format.whole(value)
      : format.amount(value);

/** @param {Result} result @param {string} key @returns {string | false} the 95% interval of a simulated figure */
const interval = ({ halfWidths }, key) => halfWidths?.[key] !== undefined && `± ${written(key, halfWidths[key])}`;

/** @param {object | undefined} part @returns {[string, number][]} */
const numbers = (part) => Object.entries(part ?? {}).filter(([, value]) => typeof value === "number");

/** @param {Result[]} places */
function costChart(places) {
  const parts = [
    ...new Set(
      places.flatMap(({ cost }) =>
        numbers(cost?.parts)
          .filter(([, value]) => value)
          .map(([key]) => key),
      ),
    ),
  ];
  return (
    parts.length > 0 && [
      h3("What the cost is made of"),
      chart({
        label: places
          .map(
            ({ name = "", cost }) =>
              `${name} ${numbers(cost?.parts)
                .map(([key, value]) => `${inWords(key)} ${format.amount(value)}`)
                .join(", ")}`,
          )
          .join(". "),
        options: charts.costParts,
        data: {
          names: places.map(({ name }) => name ?? ""),
          parts: parts.map(inWords),
          costs: places.map(({ cost }) => parts.map((part) => cost?.parts[part] ?? 0)),
          totals: places.map(({ cost }) => cost?.total),
        },
      }),
    ]
  );
}

/** @param {Result[]} places @param {string} title @param {string[]} keys */
const measureTable = (places, title, keys) =>
  dataTable(
    title,
    [
      { heading: "", cell: labelOf },
      ...places.map((place, at) =>
        figures(place.name ?? `Place ${at + 1}`, (/** @type {string} */ key) => {
          const value = { ...place.policy, ...place.measures }[key];
          return value !== undefined && [written(key, value), detail(interval(place, key))];
        }),
      ),
    ],
    keys,
  );

/** @param {Result} result */
export function resultView(result) {
  const { cost, measures, method, warehouse, sites = [] } = result;
  const places = warehouse ? [warehouse, ...sites] : measures ? [result] : [];
  const headline = [...numbers(result), ...numbers(result.policy), ...numbers({ fillRate: measures?.fillRate })];
  const notes = [...new Set([result, ...places].flatMap((one) => one.notes ?? []))];
  return group(
    tiles([
      ...headline.map(
        ([key, value]) =>
          /** @type {[string, string, Child]} */ ([labelOf(key), written(key, value), interval(result, key)]),
      ),
      cost && ["Cost per unit of time", format.amount(cost.total), interval(result, "cost")],
    ]),
    p(
      { class: "footnote" },
      method === "simulated" ? "The figures are simulated; ± gives their 95% intervals." : `The figures are ${method}.`,
      result.optimality &&
        (result.optimality === "proven"
          ? " These levels are proven the cheapest of those allowed."
          : " These are the best levels found, without proof."),
    ),
    notes.length > 0 &&
      ul(
        { class: "notes" },
        notes.map((note) => li(inFormWords(note))),
      ),
    warehouse &&
      measureTable(places, "Levels of each place", ["reorderPoint", "orderQuantity", "fillRate", "meanStock"]),
    costChart(places),
    places.length > 0 &&
      details(
        { class: "small" },
        summary("All measures"),
        measureTable(places, "All measures", [
          ...new Set(places.flatMap((place) => Object.keys(place.measures ?? {}))),
        ]),
      ),
  );
}
