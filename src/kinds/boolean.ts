import { strictlyEqual } from "../code/code.js";
import type { TypeOf } from "../ir/types.js";
import { runtime, type Kind } from "./kind.js";

export const boolean: Kind<TypeOf<"boolean">> = {
  declare: () => "boolean",
  label: () => "Boolean",
  layout: () => "boolean",
  code: {
    compare: runtime("boolean", "compareBoolean"),
    equals: () => strictlyEqual,
    mix: runtime("boolean", "mixBoolean"),
    write: runtime("bytes/number", "writeBoolean"),
    read: runtime("bytes/number", "readBoolean"),
  },
  scalar: () => ({
    kind: "number",
    convert: (value) => `${value} ? 1 : 0`,
    exact: true,
    integer: true,
  }),
};
