/** What every schema exports whatever its `emit`: types, compare, equals and hash. */
import { declareFunction } from "../code/code.js";
import { docComment, memberName } from "../code/escape.js";
import { render } from "../code/render.js";
import { coreNames } from "../ir/names.js";
import type { EnumDecl, Ordering, RecordDecl, UnionDecl } from "../ir/types.js";
import { methodSignature, type Method } from "../kinds/declared.js";
import { literalUnion } from "../kinds/enum.js";
import type { FileTypes } from "../kinds/kind.js";
import { declareKeyType } from "../kinds/record/key-type.js";
import { orderingStatements } from "../kinds/record/methods.js";
import { unionStatements, unionType } from "../kinds/union.js";
import { describeOrdering } from "./describe.js";

export function declareEnum({ name, doc, values }: EnumDecl): string {
  return `${docComment(doc ?? "Ordered as listed.")}export type ${name} = ${literalUnion(values)};`;
}

export function declareUnion(types: FileTypes, decl: UnionDecl): string[] {
  const { name, doc, variants } = decl;
  const order = variants.map(({ tag }) => `\`${String(tag)}\``).join(", ");
  return [
    `${docComment(doc)}export type ${name} = ${unionType(types, decl, false)};`,
    `${keyDoc(name)}export type ${coreNames(name).key} = ${unionType(types, decl, true)};`,
    ...threeFunctions(
      types,
      name,
      `Orders by variant (${order}), then by the variant's key.`,
      (method) => unionStatements(types, decl, method),
    ),
  ];
}

export function declareRecord(types: FileTypes, decl: RecordDecl): string[] {
  return [
    recordType(types, decl),
    ...declareOrdering(types, decl.key),
    ...decl.orderings.flatMap((ordering) => [
      `${docComment(ordering.doc)}export type ${ordering.name} = ${decl.name};`,
      ...declareOrdering(types, ordering),
    ]),
  ];
}

function recordType(
  types: FileTypes,
  { name, doc, from, fields }: RecordDecl,
): string {
  if (from !== undefined) {
    // One type that is bound twice is imported once.
    const local = types.file.userType(from, name);
    const exported = local === name ? `{ ${name} }` : `${name} = ${local}`;
    return `${docComment(doc)}export type ${exported};`;
  }
  if (fields.length === 0)
    return `${docComment(doc)}export type ${name} = object;`;
  return render("record", {
    doc: docComment(doc),
    name,
    fields: fields.map((field) => ({
      doc: docComment(field.doc),
      name:
        memberName(field.name) + (field.type.kind === "optional" ? "?" : ""),
      type: types.typeOf(field.type, false),
    })),
  });
}

function declareOrdering(types: FileTypes, ordering: Ordering): string[] {
  const { name } = ordering;
  return [
    `${keyDoc(name)}export ${declareKeyType(types, ordering, coreNames(name).key)}`,
    ...threeFunctions(types, name, describeOrdering(ordering), (method) =>
      orderingStatements(types, ordering, method),
    ),
  ];
}

function keyDoc(stem: string): string {
  return docComment(`The fields that \`${coreNames(stem).compare}\` reads.`);
}

function threeFunctions(
  types: FileTypes,
  stem: string,
  order: string,
  statements: (method: Method) => string[],
): string[] {
  const names = coreNames(stem);
  const docs = {
    compare: order,
    equals: `True exactly when \`${names.compare}\` gives 0.`,
    hash: "A uint32, the same for equal keys. Not a storage format.",
  };
  return (["compare", "equals", "hash"] as const).map((method) =>
    declareFunction({
      ...methodSignature(method, names.key, types),
      name: names[method],
      doc: docs[method],
      exported: true,
      statements: statements(method),
    }),
  );
}
