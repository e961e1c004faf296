// The control for a setting of any kind, from the server's description of it.
import { action, h, tags, useState } from "../core/dom.js";
import { store } from "../core/store.js";
import { checkField, choiceField, dropDown, field, textField } from "./fields.js";

const { div, fieldset, input, legend, p, textarea } = tags;

/** @typedef {{name: string, value: any, onValue: (value: any) => void}} Props a value of null clears the setting */

/** @param {string} name */
export const described = (name) => /** @type {Setting} */ (store.offer.settings.find((one) => one.name === name));

/** @param {Setting} setting @returns {{value: string, label: string}[] | undefined} the keys that its map can have */
function keysOf({ name, role = "items" }) {
  if (name === "groupFillRates") return undefined;
  const columns = store.offer.roles.find((one) => one.name === role)?.columns ?? [];
  return [{ value: "", label: "Choose a column" }, ...columns.map(({ name, label }) => ({ value: name, label }))];
}

/** Rows that are half filled in stay on the page, but not in the value. @param {Props} props */
function MapField({ name, value, onValue }) {
  const setting = described(name);
  const keys = keysOf(setting);
  const [rows, setRows] = useState(/** @type {[string, string][]} */ (Object.entries(value ?? {})));
  /** @param {[string, string][]} next */
  const change = (next) => {
    setRows(next);
    const whole = next.filter((row) => row.every((text) => text.trim()));
    onValue(whole.length ? Object.fromEntries(whole) : null);
  };
  return fieldset(
    { class: "field wide" },
    legend(setting.label),
    p({ class: "help" }, setting.help),
    rows.map(([key, text], at) =>
      div(
        { class: "row" },
        keys
          ? dropDown(keys, key, (next) => change(rows.with(at, [next, text])), { "aria-label": "Column" })
          : input({
              "aria-label": "Group",
              placeholder: "Group",
              value: key,
              onInput: (event) => change(rows.with(at, [event.currentTarget.value, text])),
            }),
        input({
          "aria-label": "Value",
          placeholder: "Value",
          required: true,
          value: text,
          onInput: (event) => change(rows.with(at, [key, event.currentTarget.value])),
        }),
        action("Remove", () => change(rows.toSpliced(at, 1)), { class: "quiet" }),
      ),
    ),
    div(action("Add", () => change([...rows, ["", ""]]), { "aria-label": `Add to ${setting.label}` })),
  );
}

/** @param {Props} props */
function ListField({ name, value, onValue }) {
  const { label, help } = described(name);
  const [text, setText] = useState((value ?? []).join("\n"));
  /** @param {string} next */
  const change = (next) => {
    setText(next);
    const lines = next.split("\n").filter((line) => line.trim());
    onValue(lines.length ? lines : null);
  };
  return field(label, `${help} One to a line.`, (ties) =>
    textarea({ ...ties, rows: 2, value: text, onInput: (event) => change(event.currentTarget.value) }),
  );
}

/** @param {Props} props */
export function SettingField(props) {
  const { value, onValue } = props;
  const { kind, label, help, choices } = described(props.name);
  /** @param {string} text */
  const onText = (text) => onValue(text.trim() ? (kind === "whole" ? Number(text) : text) : null);
  switch (kind) {
    case "map":
      return h(MapField, props);
    case "list":
      return h(ListField, props);
    case "switch":
      return checkField(label, Boolean(value), (on) => onValue(on || null), help);
    case "choice":
      return choiceField(label, [{ value: "", label: "Not chosen" }, ...choices], value, onText, help);
    default:
      return textField(label, value, onText, { help, type: { whole: "number", date: "date", text: "text" }[kind] });
  }
}
