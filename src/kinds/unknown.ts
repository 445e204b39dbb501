import type { TypeOf } from "../ir/types.js";
import { type Kind, DEFAULTS, refused } from "./kind.js";

/** Payload only. */
export const unknown: Kind<TypeOf<"unknown">> = {
  ...DEFAULTS,
  declare: () => "unknown",
  label: () => "Unknown",
  layout: refused,
  code: (operation, type, { file }) =>
    operation === "check" ? file.runtime("checkNothing") : refused(type),
  column: refused,
  state: (_, n) => n.shape("unknown"),
};
