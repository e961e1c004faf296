// From month to month: how the last plan did, what has moved, the kept plans, and every change.
import { call, withQuery } from "../api.js";
import { action, group, h, submitting, tags, useState } from "../core/dom.js";
import { useAnswer } from "../core/hooks.js";
import { linkTo, linkToItem } from "../core/route.js";
import { attempt, author, store, update, write } from "../core/store.js";
import { count, itemName, money, when } from "../core/words.js";
import { Download } from "../parts/download.js";
import { authorField, textField } from "../parts/fields.js";
import { failure } from "../parts/message.js";
import { dataTable, detail, figures, PAGE_LENGTH, tiles } from "../parts/table.js";
import { changeLog } from "./change-log.js";

const { a, button, div, form, h1, h2, p } = tags;

/** @param {number | undefined} share */
const percent = (share) => (share === undefined ? "" : format.percent(share));

/** @param {KeptPlan} plan */
const planName = ({ name, id }) => name || `Plan ${id}`;

/** @param {Plan["score"]} score */
const promiseKept = (score) => [
  tiles([
    ["Promised fill rate", percent(score.promisedFillRate)],
    ["Fill rate on the real demand", percent(score.replayedFillRate), "simulated"],
    ["Units expected", format.whole(score.unitsExpected), "at the plan's average rate"],
    ["Units demanded", format.whole(score.unitsDemanded)],
  ]),
  p(
    { class: "footnote" },
    `The last plan's levels for ${count(score.items, "item")}, replayed on the ${count(score.periods, "period")} from ${score.from}. `,
    "That is what they would have served, and no record of your shelves.",
  ),
];

/** @param {{plan: Plan}} props */
function SinceLastPlan({ plan }) {
  /** @type {Answer<Items>} */
  const { answer } = useAnswer("/api/items?view=moved&limit=10");
  /** @param {string} heading @param {"min" | "max"} key */
  const level = (heading, key) => [
    figures(`Last ${heading}`, (/** @type {Item} */ item) => format.whole(item.previous[key])),
    figures(`New ${heading}`, (/** @type {Item} */ item) => item.figures[key].text),
  ];
  return group(
    h2(`Since “${planName(plan.previous)}” of ${when(plan.previous.time)}`),
    plan.score
      ? promiseKept(plan.score)
      : p({ class: "aside" }, "Its promise can be scored once the dated history has new periods."),
    p(
      plan.counts.moved
        ? a(
            { href: linkTo("items", { view: "moved" }) },
            `The levels of ${count(plan.counts.moved, "item")} have moved`,
          )
        : "No item's levels have moved.",
    ),
    !!answer?.items.length &&
      dataTable(
        "Moved items",
        [
          {
            heading: "Item",
            cell: (item) => [
              a({ href: linkToItem(item, { view: "moved" }) }, itemName(item)),
              detail(item.description),
            ],
          },
          ...level("min", "min"),
          ...level("max", "max"),
        ],
        answer.items,
      ),
  );
}

function KeptPlans() {
  const [name, setName] = useState("");
  const [kept, setKept] = useState(0);
  /** @type {Answer<{plans: KeptPlan[]}>} */
  const { answer, problem } = useAnswer("/api/kept-plans", kept);
  const keep = async () => {
    const plan = await attempt(() =>
      write((revision) => call("POST", "/api/kept-plans", { revision, name, author: author() })),
    );
    if (!plan) return;
    update({ notice: { text: `Kept “${planName(plan)}”.` } });
    setName("");
    setKept(plan.id);
  };
  return group(
    h2("Kept plans"),
    p(
      { class: "aside" },
      "The plan of your next files is compared with the last one kept. If you do not keep this one, it is kept for you when they come in.",
    ),
    store.plan &&
      form(
        { class: "row", onSubmit: submitting(keep) },
        textField("Name of this plan", name, setName, { placeholder: "Such as March" }),
        button({ class: "primary" }, "Keep this plan"),
      ),
    failure(problem),
    !!answer?.plans.length &&
      dataTable(
        "Kept plans",
        [
          {
            heading: "Plan",
            cell: (plan) => [planName(plan), detail([when(plan.time), plan.author].filter(Boolean).join(" · "))],
          },
          figures("Items", ({ summary }) => format.whole(summary.rows)),
          figures("Stock value", ({ summary }) => money(summary.proposed?.stockValue)),
          figures("Cost a year", ({ summary }) => money(summary.proposed?.costPerYear)),
          figures("Promised fill rate", ({ summary }) => percent(summary.promisedFillRate)),
          figures("Files", (plan) =>
            h(Download, {
              label: "Export",
              request: { name: "export.zip", keptPlan: plan.id },
              attributes: { class: "quiet", "aria-label": `Export ${planName(plan)}` },
            }),
          ),
        ],
        answer.plans,
      ),
    store.plan &&
      div(
        { class: "row" },
        h(Download, { label: "Export for the command line", request: { name: "export.zip" } }),
        p(
          { class: "help" },
          "Your files, settings and overrides, from which the command line makes the same workbook.",
        ),
      ),
  );
}

function Changes() {
  const [upTo, setUpTo] = useState(/** @type {number | undefined} */ (undefined));
  /** @type {Answer<{changes: LoggedChange[]}>} */
  const { answer, problem } = useAnswer(withQuery("/api/changes", { upTo, limit: PAGE_LENGTH }));
  const oldest = answer?.changes.at(-1)?.revision ?? 0;
  return group(
    h2("Who changed what, and why"),
    div({ class: "fields" }, authorField()),
    failure(problem),
    answer && (oldest ? changeLog(answer.changes) : p({ class: "empty" }, "Nothing has been changed yet.")),
    div(
      { class: "row" },
      upTo !== undefined && action("Latest changes", () => setUpTo(undefined)),
      oldest > 1 && action("Earlier changes", () => setUpTo(oldest - 1)),
    ),
  );
}

export const HistoryPage = () =>
  group(
    h1("History"),
    store.plan?.previous && h(SinceLastPlan, { plan: store.plan }),
    h(KeptPlans, null),
    h(Changes, null),
  );
