import type { TypeOf } from "../ir/types.js";
import { type Kind, LEAF, refused, runtime } from "./kind.js";

/** Payload only. */
export const unknown: Kind<TypeOf<"unknown">> = {
  ...LEAF,
  declare: () => "unknown",
  label: () => "Unknown",
  layout: refused,
  code: {
    check: runtime("checkNothing"),
    compare: refused,
    equals: refused,
    mix: refused,
    write: refused,
    read: refused,
  },
  scalar: () => undefined,
  column: refused,
  state: (_, n) => n.shape("unknown"),
};
