// The goal on the trade-off curve. The totals follow it at once from the curve, and then exactly from a preview.
import { action, group, h, submitting, tags, useState } from "../core/dom.js";
import { usePreview } from "../core/hooks.js";
import { linkTo } from "../core/route.js";
import { setting, store, trySave } from "../core/store.js";
import { count, money, plain } from "../core/words.js";
import { chart } from "../parts/chart.js";
import { movedItems, working } from "../parts/effect.js";
import { choiceField, switcher, textField } from "../parts/fields.js";
import { failure, isColumnSetting, Message, warnings } from "../parts/message.js";
import { described } from "../parts/setting-field.js";
import { lacksLocation, systemChoice } from "../parts/system-choice.js";
import { tiles } from "../parts/table.js";
import { FILL_RATES, planPoint, readOff, todayPoint, tradeOffChart } from "./curve.js";
import { summarySection } from "./summary-section.js";

const { a, b, button, div, form, h1, h2, h3, input, p, section } = tags;

/** @typedef {{kind: string, text: string, weighing: import("./curve.js").Weighing}} Goal its kind is a setting's name */

/** @returns {Goal} */
const savedGoal = () => ({
  kind: setting("budget") ? "budget" : "overallFillRate",
  text: setting("budget") ?? setting("overallFillRate") ?? "",
  weighing: setting("weighing") ?? "units",
});

/** @param {Goal} goal @returns {number} its share or amount; NaN for one that only the server can read, such as "today" */
function goalValue({ kind, text }) {
  if (kind === "budget") return Number(text || NaN);
  return text.trim().endsWith("%") ? Number(text.replace("%", "")) / 100 : Number(text || NaN);
}

/** @param {string} kind @param {number} value */
const goalText = (kind, value) =>
  kind === "budget" ? String(Math.round(value)) : `${Math.min(99.9, Number((100 * value).toFixed(1)))}%`;

/** @param {Totals} shown @param {string} about @param {Totals | undefined} other @param {string} otherName */
function totals(shown, about, other, otherName) {
  /** @param {string} label @param {keyof Totals} key @param {(value: number) => string} write
   * @returns {[string, string, Child] | false} */
  const tile = (label, key, write) =>
    shown[key] !== undefined && [
      label,
      about + write(shown[key]),
      other?.[key] !== undefined && `${otherName} ${write(other[key])}`,
    ];
  return tiles([
    tile("Fill rate by units", "fillRate", format.percent),
    tile("Fill rate by value", "fillRateByValue", format.percent),
    tile("Stock value", "stockValue", money),
    tile("Cost a year", "costPerYear", money),
  ]);
}

/** Whether a setting answers it. Which columns are read was settled with the data. @param {Warning} warning */
const bearsOnLevels = ({ settings }) => settings.some(({ name }) => name && !isColumnSetting(name));

/** Columns are suggested on the page of the data, beside their values. @param {Warning} warning @returns {Warning} */
const withoutGuesses = (warning) => (warning.brief ? { ...warning, message: warning.brief, settings: [] } : warning);

/** What can still move the levels, and so undo a review. @param {Plan} plan */
function openQuestions(plan) {
  const open = plan.warnings.filter(bearsOnLevels);
  const asksSystem = plan.counts.accepted === 0 && (!setting("erp") || lacksLocation(plan));
  return (
    (open.length > 0 || asksSystem) &&
    section(
      { class: "notes questions" },
      h2({ class: "bare" }, "Before you review"),
      open.map((message) => h(Message, { key: message.message, message, folded: true })),
      asksSystem && systemChoice(plan),
    )
  );
}

function showAttention() {
  const fold = /** @type {HTMLDetailsElement} */ (document.getElementById("attention"));
  fold.open = true;
  fold.scrollIntoView();
}

/** @param {Plan} plan */
function nextStep({ counts, results, basis }) {
  const hasNotes = [...results, ...basis].some(({ tables }) => tables.some(({ key }) => key === "causes"));
  return div(
    { class: "row next" },
    counts.openReview > 0
      ? a({ class: "button primary", href: linkTo("items") }, `Review ${count(counts.openReview, "item")}`)
      : a({ class: "button primary", href: linkTo("upload") }, "Go to the upload"),
    counts.review === 0 && hasNotes && action("See the rows that need attention", showAttention, { class: "quiet" }),
    counts.failed > 0 &&
      a(
        { class: "remark", href: linkTo("items", { view: "failed" }) },
        `${count(counts.failed, "item")} could not be planned`,
      ),
  );
}

