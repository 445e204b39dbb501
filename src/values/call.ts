import type { Value } from "../ir/types.js";
import type { Form } from "./form.js";

type Call = Extract<Value, { form: "length" | "coalesce" | "nullif" }>;

/** What the forms that a schema writes as `name(arguments)` share. */
export const CALL: Omit<Form<Call>, "type" | "print"> = {
  callsUser: false,
  text: ({ form, args }, textOf) => `${form}(${args.map(textOf).join(", ")})`,
  words: () => "",
  layout: ({ form, args }, layoutOf) => `${form}(${args.map(layoutOf).join()})`,
  identity: ({ args }) => args.length,
  state: ({ form, args }, { n, expression }) => ({
    value: n.shape(form, args.map(expression)),
  }),
};
