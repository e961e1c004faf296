// The list of items beside the one that is open. The server searches, sorts and pages, so any number stays fluid.
import { withQuery } from "../api.js";
import { action, group, h, tags, useEffect, useRef, useState } from "../core/dom.js";
import { useAnswer } from "../core/hooks.js";
import { amend, linkTo, linkToItem, route } from "../core/route.js";
import { count, itemName } from "../core/words.js";
import { failure } from "../parts/message.js";
import { PAGE_LENGTH, pager } from "../parts/table.js";
import { DecisionDialog } from "./decision-dialog.js";
import { Filters, filterOf, NO_FILTERS } from "./filters.js";
import { ItemPanel } from "./item-panel.js";
import { itemTable, keyOf } from "./item-table.js";

const { a, b, div, h1, p, span } = tags;

/** @typedef {import("./decision-dialog.js").Asked} Asked */

/** @param {{plan: Plan}} props */
export function ItemsPage({ plan }) {
  /** @type {Query} */
  const query = { view: plan.counts.review ? "review" : "all", ...route().query };
  const filter = filterOf(query);
  const offset = Number(query.offset ?? 0);
  // The rows just before and after the page come with it, so that stepping from item to item can turn the page.
  const lead = Math.min(1, offset);
  /** @type {Answer<Items>} */
  const {
    answer: page,
    problem,
    busy,
  } = useAnswer(
    withQuery("/api/items", {
      ...filter,
      sort: query.sort,
      descending: query.descending,
      offset: offset - lead,
      limit: lead + PAGE_LENGTH + 1,
    }),
  );
  const fetched = page?.items ?? [];
  // The last page stays while the next is fetched, and only the very first has no row before it.
  const shownLead = useRef(lead);
  if (!busy) shownLead.current = lead;
  const first = shownLead.current;
  const items = fetched.slice(first, first + PAGE_LENGTH);
  const total = page?.total ?? 0;

  const [ticked, setTicked] = useState(/** @type {Map<string, Item> | "all"} */ (new Map()));
  const [asked, setAsked] = useState(/** @type {Asked | undefined} */ (undefined));
  useEffect(() => setTicked(new Map()), [JSON.stringify(filter)]);
  const size = ticked === "all" ? total : ticked.size;
  /** @param {Item[]} some @param {boolean} on */
  const tick = (some, on) => {
    const next = new Map(ticked === "all" ? items.map((item) => [keyOf(item), item]) : ticked);
    some.forEach((item) => (on ? next.set(keyOf(item), item) : next.delete(keyOf(item))));
    setTicked(next);
  };
  /** @param {string} label @param {Asked["action"]} kind */
  const forTicked = (label, kind) =>
    action(label, () =>
      setAsked({ action: kind, size, ...(ticked === "all" ? { filter } : { items: [...ticked.values()] }) }),
    );

  const open = query.item === undefined ? undefined : { sku: query.item, location: query.at ?? "" };
  const at = open ? fetched.findIndex((item) => keyOf(item) === keyOf(open)) : -1;
  const stepped = useRef("");
  useEffect(() => {
    if (busy || !open || stepped.current !== keyOf(open)) return;
    stepped.current = "";
    const turn = at < 0 ? 0 : Math.floor((at - first) / PAGE_LENGTH);
    if (turn) amend({ offset: String(Math.max(0, offset + turn * PAGE_LENGTH)) });
  }, [busy, query.item, query.at]);
  /** @param {Item | undefined} item */
  const opener = (item) =>
    item &&
    (() => {
      stepped.current = keyOf(item);
      location.replace(linkToItem(item, query));
    });
  const close = () => {
    amend({ item: undefined, at: undefined });
    const link = /** @type {HTMLElement | null} */ (document.querySelector("tr.open a"));
    // On a narrow screen the list shows again only with the next frame.
    addEventListener("hashchange", () => requestAnimationFrame(() => link?.focus()), { once: true });
  };

  const hidden = query.search ? (page?.hiddenByFilters ?? 0) : 0;
  const list = div(
    { class: "list", "aria-busy": busy },
    div(
      { class: size ? "row selection some" : "row selection" },
      span({ role: "status" }, size ? b(`${count(size, "item")} selected`) : page && count(total, "item")),
      size < total && action(`Select all ${format.whole(total)}`, () => setTicked("all"), { class: "quiet" }),
      size > 0 && [
        forTicked("Accept", "accept"),
        forTicked("Override", "override"),
        forTicked("Lock", "lock"),
        forTicked("Mark a one-off", "one-off"),
        forTicked("Reopen", "clear"),
        action("Select none", () => setTicked(new Map()), { class: "quiet" }),
      ],
      hidden > 0 &&
        action(`Show ${format.whole(hidden)} more that the filters hide`, () => amend(NO_FILTERS), {
          class: "suggestion",
        }),
    ),
    query.view === "failed" &&
      p(
        { class: "banner hint" },
        span(
          "Mend these rows in your export, or ",
          a({ href: linkTo("data") }, "give a value for rows without one"),
          ".",
        ),
      ),
    failure(problem),
    items.length > 0
      ? itemTable({ items, query, open, tick, isTicked: (item) => ticked === "all" || ticked.has(keyOf(item)) })
      : page && p({ class: "empty" }, "No item matches."),
    items.some(({ figures }) => figures.stake.text) &&
      p({ class: "footnote" }, "At stake is the value of the stock that a review is about."),
    pager(offset, total, (next) => {
      amend({ offset: String(next) });
      scrollTo(0, 0);
    }),
  );

  return group(
    div({ class: open ? "list-head behind" : "list-head" }, h1("Items"), h(Filters, { plan, query })),
    div(
      { class: open ? "split" : "" },
      list,
      open &&
        h(ItemPanel, {
          key: itemName(open),
          item: open,
          onPrevious: opener(fetched[at - 1]),
          onNext: opener(at < 0 ? items[0] : fetched[at + 1]),
          onClose: close,
          onAsk: setAsked,
        }),
    ),
    asked &&
      h(DecisionDialog, {
        asked,
        onClose: (saved) => {
          setAsked(undefined);
          if (saved) setTicked(new Map());
        },
      }),
  );
}
