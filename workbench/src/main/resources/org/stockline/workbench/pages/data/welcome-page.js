// The first screen of an empty workspace.
import { call } from "../api.js";
import { action, group, h, tags } from "../core/dom.js";
import { go, linkTo } from "../core/route.js";
import { attempt, author, write } from "../core/store.js";
import { DropArea } from "./drop-area.js";

const { a, b, div, h1, h2, li, ol, p, section } = tags;

const STEPS = [
  ["Bring in your exports.", "Items, sales, stock and open orders, as your system writes them."],
  ["Choose a goal.", "See what each level of service costs in stock."],
  ["Review the exceptions.", "The items with the most money at stake come first."],
  ["Send out what you accept.", "Levels for your system, and orders for your suppliers."],
];

export async function startDemo() {
  if (await attempt(() => write(() => call("POST", "/api/demo", { author: author() })))) go("goal");
}

export const WelcomePage = () =>
  group(
    h1("The right stock for every item"),
    p({ class: "lead" }, "Stockline finds the minimum and maximum that give the service you want for the least money."),
    div(
      { class: "columns" },
      section({ class: "card" }, h2("Start with your own data"), h(DropArea, null)),
      section(
        { class: "card" },
        h2("No data at hand?"),
        p("Look around with 150 made-up spare parts. They are cleared when you bring in your own items."),
        action("Try a made-up catalogue", startDemo, { class: "primary" }),
        p(
          { class: "footnote" },
          "Or ",
          a({ href: linkTo("explore") }, "explore a single item or network"),
          " without any file.",
        ),
      ),
    ),
    ol(
      { class: "steps" },
      STEPS.map(([title, text]) => li(b(title), " ", text)),
    ),
  );
