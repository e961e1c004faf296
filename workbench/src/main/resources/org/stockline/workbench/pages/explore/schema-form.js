// A form made from a schema, so that a plugin's parameters appear by themselves.
import { action, h, tags, useState } from "../core/dom.js";
import { inWords } from "../core/words.js";
import { checkField, choiceField, textField } from "../parts/fields.js";
import { kindOf, shapeOf } from "./schema.js";
import { fieldLabel, helpOf } from "./words.js";

const { details, div, fieldset, legend, p, summary } = tags;

/**
 * @typedef {object} Props
 * @property {Schema} root
 * @property {Schema} schema
 * @property {string} label
 * @property {string} path as an error names it, such as "leadTime.mean"
 * @property {any} value
 * @property {(value: any) => void} onValue
 * @property {boolean} [required]
 * @property {string} [wrongPath] where the server found a fault
 * @property {() => void} [onRemove]
 */

/** @param {Props} props @param {Schema} schema @param {string} [except] */
export function propertyFields(props, schema, except) {
  const { root, path, value, onValue, wrongPath } = props;
  const { properties, required } = shapeOf(root, schema);
  return Object.entries(properties)
    .filter(([key]) => key !== except)
    .map(([key, part]) =>
      h(SchemaField, {
        key,
        root,
        wrongPath,
        schema: part,
        label: fieldLabel(key),
        path: path ? `${path}.${key}` : key,
        required: required.includes(key),
        value: value?.[key],
        onValue: (next) => onValue({ ...value, [key]: next }),
      }),
    );
}

/** @param {Props} props @param {import("./schema.js").Shape} shape */
function kindFields(props, shape) {
  const kind = kindOf(shape, props.value);
  const chosen = shape.kinds?.get(kind);
  return [
    choiceField(
      "Kind",
      [...(shape.kinds?.keys() ?? [])].map((value) => ({ value, label: inWords(value) })),
      kind,
      (type) => props.onValue({ type }),
      kind === "standard" ? "A cost that is left blank is 0." : helpOf(chosen?.properties.type.description),
    ),
    chosen && propertyFields(props, chosen, "type"),
  ];
}

/** @param {Props} props @param {Schema} schema that of an entry */
function listFields({ root, label, path, value, onValue, wrongPath }, schema) {
  const list = Array.isArray(value) ? value : value ? [value] : [];
  return [
    list.map((entry, at) =>
      h(SchemaField, {
        root,
        schema,
        wrongPath,
        label: entry?.name || `${label} ${at + 1}`,
        path: `${path}[${at}]`,
        required: true,
        value: entry,
        onValue: (next) => onValue(list.with(at, next)),
        onRemove: () => onValue(list.toSpliced(at, 1)),
      }),
    ),
    div(
      { class: "wide" },
      action("Add", () => onValue([...list, undefined]), { "aria-label": `Add to ${label}` }),
    ),
  ];
}

/** @param {Props} props @returns {import("preact").VNode<any>} */
function SchemaField(props) {
  const { root, schema, label, path, value, onValue, required, wrongPath, onRemove } = props;
  const shape = shapeOf(root, schema);
  const help = helpOf(shape.description);
  const [open, setOpen] = useState(value !== undefined);
  const remove = onRemove && div(action("Remove", onRemove, { class: "quiet", "aria-label": `Remove ${label}` }));

  if (shape.type === "object" || shape.type === "array") {
    const isWrong = wrongPath?.startsWith(path) ?? false;
    // What is folded is not made, since a lead time can hold lead times without end.
    const body = (required || open || isWrong) && [
      help && p({ class: "help" }, help),
      div(
        { class: "fields" },
        shape.kinds
          ? kindFields(props, shape)
          : shape.items
            ? listFields(props, shape.items)
            : propertyFields(props, schema),
      ),
      remove,
    ];
    return required
      ? fieldset({ class: "wide part" }, legend(label), body)
      : details(
          { class: "wide part", open: open || isWrong, onToggle: (event) => setOpen(event.currentTarget.open) },
          summary(label),
          body,
        );
  }
  if (shape.type === "boolean") return checkField(label, value ?? shape.default ?? false, onValue, help);
  if (shape.choices) {
    const choices = shape.choices.map((choice) => ({ value: choice, label: inWords(choice) }));
    return choiceField(
      label,
      shape.default ? choices : [{ value: "", label: "Not chosen" }, ...choices],
      value ?? shape.default,
      onValue,
      help,
    );
  }
  return div(
    textField(label, value, onValue, {
      help: help === label ? undefined : help,
      name: path,
      type: shape.type === "string" ? "text" : "number",
      step: shape.type === "integer" ? 1 : "any",
      placeholder: String(shape.default ?? ""),
      "aria-invalid": wrongPath === path,
    }),
    remove,
  );
}
