// A catalogue's trade-off, its totals, and the items that matter most in money.
"use strict";

// A point is its stock value, its cost, and a fill rate for each weighing. The goal's own weighing comes first.
charts.tradeOff = (data, width) => {
  const colours = { units: theme.blue, value: theme.red, customers: theme.green };
  const marks = [["Plan", data.plan], ["Today", data.today]].filter(([, point]) => point);
  // The curve runs on to absurd stocks, and the choice lies near the plan and today.
  const stocks = marks.map(([, [stock]]) => stock);
  const from = data.curve.findLastIndex(([stock]) => stock <= 0.5 * Math.min(...stocks));
  const curve = data.curve.slice(Math.max(0, from));
  const most = Math.min(1.6 * Math.max(...stocks), Math.max(curve.at(-1)[0], 1.05 * Math.max(...stocks)));
  const describe = (name, [stock, cost, ...fillRates]) => [
    [name, `Stock value ${format.whole(stock)}`].filter(Boolean).join(" · "),
    ...fillRates.map((share, index) => share !== null && `${format.percent(share)} by ${data.weighings[index]}`),
    `Cost ${format.whole(cost)} a year`,
  ];
  const lines = data.weighings.map((weighing, index) => ({
    type: "line",
    name: `By ${weighing}`,
    color: colours[weighing],
    data: curve.map((point) => [point[0], point[2 + index]]),
    symbol: "none",
    zlevel: 0, // Left unset, the dot under the pointer logs a warning.
    z: index ? 2 : 3,
    lineStyle: index ? { width: 1.4, type: index === 1 ? "solid" : [4, 2] } : { width: 2.6 },
  }));
  lines[0].markLine = theme.guide({ xAxis: data.lessStock }, data.lessStockLabel);
  // Each mark has the colour of its line, since today by units may well lie on the line by value.
  const marksByOthers = marks.flatMap(([name, point]) => data.weighings.slice(1).map((weighing, index) => ({
    type: "scatter", symbol: name === "Plan" ? "circle" : "diamond", symbolSize: name === "Plan" ? 7 : 10, silent: true, z: 9,
    itemStyle: { color: colours[weighing], opacity: 1 }, data: [[point[0], point[3 + index]]],
  })));
  const namedMarks = marks.map(([name, [stock, , share]]) => {
    const mark = theme.mark(name, [stock, share], name === "Plan");
    mark.itemStyle.color = colours[data.weighings[0]];
    return mark;
  });
  return {
    grid: theme.plot({ top: 46 }),
    legend: theme.legend({
      left: width < 420 ? 0 : 61, itemWidth: 16, itemGap: 10, itemStyle: { opacity: 0 }, data: lines.map(({ name }) => name),
    }),
    xAxis: theme.xAxis("Stock value", {
      min: Math.min(curve[0][0], ...stocks) * 0.97, max: most, splitNumber: 4, splitLine: { show: false },
      axisLine: { show: true, lineStyle: { color: theme.grey } }, axisTick: { show: true },
      axisLabel: { showMinLabel: false, showMaxLabel: false },
    }),
    yAxis: theme.yAxis("Fill rate", { scale: true, max: 1, axisLabel: { formatter: format.percentTick } }),
    tooltip: theme.tooltip("axis", (under) => {
      const mark = marks.find(([name]) => under.some(({ seriesName }) => seriesName === name));
      return mark ? describe(...mark) : describe("", curve[under[0].dataIndex]);
    }),
    series: [...lines, ...marksByOthers, ...namedMarks],
  };
};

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
      const [name, value, method] = data.bars[dataIndex];
      return [name, `${signed(format.amount, value)} a year`, method];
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
