/** The register of collations. */
import type { Collation, TextSettings } from "../ir/types.js";
import { alphabet } from "./alphabet.js";
import { builtIn } from "./built-in.js";
import { levels } from "./levels.js";
import { locale, localeParam } from "./locale.js";
import { normalized } from "./normalized.js";
import type { CollationRule } from "./rule.js";

export function textRule({
  collation,
  normalize,
}: TextSettings): CollationRule {
  const rule = collationRule(collation);
  return normalize === undefined ? rule : normalized(rule, normalize);
}

export function collationRule(collation: Collation): CollationRule {
  switch (collation.kind) {
    case "alphabet":
      return alphabet(collation);
    case "locale":
      return locale(collation);
    case "levels":
      return levels(collation.levels.map(collationRule), collation.name);
    default:
      return builtIn(collation.kind);
  }
}

/** The parameters that a collation reads. */
export function paramsRead(collation: Collation): string[] {
  return levelsOf(collation).flatMap((level) => localeParam(level) ?? []);
}

export function levelsOf(collation: Collation): readonly Collation[] {
  return collation.kind === "levels" ? collation.levels : [collation];
}
