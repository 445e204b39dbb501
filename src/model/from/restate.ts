/** `fields` beside `from`: types that the schema gives to some of an existing type's fields. */
import { partsOf, underlying } from "../../ir/members.js";
import { required } from "../../ir/optional.js";
import type { Field, RecordDecl, Type } from "../../ir/types.js";
import { typeText } from "../../kinds/type-text.js";
import { typeOfVariant } from "../../kinds/union.js";
import { cached } from "../../schema/cached.js";
import { quote, suggest } from "../../schema/diagnostics.js";
import type { Problems } from "../../schema/problems.js";
import { resolveFields } from "../declare.js";
import { BROKEN, whyUnsupported } from "../draft.js";
import type { Unit } from "../unit.js";

export interface Restatement {
  /** As the user's code has it. */
  readonly read: Field;
  readonly written: Field;
}

/** Puts the written fields in place of those that were read. */
export function restateFields({ records, scope }: Unit): Restatement[] {
  return records.flatMap(({ decl, syntax }) => {
    if (!decl.from) return [];
    return resolveFields(syntax.fields, scope).flatMap((given) => {
      const read = decl.fields.find(({ name }) => name === given.name);
      if (read === undefined) {
        const names = decl.fields.map(({ name }) => name);
        const message = `${decl.name} has no field ${quote(given.name)} to restate`;
        scope.problems.report(given.place, message, suggest(given.name, names));
        return [];
      }
      // The user's type decides whether a missing value is null or undefined.
      const type =
        read.type.kind === "optional" && given.type.kind === "optional"
          ? { ...read.type, inner: given.type.inner }
          : given.type;
      const written = { ...read, ...given, type };
      decl.fields = decl.fields.map((each) => (each === read ? written : each));
      return { read, written };
    });
  });
}

/** The unions must have their variants. */
export function restatementsAdmitAll(
  restatements: readonly Restatement[],
  problems: Problems,
): void {
  const asRead = new Map(
    restatements.map(({ read, written }) => [written, read]),
  );
  for (const { read, written } of restatements) {
    const left = leftOut(written.type, read.type, asRead);
    if (left === undefined) continue;
    const isMissing = left === MISSING && written.type.kind !== "optional";
    problems.report(
      written.place,
      `${typeText(written.type)} does not admit every value of ${quote(read.name)}, which can ${left}`,
      isMissing && read.type.kind === "optional"
        ? `write ${typeText(written.type)}?`
        : "give it a type that does, or narrow the field's own type",
      whyUnsupported(required(read.type)) ?? {
        place: read.place,
        message: "the field is here",
      },
    );
  }
}

const MISSING = "be missing";
const OBJECTS = /^(date|bytes|record|union|list|tuple|set|map)$/;

/** What a value of `actual` can do that one of `stated` cannot, if anything. */
function leftOut(
  stated: Type,
  actual: Type,
  asRead: ReadonlyMap<Field, Field>,
  met = new Map<RecordDecl, Set<RecordDecl>>(),
): string | undefined {
  const inner = (a: Type, b: Type = BROKEN): string | undefined =>
    leftOut(a, b, asRead, met)
      ?.replace(/^be missing/, "hold a missing value")
      .replace(/^be/, "hold");
  const wide = underlying(required(stated));
  if (wide.kind === "unknown" || actual === BROKEN) return undefined;
  if (actual.kind === "optional" && stated.kind !== "optional") return MISSING;
  const type = underlying(required(actual));
  const kind = wide.kind === "int" ? "number" : wide.kind;
  if (type.kind === "enum") {
    const lost = type.decl.values.find((value) =>
      wide.kind === "enum"
        ? !wide.decl.values.includes(value)
        : typeof value !== kind,
    );
    return lost === undefined ? undefined : `be ${JSON.stringify(lost)}`;
  }
  if (wide.kind === "list" && type.kind === "tuple")
    return type.elements.map((each) => inner(wide.element, each)).find(Boolean);
  if (wide.kind === "union" && type.kind === "union") {
    const variants = wide.decl.tag === type.decl.tag ? wide.decl.variants : [];
    const answers = type.decl.variants.map((variant) => {
      const match = variants.find(({ tag }) => tag === variant.tag);
      return match
        ? inner(typeOfVariant(match), typeOfVariant(variant))
        : `have the ${type.decl.tag} ${JSON.stringify(variant.tag)}`;
    });
    return answers.find(Boolean);
  }
  if (wide.kind === "record" && type.kind === "record") {
    const others = cached(met, wide.decl, () => new Set([wide.decl]));
    if (others.has(type.decl)) return undefined;
    others.add(type.decl);
    const answers = wide.decl.fields.map(({ name, type: wanted }) => {
      const field = type.decl.fields.find((each) => each.name === name);
      return field
        ? inner(wanted, (asRead.get(field) ?? field).type)
        : `lack ${quote(name)}`;
    });
    return answers.find(Boolean);
  }
  const [wanted, parts] = [partsOf(wide), partsOf(type)];
  const isAlike = kind === (type.kind === "int" ? "number" : type.kind);
  if (isAlike && wanted.length === parts.length)
    return wanted.map((each, i) => inner(each, parts[i])).find(Boolean);
  if (kind === "identity" && OBJECTS.test(type.kind)) return undefined;
  return `be ${type.kind === "unknown" ? "anything" : `any ${typeText(type)}`}`;
}
