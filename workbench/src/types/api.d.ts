// The API's JSON. Most of it is made from openapi.json, so a page that reads a key which the API lacks fails the check.
type Schemas = import("../../target/openapi").components["schemas"];
type With<Base, Exact> = Omit<Base, keyof Exact> & Exact;

type Choice = Schemas["Choice"];
type Items = With<Schemas["Items"], { items: Item[] }>;
type Job = Schemas["Job"];
type LoggedChange = Schemas["LoggedChange"];
type Offer = Schemas["Settings"];
type Orders = Schemas["Orders"];
type Reading = Schemas["Reading"];
type Saved = Schemas["Saved"];
type Section = Schemas["Section"];
type Setting = Offer["settings"][0];
type Warning = Schemas["Warning"];

type Settings = Record<string, any>;
type Workspace = With<Schemas["Workspace"], { settings: Settings }>;
type Problem = With<Schemas["Error"], { type: Schemas["Error"]["type"] | "unreachable" }>;
type Decision = With<Schemas["Decision"], { items?: ItemKey[]; filter?: Query }>;
type Change = { settings?: Settings; decisions?: Decision[]; reason?: string; undo?: number };

type ItemKey = { sku: string; location: string };
type Override = { keepToday?: string; reason: string; until?: string };
type Item = With<Schemas["Item"], { override?: Override }>;
type ItemDetail = With<Schemas["ItemDetail"], { override?: Override; sites: Item[] }>;
type Bar = ItemDetail["history"]["bars"][0];

type KeptPlan = With<Schemas["KeptPlan"], { summary: Summary }>;
type Plan = With<Schemas["Plan"], { summary: Summary; previous: KeptPlan }>;
type Preview = With<Schemas["Preview"], { before: Summary; after: Summary; items: { before?: Item; after: Item }[] }>;

// What the pages read of the launcher's own JSON.
type Totals = Record<
  "items" | "stockValue" | "costPerYear" | "fillRate" | "fillRateByValue" | "fillRateByCustomers",
  number
>;

interface Summary {
  rows: number;
  promisedFillRate: number;
  promisedFillRateByValue: number;
  promisedFillRateByCustomers: number;
  proposed: Totals;
  comparison?: { today: Totals };
  leftAlone?: { stockValue: number; costPerYear: number };
  goal?: { weigh: "units" | "value" | "customers" };
  curve?: Totals[];
  purchasesNow?: number;
}

interface Result {
  name?: string;
  method: string;
  optimality?: string;
  policy?: Record<string, number>;
  measures?: Record<string, number>;
  halfWidths?: Record<string, number>;
  cost?: { total: number; parts: Record<string, number> };
  notes?: string[];
  warehouse?: Result;
  sites?: Result[];
}

/** A part of a JSON Schema. */
type Schema = Record<string, any>;
