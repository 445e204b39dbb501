import type { TypeOf } from "../ir/types.js";
import type { Kind } from "./kind.js";

/** The term's collation decides everything about a string. */
export const string: Kind<TypeOf<"string">> = {
  declare: () => "string",
  label: (_, { text }) => text.label,
  layout: (_, { text }) => text.layout,
  code: {
    compare: (_, { text, file }) => text.code.compare(file),
    equals: (_, { text, file }) => text.code.equals(file),
    mix: (_, { text, file }) => text.code.mix(file),
    write: (_, { text, file }) => text.code.write(file),
    read: (_, { text, file }) => text.code.read(file),
  },
  scalar: (_, { text }) => ({ kind: "string", text }),
};
