import { call } from "../code/code.js";
import type { TypeOf } from "../ir/types.js";
import { LEAF, runtime, type Kind, type Site } from "./kind.js";

function variant(site: Site): "Bytes" | "BytesShortlex" {
  return site.text.shorterFirst ? "BytesShortlex" : "Bytes";
}

export const bytes: Kind<TypeOf<"bytes">> = {
  ...LEAF,
  sequence: true,
  declare: (_, { file }) => file.global("Uint8Array"),
  label: (_, site) => variant(site),
  layout: (_, { text }) => (text.shorterFirst ? "shortlex bytes" : "bytes"),
  code: {
    check: runtime("checkBytes"),
    compare: (_, site) => site.file.runtime(`compare${variant(site)}`),
    equals: runtime("equalsBytes"),
    mix: runtime("mixBytes"),
    write: (_, site) => site.file.runtime(`write${variant(site)}`),
    read: (_, site) => site.file.runtime(`read${variant(site)}`),
  },
  scalar: () => undefined,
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
