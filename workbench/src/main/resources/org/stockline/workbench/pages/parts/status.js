// What is going on: a lost server, a change from elsewhere, a failure, running jobs, and the last change with its undo.
import { isUnfinished } from "../api.js";
import { action, h, tags } from "../core/dom.js";
import { linkTo } from "../core/route.js";
import { cancel, catchUp, makePlan, store, trySave, update } from "../core/store.js";
import { plain } from "../core/words.js";
import { Message } from "./message.js";

const { a, aside, b, div, li, p, progress, span, ul } = tags;

/** @param {Problem} lost */
const lostServer = (lost) =>
  div(
    { class: "banner failure", role: "alert" },
    p(
      b("The server cannot be reached. "),
      "All that you saved is safe. ",
      lost.type === "unauthorized"
        ? "It was started anew: open the address that it printed."
        : "This page keeps trying. If the server has stopped, start it again and open the address that it prints.",
    ),
  );

export function Conflict() {
  if (!store.conflict) return null;
  const { changes, refused } = store.conflict;
  return div(
    { class: "banner", role: "alert" },
    div(
      p(b(refused && "Your change was not saved. ", "The workspace was changed in another tab.")),
      ul(changes.map(({ author, summary }) => li(author && `${author}: `, summary))),
    ),
    action("Show the latest", catchUp, { class: "primary" }),
  );
}

export const Alerts = () =>
  aside(
    { class: "alerts", "aria-label": "Alerts" },
    store.lost ? lostServer(store.lost) : h(Conflict, null),
    store.problem &&
      div(
        { class: "banner failure", role: "alert" },
        p({ class: "lines" }, plain(store.problem.message)),
        action("Dismiss", () => update({ problem: undefined })),
      ),
  );

/** Says when the figures are not those of the workspace as it is. @param {{page: string}} props */
export function PlanState({ page }) {
  const { current, job } = store.workspace;
  if (current || !store.plan || page === "data" || isUnfinished(job) || store.jobs.size) return null;
  return div(
    { class: "banner" },
    div(
      p(b("These figures are from before the latest change.")),
      job?.error && h(Message, { message: job.error, onSaved: makePlan }),
    ),
    a({ href: linkTo("data") }, "Check the data"),
    action("Plan again", makePlan, { class: "primary" }),
  );
}

export function Activity() {
  const { notice, jobs } = store;
  return aside(
    { class: "activity", "aria-label": "Activity" },
    [...jobs.values()].map(({ label, job }) =>
      div(
        { key: job.id, class: "job" },
        span({ role: "status" }, job.state === "queued" ? `${label}: waiting` : `${label}…`),
        progress({ "aria-label": label, value: job.progress || undefined }),
        action("Cancel", () => cancel(job).then(() => update({ notice: { text: `${label} was cancelled.` } }))),
      ),
    ),
    div(
      { role: "status" },
      notice && [
        span(notice.text),
        notice.undo !== undefined && action("Undo", () => trySave({ undo: notice.undo })),
        action("×", () => update({ notice: undefined }), { "aria-label": "Dismiss" }),
      ],
    ),
  );
}
