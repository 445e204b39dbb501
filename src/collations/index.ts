/** The register of collations. Each has one module beside this one. */
import type { Collation, TextSettings } from "../ir/types.js";
import type { BuiltInCollation } from "../schema/vocabulary.js";
import { alphabet } from "./alphabet.js";
import { asciiNocase } from "./ascii-nocase.js";
import { codepoint } from "./codepoint.js";
import { codeunit } from "./codeunit.js";
import { decimal } from "./decimal.js";
import { instant } from "./instant.js";
import { levels } from "./levels.js";
import { locale, localeParam } from "./locale.js";
import { naturalNocase } from "./natural-nocase.js";
import { natural } from "./natural.js";
import { nocase } from "./nocase.js";
import { normalized } from "./normalized.js";
import type { CollationRule } from "./rule.js";
import { semver } from "./semver.js";
import { shortlex } from "./shortlex.js";

const BUILT_IN: Record<BuiltInCollation, CollationRule> = {
  codeunit,
  codepoint,
  nocase,
  asciiNocase,
  natural,
  naturalNocase,
  semver,
  shortlex,
  decimal,
  instant,
};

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
      return BUILT_IN[collation.kind];
  }
}

/** The parameters that a collation reads. */
export function paramsRead(collation: Collation): string[] {
  const all = collation.kind === "levels" ? collation.levels : [collation];
  return all.flatMap((level) => localeParam(level) ?? []);
}
