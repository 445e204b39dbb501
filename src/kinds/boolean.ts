import { strictlyEqual } from "../code/code.js";
import type { TypeOf } from "../ir/types.js";
import { LEAF, numeric, runtime, type Kind } from "./kind.js";

export const boolean: Kind<TypeOf<"boolean">> = {
  ...LEAF,
  declare: () => "boolean",
  label: () => "Boolean",
  layout: () => "boolean",
  code: {
    check: runtime("checkBoolean"),
    compare: runtime("compareBoolean"),
    equals: () => strictlyEqual,
    mix: runtime("mixBoolean"),
    write: runtime("writeBoolean"),
    read: runtime("readBoolean"),
  },
  ...numeric("small integers", () => (value) => `${value} ? 1 : 0`),
  sql: runtime("sqlBoolean"),
  state: (_, n) => n.shape("boolean"),
};
