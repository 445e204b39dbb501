/** What every schema exports whatever its `emit`: types, compare, equals and hash. */
import { declareFunction } from "../code/code.js";
import { docComment, memberName } from "../code/escape.js";
import { render } from "../code/render.js";
import type { SourceFile } from "../code/source-file.js";
import { coreNames } from "../ir/names.js";
import type { EnumDecl, Ordering, RecordDecl, UnionDecl } from "../ir/types.js";
import { methodSignature, type Method } from "../kinds/declared.js";
import { literalUnion } from "../kinds/enum.js";
import { hasPayload } from "../kinds/facts.js";
import type { FileTypes } from "../kinds/kind.js";
import { declareKeyType } from "../kinds/record/key-type.js";
import { orderingStatements } from "../kinds/record/methods.js";
import { unionStatements, unionType } from "../kinds/union.js";
import { describeOrdering } from "./describe.js";

export function declareEnum({ name, doc, values }: EnumDecl): string {
  return `${docComment(doc ?? "Ordered as listed.")}export type ${name} = ${literalUnion(values)};`;
}

export function declareUnion(types: FileTypes, decl: UnionDecl): string {
  return `${docComment(decl.doc)}export type ${decl.name} = ${unionType(types, decl, false)};`;
}

export function declareUnionOrder(types: FileTypes, decl: UnionDecl): string[] {
  const { name, variants } = decl;
  const order = variants.map(({ tag }) => `\`${String(tag)}\``).join(", ");
  return [
    `${keyDoc(name)}export type ${coreNames(name).key} = ${unionType(types, decl, true)};`,
    ...threeFunctions(
      types,
      name,
      name,
      variants.some(({ record }) => hasPayload(record.key)),
      `Orders by variant (${order}), then by the variant's key.`,
      (method) => unionStatements(types, decl, method),
    ),
  ];
}

export function declareRecord(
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

export function declareOrdering(
  types: FileTypes,
  ordering: Ordering,
): string[] {
  const { name, label, record, doc } = ordering;
  const alias = `${docComment(doc)}export type ${name} = ${record.name};`;
  return [
    ...(label === undefined ? [] : [alias]),
    `${keyDoc(name)}export ${declareKeyType(types, ordering, coreNames(name).key)}`,
    ...threeFunctions(
      types,
      name,
      record.name,
      hasPayload(ordering),
      describeOrdering(ordering),
      (method) => orderingStatements(types, ordering, method),
    ),
  ];
}

/** What the public functions take. TypeScript would refuse payload in a key that is written in place. */
export function takenType(
  file: SourceFile,
  stem: string,
  withPayload: boolean,
): string {
  const { key } = coreNames(stem);
  if (!withPayload) return key;
  return file.hoist(`taken ${stem}`, `${stem}OrKey`, () => "");
}

function keyDoc(stem: string): string {
  return docComment(`The fields that \`${coreNames(stem).compare}\` reads.`);
}

function threeFunctions(
  types: FileTypes,
  stem: string,
  whole: string,
  withPayload: boolean,
  order: string,
  statements: (method: Method) => string[],
): string[] {
  const names = coreNames(stem);
  const taken = takenType(types.file, stem, withPayload);
  const alias = withPayload ? [`type ${taken} = ${whole} | ${names.key};`] : [];
  const docs = {
    compare: order,
    equals: `True exactly when \`${names.compare}\` gives 0.`,
    hash: "A uint32, the same for equal keys. Not a storage format.",
  };
  const functions = (["compare", "equals", "hash"] as const).map((method) =>
    declareFunction({
      ...methodSignature(method, taken, types),
      name: names[method],
      doc: docs[method],
      exported: true,
      statements: statements(method),
    }),
  );
  return [...alias, ...functions];
}
