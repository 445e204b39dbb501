import { call, strictlyEqual } from "../code/code.js";
import type { TypeOf } from "../ir/types.js";
import {
  LEAF,
  numeric,
  refused,
  runtime,
  type Kind,
  type Site,
} from "./kind.js";

function serial({ file }: Site, value: string): string {
  return call(file.runtime("serialOf"), value);
}

export const identity: Kind<TypeOf<"identity">> = {
  ...LEAF,
  processLocal: "the order of identity holds only within one process",
  declare: () => "object",
  label: () => "Identity",
  layout: refused,
  code: {
    check: runtime("checkObject"),
    compare: (_, site) => (a, b) =>
      call(site.file.runtime("compareInt"), serial(site, a), serial(site, b)),
    equals: () => strictlyEqual,
    mix: (_, site) => (hash, value) =>
      call(site.file.runtime("mix"), hash, serial(site, value)),
    write: refused,
    read: refused,
  },
  ...numeric("small integers", (_, site) => (value) => serial(site, value)),
  state: (_, n) => n.shape("identity"),
};
