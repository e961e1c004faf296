// One supplier's deliveries and open orders, under the counts that the fitted curves expect.
"use strict";

charts.deliveries = (data) => {
  const { binWidth, pointsPerBin, delivered, open } = data;
  const colours = [theme.red, theme.blue, theme.ink, theme.green, theme.orange];
  const bins = delivered.map((_, bin) => bin);
  const bars = (name, color, from, to) => ({
    ...theme.boxes(bins, (bin) => [bin * binWidth + 0.5, from(bin), (bin + 1) * binWidth + 0.5, to(bin)], () => color, 1),
    name,
    color,
  });
  const hasOpen = open.some((count) => count > 0);
  const curves = data.curves.map(([name, family, counts], rank) => ({
    type: "line",
    name,
    color: colours[family % colours.length],
    symbol: "none",
    silent: true,
    z: rank === 0 ? 4 : 3,
    lineStyle: rank === 0 ? { width: 2.2 } : { width: 1, type: [3, 2] },
    data: counts.map((count, point) => [0.5 + binWidth * (0.5 + point / pointsPerBin), count]),
  }));
  const days = (bin) => `${binWidth > 1 ? `${format.whole(bin * binWidth + 1)} to ` : ""}${format.whole((bin + 1) * binWidth)}`;

  return {
    grid: theme.plot({ left: 50, right: 10, top: 30, bottom: 40 }),
    legend: theme.legend({
      type: "scroll", itemWidth: 14, itemHeight: 9, itemGap: 9, textStyle: { color: theme.muted, fontSize: 11 },
      itemStyle: { opacity: 0 },
      data: [...curves.map(({ name }) => name), ...(hasOpen ? [{ name: "Open", icon: "rect", itemStyle: { opacity: 1 } }] : [])],
    }),
    xAxis: theme.xAxis("Lead time (days)", {
      max: bins.length * binWidth + 0.5, minInterval: 1, splitNumber: 4, nameGap: 24, splitLine: { show: false },
      axisLabel: { showMaxLabel: false },
    }),
    yAxis: theme.yAxis("Orders", { minInterval: 1, splitNumber: 3, nameGap: 36 }),
    tooltip: theme.tooltip("item", ({ dataIndex: bin }) => [
      `Days: ${days(bin)}`,
      `${format.whole(delivered[bin])} delivered`,
      open[bin] > 0 && `${format.whole(open[bin])} still open at this age`,
      ...data.curves.map(([name, , counts]) => `${name} expects ${format.oneDecimal(counts[bin * pointsPerBin])}`),
    ]),
    series: [
      bars("Delivered", "#b9d7ec", () => 0, (bin) => delivered[bin]),
      bars("Open", theme.grey, (bin) => delivered[bin], (bin) => delivered[bin] + open[bin]),
      ...curves,
    ],
  };
};
