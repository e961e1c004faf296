// Reads the JSON Schema of scenarios as far as a form needs it. The server checks the rest.

/**
 * @typedef {object} Shape what a schema allows, without its references and its leave to be null
 * @property {string} [type]
 * @property {string} [description]
 * @property {unknown} [default]
 * @property {string[]} [choices]
 * @property {Record<string, Schema>} properties
 * @property {string[]} required
 * @property {Schema} [items]
 * @property {Map<string, Schema>} [kinds] by the value of "type", such as the lead times of the plugins
 */

/** @param {Schema} root @param {Schema} schema @returns {Schema} */
function unwrap(root, schema) {
  const { $ref, ...own } = schema;
  if ($ref) {
    const target = $ref
      .split("/")
      .slice(1)
      .reduce((/** @type {Schema} */ part, /** @type {string} */ key) => part[key], root);
    return { ...unwrap(root, target), ...own };
  }
  // Null or a value; and one value or an array of them, which a form always shows as an array.
  const inner =
    schema.if?.type === "null"
      ? schema.else
      : schema.if?.type === "array"
        ? { type: "array", ...schema.then }
        : (schema.oneOf?.[0] ?? (schema.allOf?.[0].$ref && schema.allOf[0]));
  return inner ? { ...unwrap(root, inner), ...(schema.description && { description: schema.description }) } : schema;
}

/** @param {Schema} root @param {Schema} schema @returns {Shape} */
export function shapeOf(root, schema) {
  const { type, enum: choices, allOf, properties = {}, required = [], ...rest } = unwrap(root, schema);
  return {
    ...rest,
    type: [type].flat()[0],
    choices: choices?.filter(Boolean),
    properties: Object.fromEntries(Object.entries(properties).filter(([key]) => key !== "$schema")),
    required,
    kinds:
      allOf &&
      new Map(allOf.map((/** @type {Schema} */ kind) => [unwrap(root, kind.then.properties.type).const, kind.then])),
  };
}

/** @param {Shape} shape one with kinds @param {any} value @returns {string} its kind, or the simplest */
export const kindOf = ({ kinds }, value) => value?.type ?? ["standard", "fixed"].find((kind) => kinds?.has(kind));

/**
 * Turns what was typed into JSON: numbers for their texts, and nothing for what is blank.
 * @param {Schema} root @param {Schema} schema @param {any} value @returns {unknown}
 */
export function toJson(root, schema, value) {
  if (value === undefined || value === null || value === "") return undefined;
  const shape = shapeOf(root, schema);
  if (shape.kinds) {
    const type = kindOf(shape, value);
    return toJson(root, shape.kinds.get(type) ?? {}, { ...value, type });
  }
  if (shape.type === "array") {
    const list = [value].flat().map((item) => toJson(root, shape.items ?? {}, item) ?? null);
    return list.length ? list : undefined;
  }
  if (typeof value === "object") {
    // A key that the form does not know goes along, for the server to judge.
    const entries = Object.entries(value)
      .map(([key, part]) => [key, key in shape.properties ? toJson(root, shape.properties[key], part) : part])
      .filter(([, part]) => part !== undefined);
    return entries.length ? Object.fromEntries(entries) : undefined;
  }
  return shape.type === "number" || shape.type === "integer" ? Number(value) : value;
}
