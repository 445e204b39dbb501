import { access, memberName } from "../code/escape.js";
import { underlying } from "../ir/members.js";
import { orMissing, required } from "../ir/optional.js";
import type { Type, ValueOf } from "../ir/types.js";
import type { Form } from "./form.js";

/** Whether values of the type have only the language's own methods, so that a schema can write them. */
export function hasBuiltInMethods(type: Type): boolean {
  return !["record", "union", "identity", "unknown"].includes(
    underlying(required(type)).kind,
  );
}

/** What a method of the value returns. */
export const method: Form<ValueOf<"method">> = {
  callsUser: true,
  type: ({ args: [arg], result }, typeOf) =>
    typeOf(arg).kind === "optional" ? orMissing(result) : result,
  text: ({ args: [arg] }, textOf) => textOf(arg),
  words: ({ name }) => `through \`.${name}()\``,
  layout: ({ args: [arg], name }, layoutOf) =>
    `${layoutOf(arg)}.${JSON.stringify(name)}()`,
  identity: ({ name }) => name,
  print({ args: [arg], name, result, untyped }, { print, typeOf, declare }) {
    const optional = typeOf(arg).kind === "optional";
    const { code } = print(arg);
    const owner = untyped
      ? `(${code} as { ${memberName(name)}(): ${declare(result)} }${optional ? " | null | undefined" : ""})`
      : code;
    return { code: `${access(owner, name, optional)}()`, plain: false };
  },
  state(value, { n, state, typeOf, shape }) {
    const [arg] = value.args;
    const args = [n.value(value.name), shape(value.result)];
    return {
      ...state(arg),
      via: n.shape(hasBuiltInMethods(typeOf(arg)) ? "method" : "standIn", args),
    };
  },
};
