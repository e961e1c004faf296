// Several scenarios or suppliers, one to a row.
"use strict";

const namedRows = ({ names, rowHeight = names.length > 10 ? 22 : 36 }, width, right) =>
  theme.rows(names, width, { rowHeight, right });

charts.costParts = (data, width) => ({
  ...namedRows(data, width, 52),
  legend: theme.legend({ icon: "rect", type: "scroll", data: data.parts }),
  xAxis: theme.xAxis("Cost per unit of time", { splitNumber: 4 }),
  tooltip: theme.tooltip("item", ({ dataIndex }) => [
    data.names[dataIndex],
    ...data.parts.map((part, i) => `${part} ${format.amount(data.costs[dataIndex][i])}`),
    `Total ${format.amount(data.totals[dataIndex])}`,
  ]),
  series: [
    ...data.parts.map((name, i) => ({
      type: "bar",
      name,
      stack: "cost",
      barWidth: "62%",
      itemStyle: { borderColor: "#fff", borderWidth: 0.5 },
      data: data.costs.map((costs) => costs[i]),
    })),
    {
      type: "scatter",
      symbolSize: 1,
      color: "transparent",
      itemStyle: { opacity: 1 },
      data: data.totals,
      label: {
        show: true, position: "right", color: theme.ink, fontWeight: 600,
        formatter: ({ value }) => (value < 1000 ? format.amount(value) : format.brief(value)),
      },
    },
  ],
});

charts.leadTimeRanges = (data, width) => ({
  ...namedRows(data, width, 18),
  legend: theme.legend({ data: [{ name: "Middle 90% of deliveries", icon: "rect" }, "Mean"] }),
  xAxis: theme.xAxis(`Lead time (${data.unit})`, { splitNumber: 4 }),
  tooltip: theme.tooltip("item", ({ dataIndex }) => {
    const [early, mean, late] = data.ranges[dataIndex].map(format.amount);
    return [data.names[dataIndex], `Mean ${mean}`, `90% of deliveries take ${early} to ${late}`];
  }),
  series: [
    { type: "bar", stack: "range", color: "transparent", silent: true, data: data.ranges.map(([early]) => early) },
    {
      type: "bar",
      name: "Middle 90% of deliveries",
      stack: "range",
      color: theme.sky,
      barWidth: 10,
      itemStyle: { borderRadius: 5 },
      data: data.ranges.map(([early, , late]) => late - early),
    },
    {
      type: "scatter", name: "Mean", color: theme.ink, itemStyle: { opacity: 1 }, symbolSize: 9, z: 5,
      data: data.ranges.map(([, mean]) => mean),
    },
  ],
});
