// The lines of one order or transfer, with quantities that can be edited.
import { withQuery } from "../api.js";
import { action, group, h, tags, useState } from "../core/dom.js";
import { useAnswer } from "../core/hooks.js";
import { linkToItem } from "../core/route.js";
import { trySave } from "../core/store.js";
import { itemName, money } from "../core/words.js";
import { keyOf } from "../items/item-table.js";
import { textField } from "../parts/fields.js";
import { failure } from "../parts/message.js";
import { dataTable, detail, figures, PAGE_LENGTH, pager } from "../parts/table.js";

const { a, div, input, p } = tags;

/** @param {ItemKey} item @param {number} [quantity] */
const order = ({ sku, location }, quantity) =>
  trySave({ decisions: [{ action: "order", items: [{ sku, location }], quantity }] });

/** @param {ItemKey} item */
const withdraw = ({ sku, location }) => trySave({ decisions: [{ action: "clear-order", items: [{ sku, location }] }] });

/** @param {Item["order"]} line @param {number} units @returns {number} the least that can be ordered, from so many */
function roundedUp({ minimum = 1, multiple = 1 }, units) {
  return Math.ceil(Math.max(units, minimum) / multiple) * multiple;
}

/** A quantity is taken as given, so one that the supplier would refuse is pointed out. @param {Item} item */
function packWarning(item) {
  const { quantity, minimum, multiple } = item.order;
  const allowed = roundedUp(item.order, quantity);
  return (
    quantity > 0 &&
    allowed !== quantity &&
    p(
      { class: "remark", role: "status" },
      quantity < minimum
        ? `Below the least quantity of ${format.whole(minimum)}. `
        : `Not whole packs of ${format.whole(multiple)}. `,
      action(`Make it ${format.whole(allowed)}`, () => order(item, allowed), { class: "quiet" }),
    )
  );
}

/** @param {{item: Item}} props */
function Quantity({ item }) {
  const [typed, setTyped] = useState(/** @type {string | undefined} */ (undefined));
  return input({
    type: "number",
    min: 0,
    required: true,
    class: "quantity",
    "aria-label": `Quantity of ${itemName(item)}`,
    value: typed ?? item.order.quantity,
    onInput: (event) => setTyped(event.currentTarget.value),
    onChange: async ({ currentTarget }) => {
      if (!currentTarget.reportValidity()) return;
      const sent = currentTarget.value;
      await order(item, Number(sent));
      setTyped((now) => (now === sent ? undefined : now));
    },
  });
}

/** Finds other items of the same supplier or warehouse, such as to reach a minimum. @param {{filter: Query}} props */
function AddLine({ filter }) {
  const [search, setSearch] = useState("");
  /** @type {Answer<Items>} */
  const { answer } = useAnswer(
    search ? withQuery("/api/items", { ...filter, view: "all", search, limit: 20 }) : undefined,
  );
  const found = answer?.items.filter(
    (item) => item.order?.quantity === 0 && Boolean(item.source) === (filter.view === "transfers"),
  );
  return div(
    { class: "row" },
    textField("Add another item", search, setSearch, { type: "search", placeholder: "Code or description" }),
    found?.slice(0, 5).map((item) => action(`Add ${itemName(item)}`, () => order(item, roundedUp(item.order, 1)))),
    found?.length === 0 && p({ class: "help" }, "No other item of theirs matches."),
  );
}

/** @param {{name: string, filter: Query}} props */
export function OrderLines({ name, filter }) {
  const [offset, setOffset] = useState(0);
  /** @type {Answer<Items>} */
  const { answer, problem, busy } = useAnswer(
    withQuery("/api/items", { ...filter, sort: "runOutProbability", descending: "true", offset, limit: PAGE_LENGTH }),
  );
  /** @param {Item} item */
  const named = (item) =>
    div(
      { class: "named" },
      input({
        type: "checkbox",
        "aria-label": `Accept ${itemName(item)}`,
        checked: item.order.accepted,
        onChange: (event) => (event.currentTarget.checked ? order(item) : withdraw(item)),
      }),
      div(a({ href: linkToItem(item) }, itemName(item)), detail(item.description), packWarning(item)),
    );
  return group(
    failure(problem),
    !!answer?.items.length &&
      div(
        { "aria-busy": busy },
        dataTable(
          `Lines of ${name}`,
          [
            { heading: "Item", cell: named },
            figures("Quantity", (item) => h(Quantity, { item })),
            figures("Proposed", ({ order }) => [
              format.whole(order.proposed),
              detail(order.multiple > 1 && `packs of ${order.multiple}`),
            ]),
            figures("Value", ({ order }) => [
              money(order.value),
              detail(order.unitCost !== undefined && `at ${money(order.unitCost)}`),
            ]),
            figures("On hand", ({ order }) => [
              format.whole(order.onHand),
              detail(order.onOrder > 0 && `${format.whole(order.onOrder)} on order`),
            ]),
            { heading: "Min", class: "figure minor", cell: (item) => item.figures.min.text },
            figures("Chance of running out", (item) => item.figures.runOutProbability.text),
          ],
          answer.items,
          (item) => ({ key: keyOf(item) }),
        ),
      ),
    pager(offset, answer?.total ?? 0, setOffset),
    h(AddLine, { filter }),
  );
}