/** @param {{plan: Plan}} props */
export function GoalPage({ plan }) {
  const [tried, setTried] = useState(/** @type {Goal | undefined} */ (undefined));
  const goal = tried ?? savedGoal();
  const isNew = JSON.stringify(goal) !== JSON.stringify(savedGoal()) && goal.text.trim() !== "";
  const settings = {
    overallFillRate: null,
    budget: null,
    [goal.kind]: goal.text,
    ...(goal.weighing !== savedGoal().weighing && { weighing: goal.weighing }),
  };
  const preview = usePreview(isNew ? { settings } : undefined);

  const { summary } = plan;
  const curve = summary.curve ?? [];
  const planned = planPoint(summary);
  const weighing = summary.goal?.weigh ?? "units";
  /** @param {string} kind */
  const keyOf = (kind) => (kind === "budget" ? "stockValue" : FILL_RATES[goal.weighing]);
  const key = keyOf(goal.kind);
  // The curve is that of the plan's own weighing.
  const estimate = goal.weighing === weighing ? readOff(curve, key, goalValue(goal)) : undefined;
  const exact = preview.answer && planPoint(preview.answer.after);
  const after = isNew && !preview.problem ? (exact ?? estimate) : undefined;
  const today = todayPoint(summary);

  /** @param {Totals | undefined} point @param {string} kind */
  const moveTo = (point, kind) => point && setTried({ ...goal, kind, text: goalText(kind, point[keyOf(kind)]) });
  const submit = async () => isNew && (await trySave({ settings })) && setTried(undefined);

  const slider = () => {
    const [scale, last] = [goal.kind === "budget" ? 1 : 100, curve[curve.length - 1][key]];
    const most = goal.kind === "budget" ? Math.min(last, 2.5 * planned.stockValue) : Math.min(last, 0.999);
    const step = goal.kind === "budget" ? 10 ** Math.max(0, Math.floor(Math.log10(most / 100))) : 0.1;
    return input({
      type: "range",
      "aria-label": "Move the goal",
      "aria-valuetext": goal.text,
      min: (Math.ceil((scale * curve[0][key]) / step) * step).toFixed(1),
      max: scale * most,
      step,
      value: scale * (goalValue(goal) || (after ?? planned)[key]),
      onInput: (event) => setTried({ ...goal, text: goalText(goal.kind, event.currentTarget.valueAsNumber / scale) }),
    });
  };

  const controls = form(
    { class: "card", onSubmit: submitting(submit) },
    switcher("Kind of goal", { overallFillRate: "Reach a service", budget: "Keep to a budget" }, goal.kind, (kind) =>
      kind === savedGoal().kind && !isNew ? setTried(undefined) : moveTo(after ?? planned, kind),
    ),
    textField(described(goal.kind).label, goal.text, (text) => setTried({ ...goal, text }), {
      name: "goal",
      help:
        goal.kind === "budget"
          ? "A stock value, the word today, or a share of today's stock such as 85%."
          : "The share of demand to serve from stock, such as 95%.",
    }),
    curve.length > 1 && slider(),
    choiceField(described("weighing").label, described("weighing").choices, goal.weighing, (next) =>
      setTried({ ...goal, weighing: /** @type {Goal["weighing"]} */ (next) }),
    ),
    isNew
      ? div(
          { class: "row" },
          button({ class: "primary" }, "Save this goal"),
          action("Discard", () => setTried(undefined)),
        )
      : p({ class: "footnote" }, a({ href: linkTo("settings") }, "Give groups of items their own goals")),
  );

  const [headline, ...findings] = plan.brief.findings.map(plain);
  return group(
    h1(`A plan for ${count(summary.rows, "item")}`),
    p({ class: "lead" }, b(headline)),
    p({ class: "aside" }, [...findings, ...plan.brief.notes, plan.brief.explanation].join(" ")),
    openQuestions(plan),
    div(
      { class: after ? "trying" : "", "aria-live": "polite", "aria-busy": preview.busy || !store.workspace.current },
      after
        ? totals(after, exact ? "" : "≈ ", planned, "Not saved. The plan has")
        : totals(planned, "", today, "Today's levels:"),
    ),
    p(
      { class: "help" },
      "The stock value is the average on the shelf. The cost is that of holding and ordering, and of any shortages, waiting and missed price breaks that have a price.",
    ),
    div(
      { class: "beside goal" },
      section(
        h2({ class: "bare" }, "Stock against service"),
        curve.length > 1
          ? [
              p(
                { class: "help" },
                "Each point is the best plan for its stock. ",
                today && "The diamonds are today's levels, in the colour of their line. ",
                "Click the curve, or move the slider, to try another goal.",
              ),
              chart({
                label:
                  "The fill rate that each stock value can reach. The slider and the totals give the same figures.",
                data: { curve, weighing, plan: planned, today, tried: after },
                options: tradeOffChart,
                onPick: (stock) => moveTo(readOff(curve, "stockValue", stock), goal.kind),
              }),
            ]
          : p(
              { class: "aside" },
              "Each item now follows its own target or costs. Give one goal for all of them to see what service costs in stock.",
            ),
      ),
      controls,
    ),
    isNew
      ? section(
          h3("The items under the new goal"),
          working(preview),
          failure(preview.problem),
          preview.answer && movedItems(preview.answer, 10),
        )
      : nextStep(plan),
    warnings(plan.warnings.filter((warning) => !bearsOnLevels(warning)).map(withoutGuesses)),
    h2("More about the saved plan"),
    [...plan.results, ...plan.basis].filter(({ key }) => key !== "review").map(summarySection),
  );
}
