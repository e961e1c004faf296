// Draws each chart once it has room, and again when that room changes: a fold or an item opens, the window turns, or it prints.
"use strict";

(() => {
  const drawnAt = new WeakMap();

  const draw = (box) => {
    const width = box.closest("details:not([open])") ? 0 : box.clientWidth;
    if (width === 0 || width === drawnAt.get(box)) return;
    drawnAt.set(box, width);
    const data = JSON.parse(box.nextElementSibling.textContent);
    const { height, ...options } = charts[box.dataset.chart](data, width);
    if (height) box.style.height = `${height}px`;
    echarts.getInstanceByDom(box)?.dispose();
    echarts.init(box, null, { renderer: "svg" }).setOption({ ...theme.base, ...options });
  };
  const drawAll = () => document.querySelectorAll(".chart").forEach(draw);

  const layOutForPaper = (printing) => {
    document.documentElement.classList.toggle("printing", printing);
    drawAll();
  };

  const openFold = (hash) => {
    const fold = document.getElementById(hash.slice(1))?.closest("details");
    if (fold) fold.open = true;
  };

  addEventListener("resize", drawAll);
  addEventListener("toggle", drawAll, true);
  addEventListener("beforeprint", () => layOutForPaper(true));
  addEventListener("afterprint", () => layOutForPaper(false));
  addEventListener("click", ({ target }) => target.hash && openFold(target.hash));
  openFold(location.hash);
  drawAll();
})();
