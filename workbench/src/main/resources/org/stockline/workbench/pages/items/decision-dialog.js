// Asks for the terms of a decision on one item or many, and shows its effect before it is saved.
import { problemOf, withQuery } from "../api.js";
import { action, h, submitting, tags, useLayoutEffect, useRef, useState } from "../core/dom.js";
import { useAnswer, usePreview } from "../core/hooks.js";
import { save, store } from "../core/store.js";
import { count, itemName, money, signed } from "../core/words.js";
import { effect } from "../parts/effect.js";
import { authorField, choiceField, switcher, textField } from "../parts/fields.js";
import { failure } from "../parts/message.js";
import { Conflict } from "../parts/status.js";

const { button, dialog, div, form, h2, p } = tags;

/**
 * @typedef {object} Asked
 * @property {keyof typeof ACTIONS} action
 * @property {number} size how many items it is about
 * @property {Item[]} [items] those items, or else
 * @property {Query} [filter] what they match
 * @property {Bar[]} [bars] the periods that a one-off can be chosen from
 * @property {string} [from]
 * @property {string} [to]
 */

/** Each action's title, the words on its button, and what it does. */
const ACTIONS = {
  accept: [
    "Accept",
    "Accept",
    "The proposed levels go into the upload. If the plan later proposes others, you are asked again.",
  ],
  override: [
    "Override",
    "Save the override",
    "Your levels go into the upload, and stay with new files. Other items may move to keep the goal.",
  ],
  lock: ["Lock", "Lock", "Today's levels stay, also with new files. Other items may move to keep the goal."],
  clear: ["Reopen", "Reopen", "Any acceptance, override or lock is taken back."],
  "one-off": ["Mark a one-off for", "Leave it out", "Demand that will not come again is left out of the forecast."],
  "clear-one-off": ["Count a period again for", "Count it again", "Its demand goes back into the forecast."],
};

/** @type {Record<string, Record<string, string>>} */
const LEVELS = {
  exact: { min: "Min", max: "Max" },
  quantity: { min: "Min", orderQuantity: "Order quantity" },
  bounds: { minAtLeast: "Min at least", minAtMost: "Min at most" },
};

/** @param {Asked} asked @returns {Record<string, string>} the terms to start from */
function firstTerms({ action, items, from = "", to = "" }) {
  if (action !== "override" || items?.length !== 1) return { from, to };
  const { override, figures } = items[0];
  const start = override && !override.keepToday ? override : { min: figures.min.value, max: figures.max.value };
  return Object.fromEntries(Object.entries(start).map(([key, value]) => [key, String(value ?? "")]));
}

/** What accepting these items means in money. @param {Item[]} items */
function acceptedMoney(items) {
  /** @param {string} key */
  const sum = (key) => items.reduce((total, { figures }) => total + (figures[key].value ?? 0), 0);
  return (
    items.some(({ figures }) => figures.stockValueChange.text) &&
    p(
      `Against today, stock changes by ${signed(sum("stockValueChange"), money)}, and the cost a year by ${signed(sum("costChange"), money)}.`,
    )
  );
}

/** @param {{asked: Asked, onClose: (saved: boolean) => void}} props */
export function DecisionDialog({ asked, onClose }) {
  const { action: kind, items, filter, bars } = asked;
  const box = useRef(/** @type {HTMLDialogElement | null} */ (null));
  useLayoutEffect(() => box.current?.showModal(), []);
  const [terms, setTerms] = useState(firstTerms(asked));
  const [levels, setLevels] = useState(
    terms.minAtLeast || terms.minAtMost ? "bounds" : terms.orderQuantity ? "quantity" : "exact",
  );
  const [reason, setReason] = useState("");
  const [problem, setProblem] = useState(/** @type {Problem | undefined} */ (undefined));

  const lasts = kind === "override" || kind === "lock";
  const numbers = kind === "override" ? Object.keys(LEVELS[levels]).filter((key) => terms[key]) : [];
  const days = (lasts ? ["until"] : ["from", "to"]).filter((key) => terms[key]);
  const decision = {
    action: kind,
    ...(items ? { items: items.map(({ sku, location }) => ({ sku, location })) } : { filter }),
    ...Object.fromEntries([
      ...numbers.map((key) => [key, Number(terms[key])]),
      ...days.map((key) => [key, terms[key]]),
    ]),
  };
  const isComplete = kind === "override" ? numbers.length > 0 : kind !== "one-off" || days.length === 2;
  const preview = usePreview(isComplete && kind !== "accept" ? { decisions: [decision] } : undefined);

  const mayHoldReviews = kind === "accept" && filter && ["all", "review"].includes(filter.view ?? "all");
  /** @type {Answer<Items>} */
  const reviews = useAnswer(
    mayHoldReviews ? withQuery("/api/items", { ...filter, view: "review", limit: 1 }) : undefined,
  );
  const toReview = kind === "accept" ? (items?.filter(({ review }) => review).length ?? reviews.answer?.total ?? 0) : 0;

  const submit = () =>
    save({ decisions: [decision], reason }).then(
      () => box.current?.close("saved"),
      (failed) => setProblem(store.conflict ? undefined : problemOf(failed)),
    );
  /** @param {string} label @param {string} key @param {Parameters<typeof textField>[3]} more */
  const term = (label, key, more) =>
    textField(label, terms[key], (text) => setTerms({ ...terms, [key]: text }), { name: key, ...more });
  const [title, verb, meaning] = ACTIONS[kind];
  return dialog(
    { ref: box, "aria-labelledby": "decision", onClose: () => onClose(box.current?.returnValue === "saved") },
    form(
      { onSubmit: submitting(submit) },
      h2({ id: "decision" }, `${title} ${items?.length === 1 ? itemName(items[0]) : count(asked.size, "item")}`),
      p({ class: "aside" }, meaning),
      kind === "override" &&
        switcher(
          "What to set",
          { exact: "Min and max", quantity: "Min and quantity", bounds: "Limits on the min" },
          levels,
          setLevels,
        ),
      div(
        { class: "fields" },
        kind === "override" &&
          Object.entries(LEVELS[levels]).map(([key, label]) => term(label, key, { type: "number" })),
        kind === "one-off" &&
          (bars
            ? choiceField(
                "Period",
                bars.map(({ from, label, units }) => ({ value: from, label: `${label}: ${barUnits(units ?? null)}` })),
                terms.from,
                (from) => setTerms({ from, to: bars.find((bar) => bar.from === from)?.to ?? from }),
              )
            : [
                term("First day", "from", { type: "date", required: true }),
                term("Last day", "to", { type: "date", required: true }),
              ]),
        textField(lasts ? "Reason" : "Reason, if any", reason, setReason, { required: lasts, name: "reason" }),
        lasts && term("Until", "until", { type: "date", help: "Leave it blank for no end." }),
        authorField(),
      ),
      kind === "accept" ? items && acceptedMoney(items) : effect(preview),
      toReview > 0 && p({ class: "banner" }, `This includes ${count(toReview, "item")} marked for review.`),
      h(Conflict, null),
      problem?.message !== preview.problem?.message && failure(problem),
      div(
        { class: "row closing" },
        button({ class: "primary" }, verb),
        action("Cancel", () => box.current?.close()),
      ),
    ),
  );
}
