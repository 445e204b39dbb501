import type { TypeOf } from "../ir/types.js";
import { runtime, type Kind } from "./kind.js";

export const number: Kind<TypeOf<"number">> = {
  declare: () => "number",
  label: () => "Number",
  layout: () => "number",
  code: {
    compare: runtime("number", "compareNumber"),
    equals: runtime("number", "equalsNumber"),
    mix: runtime("number", "mixNumber"),
    write: runtime("bytes/number", "writeNumber"),
    read: runtime("bytes/number", "readNumber"),
  },
  scalar: () => ({
    kind: "number",
    convert: (value) => value,
    exact: true,
    integer: false,
  }),
};
