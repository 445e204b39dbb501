import { call } from "../code/code.js";
import { isExact } from "../collations/rule.js";
import type { TypeOf } from "../ir/types.js";
import { DEFAULTS, refused, type Kind } from "./kind.js";

/** The term's collation decides everything about a string. */
export const string: Kind<TypeOf<"string">> = {
  ...DEFAULTS,
  isExact,
  declare: () => "string",
  label: (_, { text }) => text.label,
  layout: (_, { text }) => text.layout,
  code: (operation, _, { text, file }) =>
    operation === "check"
      ? file.runtime("checkString")
      : text.code(operation, file),
  scalar: (_, { text }) => ({ kind: "string", text }),
  column(type, site) {
    const convert = site.text.estimate?.(site.file);
    if (convert) return { create: "numberColumn", convert, leavesTies: true };
    const compare = `compare: ${site.named("compare", type)}`;
    const write = site.text.writePrefix?.(site.file);
    if (!write) return { create: "localeColumn", options: [compare] };
    const options = [compare, `write: ${write}`];
    if (site.text.keepsAscii) options.push("keepsAscii: true");
    return { create: "textColumn", options };
  },
  sql: (type, { text, file }) =>
    text.sqlKind?.(file) ??
    call(file.runtime("sqlString"), text.sql?.(file) ?? refused(type)),
  state: (_, n) => n.shape("string"),
};
