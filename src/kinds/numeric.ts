/** The types that order as a number does. The runtime has a function for nearly all that they do. */
import { strictlyEqual } from "../code/code.js";
import type { RuntimeValue } from "../code/symbols.js";
import type { TypeOf } from "../ir/types.js";
import { DEFAULTS, numeric, type Kind } from "./kind.js";

type Name = "number" | "int" | "bigint" | "boolean" | "date";
type Numeric = Kind<TypeOf<Name>>;

/** Without `equals`, only identical values are equal. */
function named(label: Capitalize<Name>, equals?: RuntimeValue): Numeric {
  const stored = label === "Int" ? "Number" : label;
  return {
    ...DEFAULTS,
    declare: () => stored.toLowerCase(),
    label: () => label,
    layout: ({ kind }) => kind,
    code(operation, _, { file }) {
      if (operation === "check") return file.runtime(`check${stored}`);
      if (operation !== "equals") return file.runtime(`${operation}${label}`);
      return equals ? file.runtime(equals) : strictlyEqual;
    },
    sql: (_, { file }) => file.runtime(`sql${stored}`),
    state: ({ kind }, n) => n.shape(kind),
  };
}

export const NUMERIC: Record<Name, Numeric> = {
  number: { ...named("Number", "equalsNumber"), ...numeric("any") },
  // It orders as `number` does, whole or not. Whole values hash faster and make shorter byte keys.
  int: { ...named("Int", "equalsInt"), ...numeric("small integers") },
  bigint: {
    ...named("Bigint"),
    scalar: () => ({
      kind: "number",
      convert: "Number",
      exact: false,
      range: "integers",
    }),
    column: () => ({ create: "bigintColumn" }),
  },
  boolean: {
    ...named("Boolean"),
    ...numeric("small integers", () => (value) => `${value} ? 1 : 0`),
  },
  date: {
    ...named("Date", "equalsDate"),
    ...numeric("integers", () => (value) => `${value}.getTime()`),
    declare: (_, { file }) => file.global("Date"),
  },
};
