// A catalogue's totals, and the items that matter most in money.
"use strict";

// Two bars: what is compared against, in grey, and the figure that counts.
charts.totals = (data, width) => ({
  ...theme.rows(data.bars.map(([name]) => name), width, { rowHeight: 34, top: 4, right: 50 }),
  xAxis: theme.xAxis(data.axis, {
    splitNumber: 2,
    ...(data.share && { max: 1, interval: 0.5, axisLabel: { formatter: format.percentTick } }),
  }),
  tooltip: theme.tooltip("item", ({ dataIndex }) => [data.bars[dataIndex][0], data.bars[dataIndex][2]]),
  series: [{
    type: "bar",
    barWidth: 22,
    data: data.bars.map(([, value], index) => ({ value, itemStyle: { color: index ? theme.blue : theme.grey } })),
    label: {
      show: true, position: "right", color: theme.ink, fontSize: 11, fontWeight: 600,
      formatter: ({ value, dataIndex }) => (data.share ? data.bars[dataIndex][2] : format.brief(value)),
    },
  }],
});

charts.items = (data, width) => {
  const signed = (write, value) => `${data.signed && value > 0 ? "+" : ""}${write(value)}`;
  return {
    ...theme.rows(data.bars.map(([name]) => name), width, { rowHeight: 24, top: 4, right: 8, baseline: true }),
    xAxis: theme.xAxis(data.axis, theme.roomForLabels(data.bars.map(([, value]) => value), width)),
    tooltip: theme.tooltip("item", ({ dataIndex }) => {
      const [name, value, simulated] = data.bars[dataIndex];
      return [name, `${signed(format.amount, value)} a year`, simulated && "Simulated"];
    }),
    series: [{
      type: "bar",
      barWidth: 15,
      data: data.bars.map(([, value]) => ({
        value,
        itemStyle: { color: data.signed && value > 0 ? theme.orange : theme.blue },
        label: { position: value < 0 ? "left" : "right" },
      })),
      label: { show: true, color: theme.ink, fontSize: 11, formatter: ({ value }) => signed(format.brief, value) },
    }],
  };
};
