// What all charts share: colours, axes, legends and tooltips, as options of ECharts.
"use strict";

// By kind, the functions from a chart's data and its width in pixels to its options.
const charts = {};

/** @param {string} tag @param {object} [properties] @returns {HTMLElement} */
const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

const theme = (() => {
  const style = getComputedStyle(document.body);
  const [ink, muted, rule] = ["--ink", "--muted", "--rule"].map((name) => style.getPropertyValue(name).trim());
  // Okabe and Ito's palette, which colour-blind readers can tell apart.
  const [blue, orange, red, green, sky, pink, yellow] =
    ["#0072b2", "#e69f00", "#d55e00", "#009e73", "#56b4e9", "#cc79a7", "#f0e442"];
  const grey = "#9aa7b1";

  const base = {
    animation: false,
    color: [blue, orange, red, green, sky, pink, yellow, grey],
    textStyle: { fontFamily: style.fontFamily, color: muted },
  };

  const axis = (name, extra) => ({
    type: "value",
    name,
    nameLocation: "middle",
    axisLine: { show: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: "#ebeff2" } },
    ...extra,
    axisLabel: { color: muted, fontSize: 11, hideOverlap: true, padding: [0, 3], formatter: format.tick, ...extra?.axisLabel },
  });

  // Text enters a tooltip only as text nodes.
  const card = (title, lines) => {
    const box = document.createElement("div");
    box.className = "tooltip";
    box.appendChild(document.createElement("b")).textContent = title;
    for (const line of lines.filter(Boolean)) {
      box.appendChild(document.createElement("div")).textContent = line;
    }
    return box;
  };

  return {
    ink, muted, rule, blue, orange, red, green, sky, grey, base,

    xAxis: (name, extra) => axis(name, { nameGap: 28, ...extra }),

    // Labels are short at any scale, so the axis's name can stand at one distance.
    yAxis: (name, extra) => axis(name, { nameGap: 50, ...extra }),
    plot: (extra) => ({ left: 66, right: 18, top: 34, bottom: 46, ...extra }),

    // The height, plot and y axis of a chart with names down the side. Rows go by index: two names may be the same.
    rows: (names, width, { rowHeight, right, top = 34, baseline = false }) => {
      const font = `12px ${style.fontFamily}`;
      const longest = Math.max(...names.map((name) => echarts.format.getTextRect(name, font).width));
      const room = Math.ceil(Math.min(longest + 8, width * 0.38));
      return {
        height: top + 46 + names.length * rowHeight,
        grid: { left: room + 8, right, top, bottom: 46 },
        yAxis: {
          type: "category",
          inverse: true,
          data: names.map((_, index) => String(index)),
          axisLine: { show: baseline, lineStyle: { color: grey } },
          axisTick: { show: false },
          axisLabel: { color: ink, interval: 0, width: room, overflow: "truncate", formatter: (index) => names[index] },
        },
      };
    },

    // The x axis of bars whose values are written at their ends.
    roomForLabels: (values, width, axisLabel) => {
      const [least, most] = [Math.min(0, ...values), Math.max(0, ...values)];
      const room = (most - least || 1) * (width < 420 ? 0.42 : 130 / width);
      return {
        min: least < 0 ? least - room : 0,
        max: most > 0 || least === 0 ? most + room : 0,
        splitNumber: 4,
        splitLine: { show: false },
        axisLabel: { ...axisLabel, showMinLabel: least === 0, showMaxLabel: most === 0 && least < 0 },
      };
    },

    legend: (extra) => ({
      left: 0, top: 2, itemWidth: 12, itemHeight: 12, itemGap: 14, selectedMode: false,
      textStyle: { color: muted }, ...extra,
    }),

    // `describe` gives the title and the lines for what the pointer is on.
    tooltip: (trigger, describe) => ({
      trigger,
      confine: true,
      transitionDuration: 0,
      borderColor: rule,
      textStyle: { color: ink, fontSize: 12, fontFamily: style.fontFamily },
      extraCssText: "white-space: normal; max-width: 280px; width: max-content;",
      formatter: (at) => {
        const [title, ...lines] = describe(at);
        return card(title, lines);
      },
    }),

    // A dashed line across the plot, such as {xAxis: 80}.
    guide: (where, label, position = "end") => ({
      silent: true,
      symbol: "none",
      precision: 12,
      lineStyle: { color: ink, type: [4, 3], width: 1 },
      label: { formatter: () => label, position, color: ink, fontSize: 11, textBorderColor: "#fff", textBorderWidth: 3 },
      data: [where],
    }),

    // The recommended point or its rival, told apart by shape and label as well as colour.
    mark: (name, value, recommended = name === "Best") => ({
      type: "scatter",
      name,
      z: 10,
      silent: true, // The pointer goes through the mark and its label, to what lies beneath.
      data: [value],
      symbol: recommended ? "circle" : "diamond",
      symbolSize: recommended ? 12 : 14,
      itemStyle: { color: recommended ? orange : "#fff", borderColor: ink, borderWidth: 1.5, opacity: 1 },
      label: {
        show: true, position: recommended ? "top" : "bottom", formatter: () => name, color: ink, fontWeight: 600,
        fontSize: 11, backgroundColor: "#ffffffe6", padding: [2, 4], borderRadius: 3,
      },
    }),

    // A series of rectangles on two value axes; `corners` gives [x0, y0, x1, y1] for an item.
    boxes: (items, corners, fill, gap = 0) => ({
      type: "custom",
      clip: true,
      progressive: 0,
      data: items.map(corners),
      encode: { x: [0, 2], y: [1, 3] },
      renderItem: ({ dataIndex }, api) => {
        const [x0, y0, x1, y1] = corners(items[dataIndex]);
        const [left, bottom] = api.coord([x0, y0]).map(Math.round);
        const [right, top] = api.coord([x1, y1]).map(Math.round);
        return {
          type: "rect",
          shape: { x: left, y: top, width: Math.max(1, right - left - gap), height: bottom - top },
          style: { fill: fill(items[dataIndex]) },
        };
      },
    }),
  };
})();
