// One item or network, apart from the catalogue: describe it, ask a question, and change it.
import { problemOf } from "../api.js";
import { action, group, h, submitting, tags, useRef, useState } from "../core/dom.js";
import { useAnswer } from "../core/hooks.js";
import { runJob } from "../core/store.js";
import { Download } from "../parts/download.js";
import { choiceField, switcher } from "../parts/fields.js";
import { failure } from "../parts/message.js";
import { resultView } from "./result.js";
import { propertyFields } from "./schema-form.js";
import { toJson } from "./schema.js";
import { inFormWords } from "./words.js";

const { button, div, form, h1, h2, input, label, p, section } = tags;

/** @param {string} name @param {number} rate */
const shop = (name, rate) => ({
  name,
  demand: { rate },
  leadTime: { type: "fixed", value: 2 },
  cost: [{ holding: 0.1, ordering: 15, lostSale: 8 }],
});

/** What is being edited, which outlasts a visit to another page. @type {Record<string, object>} */
const drafts = {
  scenario: { ...shop("An example, in days", 4), leadTime: { type: "gamma", mean: 7, sd: 2 } },
  network: {
    name: "An example, in days",
    warehouse: { name: "Warehouse", leadTime: { type: "fixed", value: 10 }, cost: [{ holding: 0.04, ordering: 100 }] },
    sites: [shop("North", 4), shop("South", 2)],
  },
};

const QUESTIONS = [
  { value: "optimize", label: "Which levels are cheapest?", help: "" },
  { value: "evaluate", label: "How do my levels do?", help: "Fill in “Levels”." },
  { value: "risk", label: "Will it run out before the next delivery?", help: "Fill in “Stock now”." },
  { value: "order", label: "How much should I order now?", help: "Fill in “Review period” and “Stock now”." },
];

export function ExplorePage() {
  /** @type {Answer<Schema>} */
  const { answer: root, problem: noSchema } = useAnswer("/api/schema");
  const [{ kind, opened }, setShown] = useState({ kind: "scenario", opened: 0 });
  const [chosen, setChosen] = useState("optimize");
  const [outcome, setOutcome] = useState(/** @type {{asked?: string, result?: Result, problem?: Problem}} */ ({}));
  const answerBox = useRef(/** @type {HTMLElement | null} */ (null));
  if (!root) return group(h1("Explore"), failure(noSchema));

  const schema = root.$defs[kind];
  const questions = kind === "network" ? QUESTIONS.slice(0, 2) : QUESTIONS;
  const question = questions.find(({ value }) => value === chosen) ?? questions[0];
  const request = { kind: "scenario", command: question.value, scenario: toJson(root, schema, drafts[kind]) ?? {} };
  const asked = JSON.stringify(request);

  const ask = async () => {
    try {
      const { result } = await runJob("Working it out", request);
      setOutcome({ asked, result: /** @type {Result} */ (result) });
    } catch (failed) {
      const problem = problemOf(failed);
      setOutcome({ asked, problem: { ...problem, message: inFormWords(problem.message) } });
    }
    answerBox.current?.scrollIntoView({ block: "nearest" });
  };
  /** @param {File | undefined} file */
  const openFile = async (file) => {
    if (!file) return;
    try {
      const json = JSON.parse(await file.text());
      if (json?.constructor !== Object) throw new SyntaxError("The file must hold one scenario or network.");
      const next = json.warehouse ? "network" : "scenario";
      drafts[next] = json;
      setShown({ kind: next, opened: opened + 1 });
      setOutcome({});
    } catch (failed) {
      setOutcome({
        problem: {
          type: "bad-request",
          message: `${file.name} was not opened. ${/** @type {Error} */ (failed).message}`,
        },
      });
    }
  };
  const saveFile = () =>
    create("a", {
      href: `data:application/json,${encodeURIComponent(JSON.stringify(request.scenario, null, 2))}`,
      download: `${kind}.json`,
    }).click();
  /** @param {object} value */
  const onValue = (value) => {
    drafts[kind] = value;
    setShown({ kind, opened });
  };

  const { result, problem } = outcome;
  return form(
    { onSubmit: submitting(ask) },
    h1("Explore"),
    p(
      { class: "aside" },
      "Try out one item, or a warehouse with its sites. Nothing here touches your plan. Use one unit of time throughout, such as days.",
    ),
    div(
      { class: "row" },
      switcher("What to explore", { scenario: "One item", network: "A warehouse and its sites" }, kind, (next) => {
        setShown({ kind: next, opened });
        setOutcome({});
      }),
      label(
        { class: "button" },
        "Open a file",
        input({
          type: "file",
          accept: ".json",
          class: "unseen",
          onChange: (event) => openFile(event.currentTarget.files?.[0]),
        }),
      ),
      action("Save as a file", saveFile),
    ),
    div(
      { class: "beside even" },
      div(
        { class: "fields", key: `${kind} ${opened}` },
        propertyFields(
          { root, schema, label: "", path: "", value: drafts[kind], onValue, wrongPath: problem?.path },
          schema,
        ),
      ),
      section(
        { class: "card", ref: answerBox },
        h2("The answer"),
        choiceField("Your question", questions, question.value, setChosen, question.help),
        div(
          { class: "row" },
          button({ class: "primary" }, "Work it out"),
          QUESTIONS.indexOf(question) < 2 &&
            h(Download, { label: "Make a report with charts", request: { ...request, report: true } }),
        ),
        failure(problem),
        div(
          { "aria-live": "polite" },
          result && outcome.asked !== asked && p({ class: "banner" }, "This answer is from before your latest edit."),
          result && resultView(result),
        ),
      ),
    ),
  );
}
