import { call } from "../code/code.js";
import type { TypeOf } from "../ir/types.js";
import { DEFAULTS, type Kind, type Site } from "./kind.js";

function variant(site: Site): "Bytes" | "BytesShortlex" {
  return site.text.shorterFirst ? "BytesShortlex" : "Bytes";
}

export const bytes: Kind<TypeOf<"bytes">> = {
  ...DEFAULTS,
  sequence: true,
  declare: (_, { file }) => file.global("Uint8Array"),
  label: (_, site) => variant(site),
  layout: (_, { text }) => (text.shorterFirst ? "shortlex bytes" : "bytes"),
  code: (operation, _, site) =>
    site.file.runtime(
      operation === "check" || operation === "equals" || operation === "mix"
        ? `${operation}Bytes`
        : `${operation}${variant(site)}`,
    ),
  column: (_, { text, file }) =>
    text.shorterFirst
      ? undefined
      : {
          create: "numberColumn",
          convert: file.runtime("leadingBytes"),
          leavesTies: true,
        },
  sql: (_, { text, file }) =>
    call(file.runtime("sqlBytes"), text.shorterFirst ? "true" : ""),
  state: (_, n) => n.shape("bytes"),
};
