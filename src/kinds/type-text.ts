import { partsOf } from "../ir/members.js";
import type { Type } from "../ir/types.js";

/** A type as a schema would write it. */
export function typeText(type: Type): string {
  if ("decl" in type) return type.decl.name;
  if (type.kind === "optional") return `${typeText(type.inner)}?`;
  if (type.kind === "list") return `${typeText(type.element)}[]`;
  const parts = partsOf(type).map(typeText);
  return parts.length > 0 ? `${type.kind}<${parts.join(", ")}>` : type.kind;
}
