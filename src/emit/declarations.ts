/** What every schema exports whatever its `emit`: types, compare, equals and hash. */
import { methodSignature, type Method } from "../kinds/declared.js";
import { literalUnion } from "../kinds/enum.js";
import type { Scope } from "../kinds/kind.js";
import { declareKeyType } from "../kinds/record/key-type.js";
import { orderingStatements } from "../kinds/record/methods.js";
import { unionStatements, unionType } from "../kinds/union.js";
import { coreNames } from "../model/names.js";
import type {
  EnumDecl,
  Ordering,
  RecordDecl,
  UnionDecl,
} from "../model/types.js";
import { declareFunction } from "./code.js";
import { describeOrdering } from "./describe.js";
import { docComment, memberName } from "./escape.js";
import { render } from "./render.js";

export function declareEnum({ name, doc, values }: EnumDecl): string {
  return `${docComment(doc ?? "Ordered as listed.")}export type ${name} = ${literalUnion(values)};`;
}

export function declareUnion(scope: Scope, decl: UnionDecl): string[] {
  const { name, doc, variants } = decl;
  const order = variants.map(({ tag }) => `\`${String(tag)}\``).join(", ");
  return [
    `${docComment(doc)}export type ${name} = ${unionType(scope, decl, false)};`,
    `${keyDoc(name)}export type ${coreNames(name).key} = ${unionType(scope, decl, true)};`,
    ...threeFunctions(
      scope,
      name,
      `Orders by variant (${order}), then by the variant's key.`,
      (method) => unionStatements(scope, decl, method),
    ),
  ];
}

export function declareRecord(scope: Scope, decl: RecordDecl): string[] {
  return [
    recordType(scope, decl),
    ...declareOrdering(scope, decl.key),
    ...decl.orderings.flatMap((ordering) => [
      `${docComment(ordering.doc)}export type ${ordering.name} = ${decl.name};`,
      ...declareOrdering(scope, ordering),
    ]),
  ];
}

function recordType(
  scope: Scope,
  { name, doc, from, fields }: RecordDecl,
): string {
  if (from !== undefined) {
    return `${docComment(doc)}export type { ${scope.file.userType(from, name)} };`;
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
      type: scope.typeOf(field.type, false),
    })),
  });
}

function declareOrdering(scope: Scope, ordering: Ordering): string[] {
  const { name } = ordering;
  return [
    `${keyDoc(name)}export ${declareKeyType(scope, ordering, coreNames(name).key)}`,
    ...threeFunctions(scope, name, describeOrdering(ordering), (method) =>
      orderingStatements(scope, ordering, method),
    ),
  ];
}

function keyDoc(stem: string): string {
  return docComment(`The fields that \`${coreNames(stem).compare}\` reads.`);
}

function threeFunctions(
  scope: Scope,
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
      ...methodSignature(method, names.key, scope),
      name: names[method],
      doc: docs[method],
      exported: true,
      statements: statements(method),
    }),
  );
}
