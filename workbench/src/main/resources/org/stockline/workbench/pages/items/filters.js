// The views, the search and the filters of the list.
import { action, group, tags, useEffect, useState } from "../core/dom.js";
import { amend } from "../core/route.js";
import { DECISIONS, plain } from "../core/words.js";
import { dropDown, switcher } from "../parts/fields.js";

const { div, input } = tags;

const SEARCH_PAUSE_MILLIS = 150;

const VIEWS = {
  review: "To review",
  routine: "Routine changes",
  moved: "Moved since the last plan",
  failed: "Not planned",
  all: "All",
};

const FILTERS = {
  decision: "Decision",
  supplier: "Supplier",
  group: "Group",
  location: "Location",
  abc: "Class",
  cause: "Note",
};

/** @type {Query} */
export const NO_FILTERS = {
  ...Object.fromEntries(Object.keys(FILTERS).map((key) => [key, undefined])),
  view: "all",
  offset: undefined,
};

/** @param {Query} query @returns {Query} the part of it that chooses rows */
export const filterOf = (query) =>
  Object.fromEntries(["view", "search", ...Object.keys(FILTERS)].map((key) => [key, query[key]]));

/** @param {Query} changes */
const narrow = (changes) => amend({ ...changes, offset: undefined });

/** @param {{plan: Plan, query: Query}} props */
export function Filters({ plan, query }) {
  const [typed, setTyped] = useState(query.search ?? "");
  useEffect(() => setTyped(query.search ?? ""), [query.search]);
  useEffect(() => {
    if (typed === (query.search ?? "")) return undefined;
    const timer = setTimeout(() => narrow({ search: typed || undefined }), SEARCH_PAUSE_MILLIS);
    return () => clearTimeout(timer);
  }, [typed]);

  const views = Object.entries(VIEWS)
    .filter(([view]) => plan.counts[view] > 0 || view === query.view)
    .map(([view, label]) => [view, `${label} (${format.whole(plan.counts[view])})`]);
  /** @type {Record<string, {value: string, label: string}[]>} */
  const choices = {
    ...plan.filters,
    cause: plan.filters.cause.map(({ value, label }) => ({ value, label: plain(label) })),
    decision: Object.entries(DECISIONS).map(([value, label]) => ({ value, label })),
  };
  return group(
    switcher("View", Object.fromEntries(views), query.view ?? "all", (view) => narrow({ view })),
    div(
      { class: "row filters", role: "search" },
      input({
        type: "search",
        "aria-label": "Find an item",
        placeholder: "Find an item",
        value: typed,
        onInput: (event) => setTyped(event.currentTarget.value),
      }),
      Object.entries(FILTERS).map(
        ([key, label]) =>
          choices[key].length > 0 &&
          dropDown(
            [{ value: "", label: `Any ${label.toLowerCase()}` }, ...choices[key]],
            query[key],
            (value) => narrow({ [key]: value || undefined }),
            { "aria-label": label, class: query[key] ? "" : "unused" },
          ),
      ),
      query.sort &&
        action("Most important first", () => narrow({ sort: undefined, descending: undefined }), { class: "quiet" }),
    ),
  );
}
