// Labelled controls.
import { h, tags, useState } from "../core/dom.js";
import { author, update } from "../core/store.js";

const { div, input, label, option, p, select } = tags;

// Preact's own ids start anew whenever the whole page is rendered.
let fieldsMade = 0;

/** @typedef {{id: string, "aria-describedby"?: string}} Ties what ties a control to its label and help */

/** @param {{name: string, help?: string, control: (ties: Ties) => Child}} props */
function Field({ name, help, control }) {
  const [id] = useState(() => `field-${fieldsMade++}`);
  return div(
    { class: "field" },
    label({ for: id }, name),
    control({ id, "aria-describedby": help ? `${id}-help` : undefined }),
    help && p({ id: `${id}-help`, class: "help" }, help),
  );
}

/** @param {string} name @param {string | undefined} help @param {(ties: Ties) => Child} control */
export const field = (name, help, control) => h(Field, { name, help, control });

/**
 * @param {string} name @param {string | number | undefined} value @param {(text: string) => void} onText
 * @param {Attributes<HTMLInputElement> & {help?: string}} [more]
 */
export const textField = (name, value, onText, { help, ...more } = {}) =>
  field(name, help, (ties) =>
    input({ ...ties, value: value ?? "", onInput: (event) => onText(event.currentTarget.value), ...more }),
  );

/**
 * @param {{value: string, label: string}[]} choices @param {string | undefined} value
 * @param {(value: string) => void} onChoice @param {Attributes<HTMLSelectElement>} [more]
 */
export const dropDown = (choices, value, onChoice, more) =>
  select(
    { value: value ?? "", onChange: (event) => onChoice(event.currentTarget.value), ...more },
    choices.map((choice) => option({ value: choice.value }, choice.label)),
  );

/**
 * @param {string} name @param {{value: string, label: string}[]} choices @param {string | undefined} value
 * @param {(value: string) => void} onChoice @param {string} [help]
 */
export const choiceField = (name, choices, value, onChoice, help) =>
  field(name, help, (ties) => dropDown(choices, value, onChoice, ties));

/** @param {string} name @param {boolean} checked @param {(checked: boolean) => void} onCheck @param {string} [help] */
export const checkField = (name, checked, onCheck, help) =>
  div(
    { class: "field check" },
    label(input({ type: "checkbox", checked, onChange: (event) => onCheck(event.currentTarget.checked) }), name),
    help && p({ class: "help" }, help),
  );

/** One of a few, side by side. @param {string} name @param {Record<string, string>} choices labels by value
 * @param {string} value @param {(value: string) => void} onChoice */
export const switcher = (name, choices, value, onChoice) =>
  div(
    { class: "switcher", role: "radiogroup", "aria-label": name },
    Object.entries(choices).map(([key, text]) =>
      label({ key }, input({ type: "radio", name, checked: key === value, onChange: () => onChoice(key) }), text),
    ),
  );

export const authorField = () =>
  textField(
    "Your name",
    author(),
    (name) => {
      localStorage.setItem("author", name);
      update({});
    },
    { help: "The history shows it beside your changes.", autocomplete: "name" },
  );
