// Every setting of the plan, by topic. Those of single files stand with their files.
import { action, submitting, tags } from "../core/dom.js";
import { usePreview } from "../core/hooks.js";
import { setting, store, trySave } from "../core/store.js";
import { count } from "../core/words.js";
import { effect } from "../parts/effect.js";
import { useDraft } from "../parts/settings-form.js";

const { button, details, div, form, h1, h2, p, section, span, summary } = tags;

export function SettingsPage() {
  const draft = useDraft();
  const { settings } = draft;
  const preview = usePreview(store.workspace.current && settings ? { settings } : undefined);
  const submit = async () => (await trySave({ settings })) && draft.discard();

  /** @param {Offer["sections"][0]} topic @param {number} at */
  const fold = ({ name, label }, at) => {
    const names = store.offer.settings
      .filter((one) => one.section === name && (!one.role || name !== "reading"))
      .map((one) => one.name);
    const chosen = names.filter(setting).length;
    return details(
      { open: at < 2 },
      summary(label, chosen > 0 && span(`${chosen} set`)),
      div({ class: "fields" }, names.map(draft.field)),
    );
  };
  return form(
    { onSubmit: submitting(submit) },
    h1("Settings"),
    p({ class: "aside" }, "Most plans need few of these. They are kept for next month's files."),
    div(
      { class: "beside" },
      div(store.offer.sections.map(fold)),
      section(
        { class: settings ? "card pending" : "card" },
        h2(settings ? `${count(Object.keys(settings).length, "change")}, not saved yet` : "Nothing is changed"),
        settings
          ? [
              div({ class: "row" }, button({ class: "primary" }, "Save"), action("Discard", draft.discard)),
              effect(preview),
            ]
          : p({ class: "aside" }, "The effect of a change shows here before you save it."),
      ),
    ),
  );
}
