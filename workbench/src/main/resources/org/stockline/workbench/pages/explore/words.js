// The engine's keys and symbols, as the form names them.
import { capitalised, inWords } from "../core/words.js";

/** Plainer words than some keys give. @type {Record<string, string>} */
const LABELS = {
  sd: "Standard deviation",
  meanBasket: "Units per customer",
  cases: "Cases of uncertain demand",
  service: "Queue at the counter",
  cost: "Costs",
  policy: "Levels",
  constraints: "Targets and limits",
  state: "Stock now",
};

/** @param {string} key */
export const fieldLabel = (key) => LABELS[key] ?? inWords(key);

/** A path such as leadTime.mean, or sites[1].demand.rate. */
const PATH = /\b(?:demand|service|leadTime|cost|policy|constraints|state|warehouse|sites)(?:\.[a-zA-Z]+|\[\d+\])+/g;

/** @param {string} step a key, or a place in a list */
const stepLabel = (step) => (/^\d+$/.test(step) ? String(Number(step) + 1) : fieldLabel(step));

/** @param {string} text a message or a description, which may hold paths and the model's symbols */
export const inFormWords = (text) =>
  capitalised(
    text
      .replace(PATH, (path) => `“${path.match(/\w+/g)?.map(stepLabel).join(" › ")}”`)
      .replace("r < Q binds", "only one order was allowed to be open at a time")
      .replace(/\br\b/g, "reorder point")
      .replace(/\bQ\b/g, "order quantity")
      .replace(/\bF\b/g, "fill level")
      .replace("per time", "per unit of time"),
  );

/** @param {string} [description] */
export const helpOf = (description) => description && inFormWords(description);
