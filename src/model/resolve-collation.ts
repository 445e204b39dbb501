/** From a collation as written to a collation of the model. */
import { levelsOf } from "../collations/index.js";
import type { Collation } from "../ir/types.js";
import type { Named, Token } from "../schema/conform.js";
import { quote, suggest } from "../schema/diagnostics.js";
import { LIMITS } from "../schema/limits.js";
import type { Place } from "../schema/place.js";
import type { Problems } from "../schema/problems.js";
import type { CollationSyntax } from "../schema/shape.js";
import { placeIn, type Scalar } from "../schema/tree.js";
import { BUILT_IN_COLLATIONS, LOCALE_OPTIONS } from "../schema/vocabulary.js";
import { keyword } from "../schema/zod-shapes.js";
import { localeIsHonoured } from "./rules/locale.js";
import type { Scope } from "./scope.js";

type Definition = Extract<CollationSyntax, { kind: "object" }>;

/** Enters the file's named collations in the scope, and gives the sound ones. */
export function declareCollations(
  entries: readonly Named<CollationSyntax>[],
  scope: Scope,
): Collation[] {
  const { problems } = scope;
  const done = new Map<Scalar, Collation | undefined>();
  const open = new Set<Scalar>();
  const resolvers = entries.map(({ name, value }) => {
    const resolve = (usedAt: Place): Collation | undefined => {
      if (done.has(name)) return done.get(name);
      if (open.has(name)) {
        const message = `the collation ${quote(name.text)} is defined in terms of itself`;
        return problems.report(usedAt, message, "name another collation here");
      }
      if (open.size > LIMITS.nesting) {
        const message = `collations name one another deeper than the limit of ${LIMITS.nesting} levels`;
        return problems.report(usedAt, message, "name the last one directly");
      }
      open.add(name);
      const collation = value && resolveCollation(value, scope);
      open.delete(name);
      done.set(name, collation && { ...collation, name: name.text });
      return done.get(name);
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
function collationNamed(
  name: string,
  place: Place,
  { collations, incomplete, problems }: Scope,
): Collation | undefined {
  const declared = collations.find(name, place);
  if (declared) return declared(place);
  const kind = keyword(name, BUILT_IN_COLLATIONS);
  if (kind) return { kind };
  if (incomplete) return undefined;
  return problems.report(
    place,
    `unknown collation ${quote(name)}`,
    collations.importHint(name) ??
      suggest(name, [...collations.names(), ...BUILT_IN_COLLATIONS]),
  );
}

function resolveDefinition(
  syntax: Definition,
  problems: Problems,
): Collation | undefined {
  const { alphabet, locale } = syntax;
  const given = LOCALE_OPTIONS.flatMap((name) =>
    syntax[name] ? { ...syntax[name], name } : [],
  );
  if (alphabet) {
    const stray = locale ?? given[0];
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
    if (syntax.lost.length > 0) return undefined;
    return problems.report(
      syntax.place,
      'a collation needs a "locale" or an "alphabet"',
      "add one, such as locale: en; for the user's own, see params",
    );
  }
  const isParam = locale.text.startsWith("$");
  const tag = isParam ? locale.text : supportedLocale(locale, problems);
  if (tag === undefined) return undefined;
  const options = Object.fromEntries(
    given.map((each) => [each.name, each.value]),
  );
  if (!isParam) localeIsHonoured(tag, locale.place, given, problems);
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
