import type { TypeOf } from "../ir/types.js";
import { refused, type Kind } from "./kind.js";

/** Payload only. */
export const unknown: Kind<TypeOf<"unknown">> = {
  declare: () => "unknown",
  label: refused,
  layout: refused,
  code: {
    compare: refused,
    equals: refused,
    mix: refused,
    write: refused,
    read: refused,
  },
};
