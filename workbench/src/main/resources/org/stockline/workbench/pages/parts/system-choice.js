// The planner's system, and the location that its upload needs. Either can move the levels, so both are asked for early.
import { group, h } from "../core/dom.js";
import { setting, trySave } from "../core/store.js";
import { choiceField } from "./fields.js";
import { MissingValue } from "./message.js";
import { described } from "./setting-field.js";

/** What a location is called in the systems that take no row without one. @type {Record<string, string>} */
const LOCATIONS = { sap: "Plant", erpnext: "Warehouse", erpnext14: "Warehouse" };

/** @param {Plan} plan */
export const lacksLocation = (plan) => setting("erp") in LOCATIONS && plan.filters.location.length === 0;

/** @param {Plan} plan */
export const systemChoice = (plan) =>
  group(
    choiceField(
      "Your system",
      [{ value: "", label: "Not chosen" }, ...described("erp").choices],
      setting("erp"),
      (erp) => trySave({ settings: { erp: erp || null, ...(erp && { trigger: null }) } }),
      "It decides the layout of the upload, and when an order is triggered. An item whose levels then move must be accepted again.",
    ),
    lacksLocation(plan) &&
      h(MissingValue, { name: "default", choice: { key: "location", label: LOCATIONS[setting("erp")] } }),
  );
