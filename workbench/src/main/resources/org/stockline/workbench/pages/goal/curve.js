// The trade-off between stock and service, and what can be read off it.

/** @typedef {"units" | "value" | "customers"} Weighing */

/** @type {Record<Weighing, "fillRate" | "fillRateByValue" | "fillRateByCustomers">} */
export const FILL_RATES = { units: "fillRate", value: "fillRateByValue", customers: "fillRateByCustomers" };

/** @param {Summary} summary @returns {Totals} the plan as a point of its curve */
export const planPoint = (summary) => ({
  ...summary.proposed,
  fillRate: summary.promisedFillRate,
  fillRateByValue: summary.promisedFillRateByValue,
  fillRateByCustomers: summary.promisedFillRateByCustomers,
});

/**
 * Today on the plan's basis, which is without the stock of items that failed or have no demand.
 * @param {Summary} summary @returns {Totals | undefined} nothing unless today's levels cover the same items as the plan
 */
export function todayPoint({ comparison, proposed, leftAlone = { stockValue: 0, costPerYear: 0 } }) {
  if (!comparison || comparison.today.items !== proposed.items) return undefined;
  const { today } = comparison;
  return {
    ...today,
    ...(today.stockValue !== undefined && { stockValue: today.stockValue - leftAlone.stockValue }),
    costPerYear: today.costPerYear - leftAlone.costPerYear,
  };
}

/**
 * Interpolates between the two nearest plans.
 * @param {Totals[]} curve by rising stock @param {keyof Totals} key @param {number} value
 * @returns {Totals | undefined} nothing beyond the curve's ends
 */
export function readOff(curve, key, value) {
  const at = curve.findIndex((point, index) => index > 0 && curve[index - 1][key] <= value && value <= point[key]);
  if (at < 0) return undefined;
  const [low, high] = [curve[at - 1], curve[at]];
  const share = (value - low[key]) / (high[key] - low[key] || 1);
  const keys = /** @type {(keyof Totals)[]} */ (Object.keys(low));
  return /** @type {Totals} */ (
    Object.fromEntries(keys.map((one) => [one, low[one] + share * (high[one] - low[one])]))
  );
}

/**
 * The reports' chart, with a mark for the goal that is being tried.
 * @param {{curve: Totals[], weighing: Weighing, plan: Totals, today?: Totals, tried?: Totals}} data @param {number} width
 */
export function tradeOffChart({ curve, weighing, plan, today, tried }, width) {
  const weighings = [.../** @type {Set<Weighing>} */ (new Set([weighing, "units", "value"]))];
  /** @param {Totals} totals */
  const point = (totals) => [
    totals.stockValue,
    totals.costPerYear,
    ...weighings.map((by) => totals[FILL_RATES[by]] ?? null),
  ];
  const options = charts.tradeOff(
    { weighings, curve: curve.map(point), plan: point(plan), today: today?.stockValue && point(today) },
    width,
  );
  options.series[0].markLine = tried && theme.guide({ xAxis: tried.stockValue }, "New goal");
  if (tried) {
    const [stock, , share] = point(tried);
    // The whole curve, since the new goal may lie outside the part around the plan.
    weighings.forEach((_, at) => (options.series[at].data = curve.map(point).map((one) => [one[0], one[2 + at]])));
    options.xAxis.min = Math.min(options.xAxis.min, 0.95 * stock);
    options.xAxis.max = Math.max(options.xAxis.max, 1.05 * stock);
    options.tooltip = undefined;
    options.series.push({ type: "scatter", data: [[stock, share]], color: theme.ink, symbolSize: 10, z: 11 });
  }
  return options;
}
