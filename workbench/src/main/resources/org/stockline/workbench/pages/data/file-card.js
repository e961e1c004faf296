// How one file is read, with a choice for each of its columns.
import { call, withQuery } from "../api.js";
import { action, h, tags } from "../core/dom.js";
import { useAnswer } from "../core/hooks.js";
import { attempt, author, setting, store, trySave, withEntries, write } from "../core/store.js";
import { columnLabel, count } from "../core/words.js";
import { Download } from "../parts/download.js";
import { dropDown } from "../parts/fields.js";
import { failure, Message, warnings } from "../parts/message.js";
import { SettingsForm } from "../parts/settings-form.js";
import { dataTable } from "../parts/table.js";

const { details, div, h3, p, section, span, summary } = tags;

/** @typedef {Reading["columns"][0]} FileColumn */

/** In place of a header, it leaves a column unread. */
const NONE = "none";

/** The columns that most exports have, which stand first among the seventy of a list of items. */
const USUAL = /^(sku|location|description|supplier|group|unit_cost|lead_time_days|current_m..|on_hand|on_order)$/;

/** @param {string} role @returns {string} the setting that holds its choices of columns */
const columnSetting = (role) => (role === "items" ? "column" : `${role}.column`);

/** @param {Reading} reading @returns {Record<string, string>} the suggested headers, by column */
export function suggestions({ columns = [], role }) {
  const settled = new Set([
    ...columns.map(({ takenFor }) => takenFor),
    ...Object.keys(setting(columnSetting(role)) ?? {}),
  ]);
  const open = columns.filter(({ suggestion, takenFor }) => suggestion && !takenFor && !settled.has(suggestion));
  return Object.fromEntries(open.map(({ suggestion, reference }) => [suggestion, reference]));
}

/** A lone header such as "M" may read as a period, but the history is a run of them. @param {FileColumn[]} columns */
const periodsOf = (columns) =>
  columns.filter(
    (column, at) => column.period && !column.takenFor && (columns[at - 1]?.period || columns[at + 1]?.period),
  );

/** @param {Reading} reading */
function columnTable(reading) {
  const chosenIn = columnSetting(reading.role);
  /** @type {Record<string, string>} */
  const chosen = setting(chosenIn) ?? {};
  const suggested = suggestions(reading);
  const periods = periodsOf(reading.columns);
  const known = reading.known
    .map(({ name, label }) => ({ value: name, label }))
    .sort(
      (one, other) =>
        Number(USUAL.test(other.value)) - Number(USUAL.test(one.value)) || one.label.localeCompare(other.label),
    );
  /** @param {Record<string, string>} entries */
  const choose = (entries) => trySave(() => ({ settings: withEntries(chosenIn, entries) }));

  /** @param {FileColumn} column */
  const choice = ({ header, reference, takenFor, suggestion }) => {
    const own = Object.keys(chosen).find((key) => chosen[key] === reference);
    const name = own ?? takenFor;
    // A column that is known by its header would be read again, unless its name is declined.
    /** @param {string} next */
    const entries = (next) => ({
      ...(own && { [own]: "" }),
      ...(next ? { [next]: reference } : name && { [name]: NONE }),
    });
    return div(
      { class: "row" },
      dropDown([{ value: "", label: "Not used" }, ...known], name, (next) => choose(entries(next)), {
        "aria-label": `Read ${header || reference} as`,
        class: name ? "" : "unused",
      }),
      !own &&
        suggested[suggestion] === reference &&
        action(`${columnLabel(suggestion)}?`, () => choose({ [suggestion]: reference }), {
          class: "suggestion",
          "aria-label": `${columnLabel(suggestion)}? Use it for ${header}`,
        }),
    );
  };

  const headers = [NONE, ...reading.columns.map(({ reference }) => reference.toLowerCase())];
  const missing = Object.keys(chosen).filter((key) => reading.error && !headers.includes(chosen[key].toLowerCase()));
  const open = Object.keys(suggested).length;
  return [
    missing.map((key) =>
      p(
        { class: "row" },
        `“${chosen[key]}” was read as ${columnLabel(key) ?? key}, but this file has no such column.`,
        action("Forget that choice", () => choose({ [key]: "" })),
      ),
    ),
    open > 0 &&
      div(
        { class: "banner hint" },
        p(`${count(open, "column")} can be matched, as suggested below. Your choices are kept for the next export.`),
        action(open > 1 ? `Use the ${open} suggestions` : "Use the suggestion", () => choose(suggested), {
          class: "primary",
        }),
      ),
    dataTable(
      `Columns of ${reading.name}`,
      [
        { heading: "Your column", cell: (column) => column.header || column.reference },
        { heading: "Read as", cell: choice },
        { heading: "Some of its values", class: "samples", cell: (column) => column.samples.slice(0, 5).join(" · ") },
      ],
      reading.columns.filter((column) => !periods.includes(column)),
    ),
    periods.length > 0 &&
      p(
        { class: "footnote" },
        `${count(periods.length, "more column")} are periods, from ${periods[0].header} to ${periods.at(-1)?.header}.`,
      ),
  ];
}

/** @param {Reading} reading */
const firstRows = ({ name, columns, rows }) =>
  details(
    { class: "small" },
    summary("The first rows"),
    dataTable(
      `First rows of ${name}`,
      columns.map(({ header, reference }, at) => ({
        heading: header || reference,
        cell: (/** @type {string[]} */ row) => row[at] || (at ? "" : "(blank)"),
      })),
      rows,
    ),
  );

/** @param {{role: Offer["roles"][0]}} props */
export function FileCard({ role }) {
  const path = `/api/files/${role.name}`;
  /** @type {Answer<Reading>} */
  const { answer: reading, problem, busy } = useAnswer(path);
  const file = store.workspace.files[role.name];
  const remove = async () => {
    await attempt(() => write((revision) => call("DELETE", withQuery(path, { revision, author: author() }))));
  };
  const options = store.offer.settings
    .filter((one) => one.role === role.name || (role.name === "items" && one.section === "reading" && !one.role))
    .map(({ name }) => name)
    .filter((name) => name !== columnSetting(role.name));
  return section(
    { class: "card", "aria-label": role.label, "aria-busy": busy },
    div(
      { class: "row spread" },
      h3(role.label, span({ class: "detail" }, `${file.name} · ${format.whole(Math.ceil(file.bytes / 1024))} KB`)),
      role.name === "purchases" && h(Download, { label: "Report on lead times", request: { name: "lead-times.html" } }),
      action("Remove", remove, { class: "quiet", "aria-label": `Remove ${file.name}` }),
    ),
    busy && !reading && p({ class: "help" }, "Reading the file…"),
    failure(problem),
    reading?.error && div({ class: "banner" }, h(Message, { message: reading.error })),
    warnings(reading?.warnings),
    reading?.columns && [columnTable(reading), firstRows(reading)],
    options.length > 0 &&
      details({ class: "small" }, summary("Sheet, filters and formats"), h(SettingsForm, { names: options })),
  );
}
