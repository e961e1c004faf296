// Who changed what and why.
import { action, tags } from "../core/dom.js";
import { trySave } from "../core/store.js";
import { when } from "../core/words.js";
import { detail } from "../parts/table.js";

const { div, li, ol, span } = tags;

/** @param {LoggedChange[]} changes */
export const changeLog = (changes) =>
  ol(
    { class: "log" },
    changes.map(({ revision, time, author, summary, reason, undoneBy }) =>
      li(
        { key: revision },
        div(
          summary,
          reason && span({ class: "reason" }, `Reason: ${reason}`),
          detail([when(time), author].filter(Boolean).join(" · ")),
        ),
        undoneBy
          ? span({ class: "badge" }, "Undone")
          : action("Undo", () => trySave({ undo: revision }), { class: "quiet", "aria-label": `Undo: ${summary}` }),
      ),
    ),
  );
