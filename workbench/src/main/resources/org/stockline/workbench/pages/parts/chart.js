// Draws a chart of the reports' kind, and again when its data or its room changes.
import { h, tags, useEffect, useRef } from "../core/dom.js";

/**
 * @template T
 * @typedef {object} Props
 * @property {string} label what the chart shows, for a screen reader
 * @property {T} data
 * @property {(data: T, width: number) => any} options those of ECharts, with any height
 * @property {(x: number) => void} [onPick] told where on the x axis the plot was clicked
 */

/** @template T @param {Props<T>} props */
export const chart = (props) => h(Chart, props);

/** @param {Props<any>} props */
function Chart({ label, data, options, onPick }) {
  const box = useRef(/** @type {HTMLDivElement | null} */ (null));
  const pick = useRef(onPick);
  pick.current = onPick;
  useEffect(() => {
    const element = /** @type {HTMLDivElement} */ (box.current);
    let drawnAt = 0;
    const draw = () => {
      const width = element.clientWidth;
      if (!width || width === drawnAt) return;
      drawnAt = width;
      const { height, ...rest } = options(data, width);
      if (height) element.style.height = `${height}px`;
      echarts.dispose(element);
      // The SVG renderer writes style attributes, which the content policy forbids.
      const drawn = echarts.init(element, undefined, { renderer: "canvas" });
      drawn.setOption({ ...theme.base, ...rest });
      drawn.getZr().on("click", ({ offsetX, offsetY }) => {
        const at = [offsetX, offsetY];
        if (drawn.containPixel("grid", at)) pick.current?.(drawn.convertFromPixel("grid", at)[0]);
      });
    };
    draw();
    const room = new ResizeObserver(() => requestAnimationFrame(() => element.isConnected && draw()));
    room.observe(element);
    return () => {
      room.disconnect();
      echarts.dispose(element);
    };
  }, [JSON.stringify(data)]);
  return tags.div({ ref: box, class: onPick ? "chart pickable" : "chart", role: "img", "aria-label": label });
}
