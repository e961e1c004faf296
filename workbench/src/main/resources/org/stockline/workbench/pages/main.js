// The frame of every page: the menu, the page that the address names, and what is going on.
import { OrdersPage } from "./act/orders-page.js";
import { UploadPage } from "./act/upload-page.js";
import { action, group, h, render, tags, useEffect, useRef } from "./core/dom.js";
import { linkTo, route } from "./core/route.js";
import { start, store, update } from "./core/store.js";
import { HistoryPage } from "./cycle/history-page.js";
import { DataPage } from "./data/data-page.js";
import { SettingsPage } from "./data/settings-page.js";
import { WelcomePage } from "./data/welcome-page.js";
import { ExplorePage } from "./explore/explore-page.js";
import { GoalPage } from "./goal/goal-page.js";
import { ItemsPage } from "./items/items-page.js";
import { Activity, Alerts, PlanState } from "./parts/status.js";

const { a, b, h1, header, main, nav, p, span } = tags;

/** @type {Record<string, {title: string, view: import("preact").FunctionComponent<{plan: Plan}>, needsPlan?: boolean}>} */
const PAGES = {
  data: { title: "Data", view: DataPage },
  goal: { title: "Goal", view: GoalPage, needsPlan: true },
  items: { title: "Items", view: ItemsPage, needsPlan: true },
  orders: { title: "Orders", view: OrdersPage, needsPlan: true },
  upload: { title: "Upload", view: UploadPage, needsPlan: true },
  history: { title: "History", view: HistoryPage },
  settings: { title: "Settings", view: SettingsPage },
  explore: { title: "Explore", view: ExplorePage },
};

/** @returns {string} the page to show; without one in the address, that at which the work stands */
function currentPage() {
  const { page } = route();
  if (Object.hasOwn(PAGES, page)) return page;
  return store.plan ? "goal" : Object.keys(store.workspace.files).length ? "data" : "";
}

/** @param {string} current */
function menu(current) {
  const toReview = store.plan?.counts.openReview ?? 0;
  return nav(
    { "aria-label": "Pages", onClick: () => update({ notice: undefined }) },
    Object.entries(PAGES).map(([name, { title }]) =>
      a(
        { href: linkTo(name), "aria-current": name === current ? "page" : undefined },
        title,
        name === "items" &&
          toReview > 0 &&
          span({ class: "badge warning" }, format.whole(toReview), span({ class: "unseen" }, " to review")),
      ),
    ),
  );
}

/** @param {string} name */
function content(name) {
  if (!name) return h(WelcomePage, null);
  const { title, view, needsPlan } = PAGES[name];
  if (needsPlan && !store.plan) {
    return group(
      h1(title),
      p({ class: "lead" }, store.jobs.size ? "The plan is being made." : "There is no plan yet."),
      p(a({ href: linkTo("data") }, "Go to your data")),
    );
  }
  return h(view, { plan: /** @type {Plan} */ (store.plan) });
}

function App() {
  const page = currentPage();
  const body = useRef(/** @type {HTMLElement | null} */ (null));
  useEffect(() => {
    document.title = page ? `${PAGES[page].title} · Stockline` : "Stockline";
    body.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
    if (store.problem) update({ problem: undefined });
  }, [page]);
  return group(
    header(
      { class: "top" },
      action("Skip to the page", () => body.current?.focus(), { class: "skip" }),
      b({ class: "brand" }, "Stockline"),
      menu(page),
      store.workspace.files.items?.demo && span({ class: "badge" }, "Made-up data"),
    ),
    h(Alerts, null),
    main(
      { ref: body, tabIndex: -1, class: `${page}-page` },
      page !== "explore" && h(PlanState, { page }),
      content(page),
    ),
    h(Activity, null),
  );
}

const draw = () => render(store.workspace ? h(App, null) : h(Alerts, null), document.body);
document.body.replaceChildren();
addEventListener("hashchange", draw);
// A file that misses the drop area would otherwise replace the page.
for (const type of ["dragover", "drop"]) addEventListener(type, (event) => event.preventDefault());
start(draw);
