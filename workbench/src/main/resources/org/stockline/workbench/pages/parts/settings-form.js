// Settings that are edited together, and saved as one change.
import { action, h, submitting, tags, useState } from "../core/dom.js";
import { setting, trySave } from "../core/store.js";
import { described, SettingField } from "./setting-field.js";

const { button, div, form } = tags;

/** The plan has one goal, so either of these clears the other. @param {Settings} edits */
export const withOneGoal = (edits) => ({
  ...(edits.budget ? { overallFillRate: null } : edits.overallFillRate ? { budget: null } : {}),
  ...edits,
});

/** Holds the edits that are not saved yet. */
export function useDraft() {
  const [edits, setEdits] = useState(/** @type {Settings} */ ({}));
  const [discards, setDiscards] = useState(0);
  const changed = Object.entries(withOneGoal(edits)).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(setting(name) ?? null),
  );
  return {
    /** @type {Settings | undefined} */
    settings: changed.length ? Object.fromEntries(changed) : undefined,
    discard() {
      setEdits({});
      setDiscards(discards + 1);
    },
    /** @param {string} name */
    field: (name) =>
      h(SettingField, {
        // Lists and maps keep their own text, so they start anew when the saved value shows again.
        key: ["list", "map"].includes(described(name).kind) ? JSON.stringify([name, discards, setting(name)]) : name,
        name,
        value: name in edits ? edits[name] : setting(name),
        onValue: (value) => setEdits({ ...edits, [name]: value }),
      }),
  };
}

/** @param {{names: string[], onSaved?: () => unknown}} props */
export function SettingsForm({ names, onSaved }) {
  const draft = useDraft();
  const submit = async () => {
    if (!(await trySave({ settings: draft.settings }))) return;
    draft.discard();
    onSaved?.();
  };
  return form(
    { onSubmit: submitting(submit) },
    div({ class: "fields" }, names.map(draft.field)),
    draft.settings && div({ class: "row" }, button({ class: "primary" }, "Save"), action("Discard", draft.discard)),
  );
}
