/** From a collation as written to a collation of the model. */
import { levelsOf } from "../collations/index.js";
import type { Collation } from "../ir/types.js";
import type { Named, Token } from "../schema/conform.js";
import { quote, suggest } from "../schema/diagnostics.js";
import { LIMITS } from "../schema/limits.js";
import type { Place } from "../schema/place.js";
import type { Problems } from "../schema/problems.js";
import type { CollationSyntax } from "../schema/shape.js";
import { placeIn } from "../schema/tree.js";
import { BUILT_IN_COLLATIONS } from "../schema/vocabulary.js";
import { keyword } from "../schema/zod-shapes.js";
import { localeIsHonoured } from "./rules/locale.js";
import type { Scope } from "./scope.js";

type Definition = Extract<CollationSyntax, { kind: "object" }>;

/** Enters the file's named collations in the scope, and gives the sound ones. */
export function declareCollations(
  entries: readonly Named<CollationSyntax>[],
  scope: Scope,
): Collation[] {
  let depth = 0;
  const resolvers = entries.map(({ name, value }) => {
    let state: "waiting" | "resolving" | "done" = "waiting";
    let result: Collation | undefined;
    const resolve = (usedAt: Place): Collation | undefined => {
      if (state === "resolving") {
        scope.problems.report(
          usedAt,
          `the collation ${quote(name.text)} is defined in terms of itself`,
          "name another collation here",
        );
      } else if (state === "waiting" && depth > LIMITS.nesting) {
        scope.problems.report(
          usedAt,
          `collations name one another deeper than the limit of ${LIMITS.nesting} levels`,
          "name the last of the chain directly",
        );
      } else if (state === "waiting") {
        state = "resolving";
        depth++;
        const collation = value && resolveCollation(value, scope);
        result = collation && { ...collation, name: name.text };
        depth--;
        state = "done";
      }
      return result;
    };
    scope.collations.declare(name, resolve);
    return () => resolve(name.place);
  });
  return resolvers.flatMap((resolve) => resolve() ?? []);
}

export function resolveCollation(
  syntax: CollationSyntax,
  scope: Scope,
): Collation | undefined {
  const { problems } = scope;
  if (syntax.kind === "scalar") {
    return collationNamed(syntax.text, syntax.place, scope);
  }
  if (syntax.kind === "object") return resolveDefinition(syntax, problems);

  const parts = syntax.items.map((item) => resolveCollation(item, scope));
  if (syntax.damaged || parts.includes(undefined)) return undefined;
  const levels = parts.flatMap((part) => (part ? levelsOf(part) : []));
  if (levels.length === 0 || levels.length > LIMITS.levels) {
    return problems.report(
      syntax.place,
      `a collation has from 1 to ${LIMITS.levels} levels, not ${levels.length}`,
      "list a few, such as [nocase, codepoint]",
    );
  }
  return levels.length === 1 ? levels[0] : { kind: "levels", levels };
}

/** A declared name wins over a built-in one. */
export function collationNamed(
  name: string,
  place: Place,
  { collations, incomplete, problems }: Scope,
): Collation | undefined {
  const declared = collations.find(name, place);
  if (declared) return declared(place);
  const kind = keyword(name, BUILT_IN_COLLATIONS);
  if (kind) return { kind };
  if (!incomplete) {
    problems.report(
      place,
      `unknown collation ${quote(name)}`,
      collations.importHint(name) ??
        suggest(name, [...collations.names(), ...BUILT_IN_COLLATIONS]),
    );
  }
  return undefined;
}

function resolveDefinition(
  syntax: Definition,
  problems: Problems,
): Collation | undefined {
  const { alphabet, locale, sensitivity, numeric, caseFirst } = syntax;
  const { ignorePunctuation } = syntax;
  if (alphabet) {
    const stray =
      locale ?? sensitivity ?? numeric ?? caseFirst ?? ignorePunctuation;
    if (stray) {
      problems.report(
        stray.place,
        "an alphabet takes no locale and no locale options",
        "to combine collations, list them as levels: [first, second]",
      );
    }
    return isAlphabet(alphabet, problems)
      ? { kind: "alphabet", alphabet: alphabet.text }
      : undefined;
  }
  if (locale === undefined) {
    if (syntax.lost.length === 0) {
      problems.report(
        syntax.place,
        'a collation needs a "locale" or an "alphabet"',
        "add one, such as locale: en; for the user's own, see params",
      );
    }
    return undefined;
  }
  const isParam = locale.text.startsWith("$");
  const tag = isParam ? locale.text : supportedLocale(locale, problems);
  if (tag === undefined) return undefined;
  if (!isParam) localeIsHonoured(tag, locale.place, syntax, problems);
  const options = {
    ...(sensitivity && { sensitivity: sensitivity.value }),
    ...(numeric && { numeric: numeric.value }),
    ...(caseFirst && { caseFirst: caseFirst.value }),
    ...(ignorePunctuation && { ignorePunctuation: ignorePunctuation.value }),
  };
  return { kind: "locale", locale: tag, options };
}

function isAlphabet(alphabet: Token, problems: Problems): boolean {
  const seen = new Set<string>();
  for (const { 0: character, index } of alphabet.text.matchAll(/./gsu)) {
    if (seen.has(character)) {
      problems.report(
        placeIn(alphabet, index),
        `${quote(character)} appears twice in the alphabet`,
        "list each code point once, with nothing between them",
      );
      return false;
    }
    seen.add(character);
  }
  return true;
}

/** `Intl.Collator` silently uses the host's locale for one that it lacks. */
function supportedLocale(
  written: Token,
  problems: Problems,
): string | undefined {
  const text = written.text.trim();
  let found: string | undefined;
  try {
    [found] = Intl.Collator.supportedLocalesOf(text, {
      localeMatcher: "lookup",
    });
  } catch {
    const tag = text.replace(/\..*/s, "").replaceAll("_", "-");
    return problems.report(
      written.place,
      `${quote(text)} is not a valid locale`,
      /^[a-z]{2,3}(-[a-z]{2})?$/i.test(tag)
        ? `did you mean ${quote(tag)}?`
        : "write a BCP 47 tag, such as sv or de-AT",
    );
  }
  if (found === undefined || /^und\b/i.test(text)) {
    return problems.report(
      written.place,
      `the locale ${quote(text)} has no collation here, so it would fall back to the host's locale`,
      "name a supported language; en gives Unicode's default order",
    );
  }
  // Only the letter case is settled: aliases vary with the ICU version.
  return keyword(text, [found]) ?? text;
}
