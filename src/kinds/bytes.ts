import type { TypeOf } from "../ir/types.js";
import { runtime, type Kind, type Site } from "./kind.js";

function variant(site: Site): string {
  return site.shortlex ? "BytesShortlex" : "Bytes";
}

export const bytes: Kind<TypeOf<"bytes">> = {
  declare: (_, { file }) => file.global("Uint8Array"),
  label: (_, site) => variant(site),
  layout: (_, { shortlex }) => (shortlex ? "shortlex bytes" : "bytes"),
  code: {
    compare: (_, site) =>
      site.file.runtime("binary", `compare${variant(site)}`),
    equals: runtime("binary", "equalsBytes"),
    mix: runtime("binary", "mixBytes"),
    write: (_, site) =>
      site.file.runtime("bytes/binary", `write${variant(site)}`),
    read: (_, site) =>
      site.file.runtime("bytes/binary", `read${variant(site)}`),
  },
};
