// The page and its query stand in the address, as #/items?view=review, so Back, a reload and a bookmark all work.
import { withQuery } from "../api.js";

/** @returns {{page: string, query: Query}} */
export function route() {
  const [, page, query] = /^#?\/?([^?]*)\??(.*)$/.exec(location.hash) ?? [];
  return { page, query: Object.fromEntries(new URLSearchParams(query)) };
}

/** @param {string} page @param {Query} [query] */
export const linkTo = (page, query = {}) => withQuery(`#/${page}`, query);

/** @param {ItemKey} item @param {Query} [query] the list to show beside it */
export const linkToItem = ({ sku, location }, query = { view: "all" }) =>
  linkTo("items", { ...query, item: sku, at: location || undefined });

/** @param {string} page @param {Query} [query] */
export const go = (page, query) => location.assign(linkTo(page, query));

/** Changes the query of this page, without a step for Back. @param {Query} changes */
export const amend = (changes) => location.replace(linkTo(route().page, { ...route().query, ...changes }));
