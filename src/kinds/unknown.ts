import type { TypeOf } from "../ir/types.js";
import { LEAF, refused, type Kind } from "./kind.js";

/** Payload only. */
export const unknown: Kind<TypeOf<"unknown">> = {
  ...LEAF,
  declare: () => "unknown",
  label: refused,
  layout: refused,
  code: {
    check: refused,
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
