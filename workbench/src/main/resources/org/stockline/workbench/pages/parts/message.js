// A message of the server, with the choices that would settle it.
import { action, h, submitting, tags, useState } from "../core/dom.js";
import { trySave, withEntries } from "../core/store.js";
import { plain } from "../core/words.js";
import { textField } from "./fields.js";
import { described } from "./setting-field.js";
import { SettingsForm, withOneGoal } from "./settings-form.js";

const { b, button, details, div, form, p, summary } = tags;

/** @param {{name: string, choice: Pick<Choice, "key" | "label">, onSaved?: () => unknown}} props */
export function MissingValue({ name, choice, onSaved }) {
  const [text, setText] = useState("");
  const submit = async () =>
    (await trySave(() => ({ settings: withEntries(name, { [choice.key]: text }) }))) && onSaved?.();
  return form(
    { class: "row", onSubmit: submitting(submit) },
    textField(`${choice.label}, for rows without one`, text, setText, { required: true }),
    button("Use this value"),
  );
}

/** @param {string} name */
export const isColumnSetting = (name) => /(^|\.)column$/.test(name);

/** @param {string} name @param {Choice[]} choices @param {() => unknown} [onSaved] */
function remedy(name, choices, onSaved) {
  const { kind, label } = described(name);
  // A column without a suggestion is chosen in its file's table.
  const isColumn = isColumnSetting(name);
  const ready = choices.filter((choice) => choice.value !== undefined);
  if (!choices.length && !isColumn) return h(SettingsForm, { key: name, names: [name], onSaved });

  /** @param {Choice} choice */
  const settingsOf = ({ key, value }) =>
    kind === "map"
      ? withEntries(name, { [key]: value })
      : withOneGoal({ [name]: kind === "list" ? [value] : kind === "whole" ? Number(value) : value });
  /** @param {Choice} choice */
  const choose = async (choice) => (await trySave(() => ({ settings: settingsOf(choice) }))) && onSaved?.();
  return div(
    { key: name },
    ready.length > 0 &&
      div(
        { class: "row", role: "group", "aria-label": label },
        b(label),
        ready.map((choice) => action(choice.label, () => choose(choice))),
      ),
    !isColumn &&
      choices
        .filter((choice) => choice.value === undefined)
        .map((choice) => h(MissingValue, { key: choice.key, name, choice, onSaved })),
  );
}

/** @param {{message: Warning | Problem, folded?: boolean, onSaved?: () => unknown}} props */
export function Message({ message, folded, onSaved }) {
  const named = (message.settings ?? []).filter(({ name }) => name);
  const remedies = [...new Set(named.map(({ name }) => name))].map((name) =>
    remedy(
      name,
      named.filter((one) => one.name === name).flatMap((one) => one.choices ?? []),
      onSaved,
    ),
  );
  return div(
    { class: "message" },
    p({ class: "lines" }, plain(message.brief ?? message.message)),
    remedies.length > 0 && (folded ? details({ class: "small" }, summary("Settle this"), remedies) : remedies),
  );
}

/** @param {Warning[] | undefined} list */
export const warnings = (list) =>
  !!list?.length &&
  div(
    { class: "notes" },
    list.map((message) => h(Message, { key: message.message, message, folded: true })),
  );

/** @param {Problem | undefined} problem */
export const failure = (problem) =>
  problem && p({ class: "banner failure lines", role: "alert" }, plain(problem.message));
