// From the exports to a plan: the files, what they do not say, and any question that the plan still has.
import { action, group, h, submitting, tags, useEffect, useRef, useState } from "../core/dom.js";
import { useAnswer } from "../core/hooks.js";
import { go, linkTo } from "../core/route.js";
import { makePlan, setting, store, trySave, withEntries } from "../core/store.js";
import { columnLabel } from "../core/words.js";
import { textField } from "../parts/fields.js";
import { Message } from "../parts/message.js";
import { useDraft } from "../parts/settings-form.js";
import { DropArea } from "./drop-area.js";
import { FileCard, suggestions } from "./file-card.js";
import { startDemo } from "./welcome-page.js";

const { a, button, dd, details, div, dl, dt, form, h1, h2, h3, p, summary } = tags;

/** What every plan needs, with the columns that can give it. A usual value is filled in, for the planner to check. */
const ESSENTIALS = [
  { key: "lead_time_days", from: /^lead_time_(days|weeks|months)/, help: "From an order to its delivery." },
  { key: "unit_cost", from: /^unit_cost/, help: "What you pay for one unit." },
  {
    key: "holding_rate",
    from: /^holding_/,
    usual: "20%",
    help: "What stock costs you a year, as a share of its value.",
  },
  { key: "order_cost", from: /^order_cost/, help: "The work and freight of one order line, such as 40." },
];
const USUAL_GOAL = "95%";

const planAndShow = async () => (await makePlan()) && go("goal");

/** @param {{problem: Problem}} props */
function Question({ problem }) {
  const box = useRef(/** @type {HTMLDivElement | null} */ (null));
  useEffect(() => box.current?.focus(), []);
  // Any later change may have answered it.
  const [askedAt] = useState(store.workspace.revision);
  if (askedAt !== store.workspace.revision) return null;
  return div(
    { class: "banner", ref: box, tabIndex: -1, role: "alert" },
    div(h3("The plan needs an answer from you"), h(Message, { message: problem, onSaved: planAndShow })),
  );
}

/** @param {{reading: Reading}} props the file that lists the items */
function Essentials({ reading }) {
  const draft = useDraft();
  const [typed, setTyped] = useState(/** @type {Record<string, string>} */ ({}));
  const inFile = [
    ...(reading.columns ?? []).map(({ takenFor }) => takenFor ?? ""),
    ...Object.keys(suggestions(reading)),
  ];
  const { files, job, current } = store.workspace;
  /** @param {(typeof ESSENTIALS)[0]} essential */
  const isGiven = ({ key, from }) =>
    inFile.some((name) => from.test(name)) || (key === "lead_time_days" && Boolean(files.purchases ?? files.leadTimes));
  // A column may have gaps, for which its rows fail.
  const lacking = ESSENTIALS.filter(
    (one) => !isGiven(one) || setting("default")?.[one.key] || store.plan?.counts.failed,
  );
  const values = Object.fromEntries(
    lacking.map((one) => [
      one.key,
      typed[one.key] ?? setting("default")?.[one.key] ?? (isGiven(one) ? "" : (one.usual ?? "")),
    ]),
  );
  const needsGoal =
    !["overallFillRate", "budget", "groupFillRates"].some(setting) &&
    ![...inFile, ...Object.keys(setting("default") ?? {})].some((name) => /^target_|^lost_sale|^backorder_/.test(name));
  const goal = typed.goal ?? USUAL_GOAL;

  const submit = async () => {
    const settings = {
      ...draft.settings,
      ...withEntries("default", values),
      ...(needsGoal && { overallFillRate: goal }),
    };
    if (!(await trySave({ settings }))) return;
    draft.discard();
    setTyped({});
    await planAndShow();
  };
  /** @param {string} key @returns {(text: string) => void} */
  const type = (key) => (text) => setTyped({ ...typed, [key]: text });
  const open = Object.keys(suggestions(reading)).length;
  return group(
    form(
      { onSubmit: submitting(submit) },
      h2("What the files do not say"),
      p(
        { class: "aside" },
        "These values hold for every item without its own. ",
        a({ href: linkTo("settings") }, "All settings"),
      ),
      div(
        { class: "fields" },
        lacking.map((one) =>
          textField(columnLabel(one.key) ?? one.key, values[one.key], type(one.key), {
            help: isGiven(one) ? "Only for rows that have none in your files." : one.help,
            name: one.key,
          }),
        ),
        needsGoal &&
          textField("Fill rate to start from", goal, type("goal"), {
            required: true,
            help: "The share of demand to serve from stock. You can move it afterwards.",
          }),
        ["erp", !(draft.settings?.erp ?? setting("erp")) && "trigger", "asOf"].map((name) => name && draft.field(name)),
      ),
      div(
        { class: "row" },
        button({ class: "primary large", disabled: store.jobs.size > 0 }, "Make the plan"),
        open > 0 && p({ class: "remark" }, "Some suggested columns above are not in use yet."),
      ),
    ),
    !current && job?.error && !store.jobs.size && h(Question, { key: job.id, problem: job.error }),
  );
}

export function DataPage() {
  const { files } = store.workspace;
  const { roles } = store.offer;
  const main = ["items", "sales"].find((role) => files[role]);
  /** @type {Answer<Reading>} */
  const { answer: reading } = useAnswer(main && `/api/files/${main}`);
  const given = roles.filter(({ name }) => files[name]);
  return group(
    h1("Your data"),
    p({ class: "aside" }, "A new export replaces the last one of its kind. Your choices, overrides and locks stay."),
    h(DropArea, null),
    details(
      { class: "small" },
      summary("What you can bring in"),
      dl(
        { class: "why" },
        roles.map(({ label, help }) => [dt(label), dd(help)]),
      ),
    ),
    given.length ? h2("How the files are read") : p(action("Try a made-up catalogue", startDemo)),
    given.map((role) => h(FileCard, { key: role.name, role })),
    given.length > 0 && !main && p({ class: "banner" }, "A plan needs a file of items or of sales."),
    reading && h(Essentials, { reading }),
  );
}
