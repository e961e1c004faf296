// Figures and the server's messages, in a planner's words.
import { store } from "./store.js";

/** @param {number} number @param {string} noun @returns {string} such as "1,200 items" */
export const count = (number, noun) => `${format.whole(number)} ${noun}${number === 1 ? "" : "s"}`;

/** @param {number | undefined} amount */
export const money = (amount) =>
  amount === undefined ? "" : amount === 0 || Math.abs(amount) >= 1000 ? format.whole(amount) : format.amount(amount);

/** @param {number} change @param {(value: number) => string} write */
export const signed = (change, write) => `${change > 0 ? "+" : ""}${write(change)}`;

/** @param {ItemKey} item */
export const itemName = ({ sku, location }) => (location ? `${sku} at ${location}` : sku);

/** @param {string} time in ISO 8601 */
export const when = (time) => new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** @param {string} text */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @param {string} key such as "meanStock" or "lost-sales" */
export const inWords = (key) => capitalised(key.replace(/[-_]|(?<=[a-z])(?=[A-Z])/g, " ").toLowerCase());

/** @param {string} name a column's id @returns {string | undefined} */
export const columnLabel = (name) =>
  store.offer.roles.flatMap((role) => role.columns ?? []).find((column) => column.name === name)?.label;

/**
 * Names columns by their labels, and files as they were brought in. What a message quotes is the user's, and stays.
 * @param {string} message
 */
export const plain = (message) =>
  message.replace(/"[^"]*"|\b[a-z]+(?:_[a-z]+)+\b|\b([a-zA-Z-]+)\.(?:csv|xlsx?|ods|json)\b/g, (word, stem) => {
    if (stem) {
      const role = stem.replace(/-(.)/g, (/** @type {string} */ dashed) => dashed[1].toUpperCase());
      return store.workspace.files[role]?.name ?? word;
    }
    const label = columnLabel(word);
    return label ? `“${label}”` : word;
  });

/** @type {Record<Item["decision"], string>} */
export const DECISIONS = { open: "Undecided", accepted: "Accepted", overridden: "Overridden", locked: "Locked" };
