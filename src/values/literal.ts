import { call } from "../code/code.js";
import { constant } from "../code/constant.js";
import type { Literal, ValueOf } from "../ir/types.js";
import type { Form } from "./form.js";

function spell(value: Literal): string {
  return typeof value === "string"
    ? `'${value.replaceAll("'", "''")}'`
    : String(value);
}

/** A number, a boolean or text, as an argument. It has the type of those beside it. */
export const literal: Form<ValueOf<"literal">> = {
  callsUser: false,
  type: ({ type }) => type,
  text: ({ value }) => spell(value),
  words: () => "",
  layout: ({ value }) => spell(value),
  identity: ({ value }) => value,
  print: ({ value }) => ({ code: constant(value), plain: true }),
  sql: (node, { file, kind }) =>
    call(file.runtime("sqlLiteral"), constant(node.value), kind(node)),
  state: ({ value }, { n }) => ({
    value: n.shape("literal", [n.value(value)]),
  }),
};
