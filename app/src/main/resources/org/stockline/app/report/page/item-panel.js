// What an item's row opens to: why it has its policy, today's figures beside the plan's, and its history.
// ItemPanel.java writes the data: a line of JSON with the time axes, and then one for each item.
"use strict";

/**
 * @typedef {object} History
 * @property {string[]} labels the start of each bar
 * @property {string[]} ahead the start of each bar of the forecast, which begins with the first that is held out
 * @property {string} barName the time that a bar covers, such as "month"
 * @property {number} heldOutFrom the first bar that is held out, or else the number of bars
 * @property {(number | null)[]} units null where nothing was recorded
 * @property {number[]} leftOut the bars that the forecast does not count
 * @property {[number, number][]} stockOuts a bar, and the share of its time with stock
 * @property {number[]} events the bars that an event touches
 * @property {[number[], number | null, number | null]} lines the forecast, today's min and the proposed
 */

/**
 * One item's line. Its history starts with the number of its axis, and is empty if it has none.
 * @typedef {[
 *   sentences: [topic: string, text: string][],
 *   levels: [label: string, today: string, proposed: string, change: string][],
 *   history: [] | [number, History["units"], History["leftOut"], History["stockOuts"], History["events"], History["lines"]],
 * ]} Panel
 */

/** @param {History} history @param {number} bar @returns {string[]} what sets the bar apart */
const barRemarks = (history, bar) => {
  const inStock = history.stockOuts.find(([index]) => index === bar)?.[1];
  return [
    bar >= history.heldOutFrom && "held out",
    history.leftOut.includes(bar) && "not counted",
    inStock === 0 && "no stock",
    inStock > 0 && `${format.percentTick(Math.floor(100 * inStock) / 100)} in stock`,
    history.events.includes(bar) && "event",
  ].filter(Boolean);
};

/** @param {number | null} units @returns {string} */
const barUnits = (units) => (units === null ? "no record" : Number.isInteger(units) ? format.whole(units) : format.amount(units));

/** @param {History} history @param {number} width */
charts.history = (history, width) => {
  const { ahead, units, heldOutFrom, leftOut, stockOuts, events } = history;
  const labels = ahead.length ? [...history.labels.slice(0, heldOutFrom), ...ahead] : history.labels;
  const bars = (name, color, which) => ({
    type: "bar",
    name,
    color,
    stack: "use",
    barMaxWidth: 22,
    barCategoryGap: "20%",
    data: units.map((value, bar) => (which(bar) ? value : null)),
  });
  // A mark stands on its bar, and differs from the other in shape as well as colour.
  const marks = (name, color, symbol, lift, marked) => ({
    type: "scatter",
    name,
    color,
    symbol,
    symbolSize: 8,
    symbolOffset: [0, -lift],
    itemStyle: { opacity: 1 },
    data: labels.map((_, bar) => (marked.includes(bar) ? Math.max(0, units[bar]) : null)),
  });
  const line = (name, color, type, value) => ({
    type: "line",
    name,
    color,
    symbol: "none",
    zlevel: 0, // Left unset, the dot under the pointer logs a warning.
    lineStyle: { type, width: 1.5 },
    itemStyle: { opacity: 0 }, // Or the legend shows a dot that the line does not have.
    data: Array.isArray(value) ? value : labels.map(() => value),
  });
  const [forecast, todaysMin, min] = history.lines;
  const demand = labels.map((_, bar) => forecast[bar - heldOutFrom] ?? null);
  const series = [
    bars("Used", theme.blue, (bar) => bar < heldOutFrom && !leftOut.includes(bar)),
    bars("Not counted", theme.grey, (bar) => leftOut.includes(bar)),
    {
      ...bars("Held out", theme.sky, (bar) => bar >= heldOutFrom),
      markArea: { silent: true, itemStyle: { color: "#56b4e91f" }, data: [[{ xAxis: heldOutFrom }, {}]] },
    },
    marks("Out of stock", theme.red, "triangle", 7, stockOuts.map(([bar]) => bar)),
    marks("Event", theme.green, "diamond", stockOuts.length ? 17 : 7, events),
    line("Expected", theme.ink, "solid", demand),
    line("Min today", theme.muted, [2, 3], todaysMin),
    line("Min proposed", theme.orange, [7, 3], min),
  ].filter(({ data }) => data.some((value) => value !== null));
  const top = 22 + 22 * Math.ceil((series.length * 104) / width);
  return {
    height: top + 170,
    grid: theme.plot({ left: 46, right: 34, top, bottom: 24 }),
    legend: theme.legend({ itemWidth: 16, itemHeight: 10, itemGap: 10, itemStyle: { borderWidth: 0 } }),
    xAxis: theme.xAxis("", {
      type: "category",
      data: labels,
      splitLine: { show: false },
      axisLabel: { formatter: (label) => label, padding: [0, 8] },
    }),
    yAxis: theme.yAxis("", { splitNumber: 4, minInterval: units.every((value) => !(value % 1)) ? 1 : 0 }),
    tooltip: theme.tooltip("axis", ([{ dataIndex: bar }]) => [
      labels[bar],
      ...(bar < units.length ? [barUnits(units[bar]), ...barRemarks(history, bar)] : []),
      demand[bar] !== null && `${format.amount(demand[bar])} expected`,
    ]),
    series,
  };
};

