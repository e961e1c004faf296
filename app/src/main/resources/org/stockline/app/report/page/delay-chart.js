// The law of the time that sites' orders wait at the warehouse.
"use strict";

charts.delayLaw = ({ names, times, shares }) => ({
  grid: theme.plot(),
  // Series go by index: two names may be the same.
  legend: theme.legend({ type: "scroll", icon: "rect", itemHeight: 3, formatter: (index) => names[index] }),
  xAxis: theme.xAxis("Delay (in the scenario’s unit)", {
    max: times.at(-1), splitLine: { show: false }, axisLabel: { showMaxLabel: false },
  }),
  yAxis: theme.yAxis("Orders that wait longer (%)", { axisLabel: { formatter: format.percentTick } }),
  tooltip: theme.tooltip("axis", ([{ dataIndex }]) => [
    `Longer than ${format.amount(times[dataIndex])}`,
    ...names.map((name, site) => `${name}: ${format.percent(shares[site][dataIndex])}`),
  ]),
  series: shares.map((curve, site) => ({
    type: "line",
    name: String(site),
    showSymbol: false,
    zlevel: 0, // Left unset, the dot under the pointer logs a warning.
    emphasis: { disabled: true },
    data: curve.map((share, point) => [times[point], share]),
  })),
});
