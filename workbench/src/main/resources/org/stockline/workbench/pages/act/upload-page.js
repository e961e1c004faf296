// What goes out: the accepted levels for the planner's system, the workbook and the report.
import { withQuery } from "../api.js";
import { action, group, h, tags, useState } from "../core/dom.js";
import { useAnswer } from "../core/hooks.js";
import { linkTo } from "../core/route.js";
import { setting, store } from "../core/store.js";
import { count } from "../core/words.js";
import { DecisionDialog } from "../items/decision-dialog.js";
import { Download } from "../parts/download.js";
import { warnings } from "../parts/message.js";
import { systemChoice } from "../parts/system-choice.js";
import { tiles } from "../parts/table.js";

const { a, div, h1, h2, p, section } = tags;

/** @param {string} view @returns {number | undefined} how many of its rows are undecided */
function useUndecided(view) {
  /** @type {Answer<Items>} */
  const { answer } = useAnswer(withQuery("/api/items", { view, decision: "open", limit: 1 }));
  return answer?.total;
}

/** @param {{plan: Plan}} props */
export function UploadPage({ plan }) {
  const { counts } = plan;
  const [changes, routine = 0] = [useUndecided("changed"), useUndecided("routine")];
  const [accepting, setAccepting] = useState(false);
  const [made, setMade] = useState({ revision: 0, warnings: /** @type {Warning[]} */ ([]) });
  const { revision } = store.workspace;
  const unchanged = changes === undefined ? 0 : counts.openReview - (changes - routine);
  const decided = counts.accepted + counts.overridden;

  /** @param {string} label @param {string} name @param {string} [style] */
  const upload = (label, name, style) =>
    h(Download, {
      label,
      request: { name },
      attributes: { class: style, disabled: !decided || !setting("erp") },
      onMade: (result) => setMade({ revision, warnings: result.warnings }),
    });
  return group(
    h1("Upload and reports"),
    p(
      { class: "aside" },
      "Only the levels that you have accepted or overridden go into the upload. All other items keep what your system has. A change is routine if nothing marks it for review.",
    ),
    changes !== undefined &&
      tiles([
        ["Accepted", format.whole(counts.accepted), "go into the upload"],
        ["Overridden", format.whole(counts.overridden), "go in with your levels"],
        ["Locked", format.whole(counts.locked), "keep today's levels"],
        ["Undecided changes", format.whole(changes), "stay out"],
      ]),
    div(
      { class: "row" },
      routine > 0 &&
        action(`Accept the ${count(routine, "routine change")}`, () => setAccepting(true), {
          class: decided ? "" : "primary",
        }),
      counts.openReview > 0 &&
        a(
          { class: "button", href: linkTo("items", { view: "review", decision: "open" }) },
          `Review ${count(counts.openReview, "item")}`,
        ),
      unchanged > 0 &&
        p(
          { class: "help" },
          `${format.whole(unchanged)} of those to review would change no level, such as dead stock.`,
        ),
    ),
    accepting &&
      h(DecisionDialog, {
        asked: { action: "accept", size: routine, filter: { view: "routine", decision: "open" } },
        onClose: () => setAccepting(false),
      }),
    div(
      { class: "columns" },
      section(
        { class: "card" },
        h2("Levels for your system"),
        systemChoice(plan),
        Boolean(setting("holdout")) &&
          p(
            { class: "banner" },
            "This plan leaves out the latest periods to test on them. Clear that in the settings before you upload.",
          ),
        div(
          { class: "row" },
          upload("Download the upload as CSV", "upload.csv", "primary"),
          upload("For Excel", "upload.xlsx"),
        ),
        !setting("erp") &&
          p(
            { class: "help" },
            "Choose your system first. For one that is not listed, take the levels from the workbook.",
          ),
        !decided && p({ class: "help" }, "Nothing is accepted yet."),
        div({ role: "status" }, made.revision === revision && warnings(made.warnings)),
      ),
      section(
        { class: "card" },
        h2("The whole plan"),
        p(
          "The workbook has every item with all its figures, accepted or not. The report is one page with charts, to print or pass on.",
        ),
        div(
          { class: "row" },
          h(Download, { label: "Download the workbook", request: { name: "plan.xlsx" } }),
          h(Download, { label: "As CSV", request: { name: "plan.csv" } }),
          h(Download, { label: "Make the report", request: { name: "report.html" } }),
        ),
        p(
          { class: "footnote" },
          "Done for this month? ",
          a({ href: linkTo("history") }, "Keep the plan"),
          " to compare the next one with it.",
        ),
      ),
    ),
  );
}