/** @type {(number: number) => Promise<HTMLElement>} builds the panel of the item at this place in the list of items */
const itemPanel = (() => {
  /** @type {Promise<string[]> | undefined} */
  let lines;

  // Nothing is unpacked until the first item opens, so the panels do not slow the page.
  const unpack = async () => {
    const packed = atob(JSON.parse(document.getElementById("item-panels").textContent));
    const bytes = new Uint8Array(packed.length);
    for (let i = 0; i < bytes.length; i++) bytes[i] = packed.charCodeAt(i);
    const text = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    return (await new Response(text).text()).split("\n");
  };

  /** @param {string} tag @param {string} className @param {...(Node | string)} children texts stay texts */
  const element = (tag, className, ...children) => {
    const made = create(tag, className ? { className } : {});
    made.append(...children);
    return made;
  };

  /** @param {Panel[1]} levels */
  const sideBySide = (levels) => {
    const row = (tag, scope, [label, ...figures]) => element("tr", "",
      create("th", { scope, textContent: label }), ...figures.map((figure) => element(tag, "figure", figure || "–")));
    return element("table", "levels",
      element("thead", "", row("th", "col", ["", "Today", "Proposed", "Change"])),
      element("tbody", "", ...levels.map((level) => row("td", "row", level))));
  };

  /** @param {History} history */
  const chart = (history) => {
    const title = `Units per ${history.barName}`;
    const box = create("div", { className: "chart", role: "img", ariaLabel: `${title}. The figures follow.` });
    box.dataset.chart = "history";
    return element("div", "history", element("h3", "", title), box,
      create("script", { type: "application/json", textContent: JSON.stringify(history) }));
  };

  /** The chart's figures as text, for the keyboard and for paper. @param {History} history */
  const figures = (history) => {
    const bars = history.units.map((units, bar) => ({ units, label: history.labels[bar], remarks: barRemarks(history, bar) }));
    // Most periods of a spare part are empty, and would bury the few that are not.
    const listed = bars.filter(({ units, remarks }) =>
      units || remarks.some((remark) => remark !== "held out" && remark !== "not counted"));
    const unrecorded = bars.filter((bar) => bar.units === null && !listed.includes(bar)).length;
    const empty = bars.length - listed.length - unrecorded;
    const others = [
      empty && `${empty} had no use`,
      unrecorded && `${unrecorded} ${unrecorded === 1 ? "has" : "have"} no record`,
    ].filter(Boolean).join(", and ");
    return [
      element("dl", "periods", ...listed.map(({ units, label, remarks }) => element("div", "",
        element("dt", "", label),
        element("dd", "", element("b", "", barUnits(units)), ...remarks.map((remark) => element("span", "", ` ${remark}`)))))),
      others ? element("p", "footnote", `Of the ${bars.length} periods from ${history.labels[0]} to ${history.labels.at(-1)}, ${others}.`) : "",
      history.ahead.length ? element("p", "footnote", `Expected: ${history.ahead.map((label, bar) => `${label}, ${format.amount(history.lines[0][bar])}`).join("; ")}.`) : "",
    ];
  };

  return async (number) => {
    if (!("DecompressionStream" in window)) {
      return element("p", "item", "This browser is too old to open an item. The plan’s file has its reason.");
    }
    const all = await (lines ??= unpack());
    /** @type {Panel} */
    const [sentences, levels, [axis, units, leftOut, stockOuts, events, drawn]] = JSON.parse(all[number + 1]);
    const [labels, ahead, barName, heldOutFrom] = JSON.parse(all[0])[axis] ?? [];
    const history = units && { labels, ahead, barName, heldOutFrom, units, leftOut, stockOuts, events, lines: drawn };
    return element("div", "item",
      element("dl", "why", ...sentences.flatMap(([topic, text]) => [element("dt", "", topic), element("dd", "", text)])),
      ...(history ? [chart(history)] : []),
      ...(levels.length ? [sideBySide(levels)] : []),
      ...(history ? figures(history) : []));
  };
})();
