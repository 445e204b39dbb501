/** What lies inside a type, as a path or an expression sees it. */
import { cached } from "../schema/cached.js";
import type { Place } from "../schema/place.js";
import type {
  Field,
  RecordDecl,
  Type,
  TypeOf,
  UnionDecl,
  Variant,
} from "./types.js";

export function selfField(type: Type, place: Place): Field {
  return { name: "this", type, self: true, place };
}

/** What a bare type is `of`. */
export function bareType({ fields: [first] }: RecordDecl): Type | undefined {
  return first?.self && first.type;
}

/** The type itself, or what a bare type is made of. */
export function underlying(type: Type): Type {
  const seen = new Set<Type>();
  while (type.kind === "record" && !seen.has(type)) {
    seen.add(type);
    type = bareType(type.decl) ?? type;
  }
  return type;
}

export function elementFields(
  { elements }: TypeOf<"tuple">,
  place: Place,
): Field[] {
  return elements.map((type, i) => ({ name: String(i), type, place }));
}

const PRIMITIVES: readonly Type["kind"][] = [
  "string",
  "number",
  "int",
  "bigint",
  "boolean",
  "enum",
];

export function isPrimitive({ kind }: Type): boolean {
  return PRIMITIVES.includes(kind);
}

/** Whether values of one can stand for the other's. An `int` is a `number`. */
export function sameType(a: Type, b: Type): boolean {
  const [x, y] = [structureOf(a), structureOf(b)];
  return x.length === y.length && x.every((part, i) => part === y[i]);
}

function structureOf(type: Type): unknown[] {
  if (type.kind === "enum")
    return [type.decl.values.length, ...type.decl.values];
  if ("decl" in type) return [type.decl];
  const parts = partsOf(type);
  const kind = type.kind === "int" ? "number" : type.kind;
  return [kind, parts.length, ...parts.flatMap(structureOf)];
}

/** The types directly inside it, which a term's collation reaches. A record has none. */
export function partsOf(type: Type): readonly Type[] {
  if (type.kind === "optional") return [type.inner];
  if (type.kind === "tuple") return type.elements;
  if (type.kind === "map") return [type.key, type.value];
  return "element" in type ? [type.element] : [];
}

/** The fields, other than the tag, that every variant has with one type. */
export function sharedFields({ tag, variants }: UnionDecl): Field[] {
  const isIn = ({ record }: Variant, { name, type }: Field): boolean =>
    record.fields.some(
      (other) => other.name === name && sameType(other.type, type),
    );
  return (variants[0]?.record.fields ?? []).filter(
    (field) =>
      field.name !== tag && variants.every((variant) => isIn(variant, field)),
  );
}

/** It orders as the variants are listed, unless it is a boolean. */
function tagField({ name, tag, variants, place }: UnionDecl): Field[] {
  const values = variants
    .map((each) => each.tag)
    .filter((each) => typeof each !== "boolean");
  if (values.length === 0)
    return [{ name: tag, type: { kind: "boolean" }, place }];
  const decl = { name: `${name}Tag`, values, place };
  return values.length < variants.length
    ? []
    : [{ name: tag, type: { kind: "enum", decl }, place }];
}

const unionMembers = new WeakMap<UnionDecl, readonly Field[]>();

/** Where a path can go from a value of the type. A union must have its variants. */
export function membersOf(
  type: Type,
  place: Place,
): readonly Field[] | undefined {
  if (type.kind === "record") return type.decl.fields;
  if (type.kind === "tuple") return elementFields(type, place);
  if (type.kind !== "union") return undefined;
  const { decl } = type;
  return cached(unionMembers, decl, () => [
    ...tagField(decl),
    ...sharedFields(decl),
  ]);
}
