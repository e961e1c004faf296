// Takes files, suggests what each holds, and brings them in.
import { call, withQuery } from "../api.js";
import { action, group, tags, useState } from "../core/dom.js";
import { go } from "../core/route.js";
import { attempt, author, store, update, write } from "../core/store.js";
import { count } from "../core/words.js";
import { choiceField } from "../parts/fields.js";

const { b, div, input, label, p, span } = tags;

/** Words in a file's name, by the role that they suggest. The first match counts. */
const HINTS = Object.entries({
  leadTimes: /lead.*\.json$/,
  cost: /\.json$/,
  inStock: /in.?stock|stock.?outs?/,
  ownForecast: /forecast/,
  openOrders: /open/,
  suppliers: /supplier|vendor/,
  prices: /price/,
  events: /event|promo/,
  overrides: /override/,
  previous: /previous/,
  sales: /sales|invoice|issues/,
  purchases: /purchas|receipt|orders/,
});

/** @typedef {{file: File, role: string}} Dropped */

/** @param {File} file @returns {string} the role that it had before, or else the one that its name suggests */
function roleByName(file) {
  /** @param {string} name */
  const undated = (name) => name.toLowerCase().replace(/\d+/g, "");
  const before = Object.entries(store.workspace.files).find(([, { name }]) => undated(name) === undated(file.name));
  return (before ?? HINTS.find(([, words]) => words.test(file.name.toLowerCase())))?.[0] ?? "items";
}

/** @param {File} file @param {File[]} all those that are brought in together @returns {Promise<Dropped>} */
async function withRole(file, all) {
  const role = roleByName(file);
  // Sales with a column for each period are the list of items, if there is no other.
  const [header] = (await file.slice(0, 2000).text()).split(/[\r\n]/);
  const hasPeriods = (header.match(/[,;\t]"?\d{4}/g) ?? []).length >= 6;
  const isAlone = !store.workspace.files.sales && !all.some((other) => roleByName(other) === "items");
  return { file, role: role === "sales" && hasPeriods && isAlone ? "items" : role };
}

/** @param {Dropped} dropped */
const upload = ({ file, role }) =>
  write((revision) =>
    call("PUT", withQuery(`/api/files/${role}`, { revision, name: file.name, author: author() }), file),
  );

export function DropArea() {
  const [waiting, setWaiting] = useState(/** @type {Dropped[]} */ ([]));
  const [state, setState] = useState("");
  const { files, limits } = store.workspace;

  /** @param {FileList | null | undefined} list */
  const take = async (list) => {
    const chosen = [...(list ?? [])];
    const tooLarge = chosen.find((file) => file.size > limits.fileBytes);
    setState("");
    if (tooLarge) {
      const message = `${tooLarge.name} is larger than ${limits.fileBytes / 2 ** 20} MiB. Export fewer rows or periods.`;
      return update({ problem: { type: "too-large", message } });
    }
    const all = [...waiting.map(({ file }) => file), ...chosen];
    setWaiting([...waiting, ...(await Promise.all(chosen.map((file) => withRole(file, all))))]);
  };

  const bringIn = async () => {
    setState("sending");
    // Real items clear a made-up catalogue with its settings, so they go first.
    /** @param {Dropped} dropped */
    const rank = ({ role }) => (role === "items" ? 0 : role === "sales" ? 1 : 2);
    let left = waiting.toSorted((one, other) => rank(one) - rank(other));
    while (left.length && (await attempt(() => upload(left[0])))) left = left.slice(1);
    setWaiting(left);
    setState("");
    if (left.length) return;
    update({ notice: { text: `Brought in ${waiting.map(({ file }) => file.name).join(", ")}.` } });
    go("data");
  };

  /** @param {Dropped} dropped @param {number} at */
  const roleChoice = ({ file, role }, at) =>
    div(
      { class: "row dropped" },
      choiceField(
        `What ${file.name} holds`,
        store.offer.roles.map(({ name, label }) => ({ value: name, label })),
        role,
        (next) => setWaiting(waiting.with(at, { file, role: next })),
        `${store.offer.roles.find(({ name }) => name === role)?.help}${files[role] ? ` It replaces ${files[role].name}.` : ""}`,
      ),
      action("Leave out", () => setWaiting(waiting.toSpliced(at, 1)), { class: "quiet" }),
    );

  const clashing = waiting.filter((one) => waiting.some((other) => other !== one && other.role === one.role));
  return group(
    label(
      {
        class: `drop ${state}`,
        onDragOver: () => setState("over"),
        onDragLeave: () => setState(""),
        onDrop: (event) => take(event.dataTransfer?.files),
      },
      b("Drop your exports here, or choose files"),
      span("CSV, Excel or OpenDocument. One list of items with their demand is enough to start."),
      input({
        type: "file",
        multiple: true,
        class: "unseen",
        onChange: ({ currentTarget }) => {
          take(currentTarget.files);
          currentTarget.value = "";
        },
      }),
    ),
    waiting.map(roleChoice),
    clashing.length > 0 &&
      p(
        { class: "remark", role: "alert" },
        `A plan reads one file of each kind, but ${clashing.map(({ file }) => file.name).join(" and ")} are of the same. `,
        "Change a kind, leave a file out, or join their columns in a spreadsheet first.",
      ),
    waiting.length > 0 &&
      action(state === "sending" ? "Bringing in…" : `Bring in ${count(waiting.length, "file")}`, bringIn, {
        class: "primary",
        disabled: clashing.length > 0 || state === "sending",
      }),
  );
}
