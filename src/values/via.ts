import { call } from "../code/code.js";
import { orMissing } from "../ir/optional.js";
import type { ValueOf } from "../ir/types.js";
import type { Form } from "./form.js";

/** What a function of the user's returns. */
export const via: Form<ValueOf<"via">> = {
  callsUser: true,
  type: ({ args: [arg], result }, typeOf) =>
    typeOf(arg).kind === "optional" ? orMissing(result) : result,
  text: ({ args: [arg] }, textOf) => textOf(arg),
  words: (value) => `through \`${value.function.name}\``,
  layout: (value, layoutOf) => layoutOf(value.args[0]) + value.function.name,
  identity: (value) => [value.function, value.takesParams ?? false],
  print(value, { file, print, typeOf }) {
    const [arg] = value.args;
    const given = print(arg).code;
    const convert = file.userFunction(value.function);
    const rest = value.takesParams ? [file.params()] : [];
    const callback =
      rest.length > 0
        ? `(value) => ${call(convert, "value", ...rest)}`
        : convert;
    const code =
      typeOf(arg).kind === "optional"
        ? call(file.runtime("ifPresent"), given, callback)
        : call(convert, given, ...rest);
    return { code, plain: false };
  },
  state(value, { n, state, typeOf, shape, examples }) {
    const [arg] = value.args;
    const given = examples(arg);
    return {
      ...state(arg),
      via: n.shape("via", [
        n.userFunction(value.function),
        shape(typeOf(value)),
        ...(given.length > 0 || value.takesParams ? [n.value(given)] : []),
        ...(value.takesParams ? [n.param()] : []),
      ]),
    };
  },
};
