// One item's history, projected stock and lead time, as options of ECharts.

/** The reports' chart. @param {ItemDetail} item @param {number} width */
export function historyChart({ history, figures }, width) {
  const { bars, forecast, heldOutFrom } = history;
  /** @param {(bar: Bar) => boolean} test */
  const where = (test) => bars.flatMap((bar, at) => (test(bar) ? [at] : []));
  return charts.history(
    {
      labels: bars.map(({ label }) => label),
      ahead: forecast.map(({ label }) => label),
      units: bars.map(({ units }) => units ?? null),
      heldOutFrom,
      leftOut: where(({ counts }) => !counts).filter((at) => at < heldOutFrom),
      stockOuts: where(({ inStock }) => inStock < 1).map((at) => [at, bars[at].inStock]),
      events: where(({ event }) => event),
      lines: [forecast.map(({ units }) => units), figures.min.today ?? null, figures.min.value ?? null],
    },
    width,
  );
}

/** @param {string} xName @param {number[][]} data @param {object} line @param {object} yAxis
 * @param {(day: number, value: number) => string[]} describe */
const overDays = (xName, data, line, yAxis, describe) => ({
  height: 180,
  grid: theme.plot({ left: 46, top: 14 }),
  xAxis: theme.xAxis(xName, { splitNumber: 4, splitLine: { show: false }, minInterval: 1 }),
  yAxis: theme.yAxis("", { splitNumber: 3, ...yAxis }),
  tooltip: theme.tooltip("axis", ([{ value }]) => describe(value[0], value[1])),
  series: [{ type: "line", data, symbol: "none", zlevel: 0, areaStyle: { opacity: 0.08 }, ...line }],
});

/** A slow item's stock falls by less than a unit. @param {number} units */
export const stockUnits = (units) => (units < 10 && units % 1 ? format.oneDecimal : format.whole)(units);

/** @param {ItemDetail} item */
export function stockChart({ projectedStock, figures }) {
  const min = figures.min.value ?? 0;
  return overDays(
    "Days from now",
    projectedStock.map(({ day, units }) => [day, units]),
    { markLine: theme.guide({ yAxis: min }, "Min", "insideStartTop") },
    {
      minInterval: 1,
      ...(projectedStock.every(({ units }) => units < min) && {
        max: Math.ceil(1.2 * min),
        axisLabel: { showMaxLabel: false },
      }),
    },
    (day, units) => [`Day ${format.whole(day)}`, `About ${stockUnits(units)} in stock`],
  );
}

/** @param {ItemDetail} item */
export const leadTimeChart = ({ leadTime }) =>
  overDays(
    "Days after the order",
    leadTime.arrivedBy.map(({ day, share }) => [day, share]),
    {},
    { max: 1, interval: 0.5, axisLabel: { formatter: format.percentTick } },
    (day, share) => [`Day ${format.whole(day)}`, `${format.percent(share)} have arrived`],
  );
