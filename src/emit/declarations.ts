/** What every schema exports whatever its `emit`: types, compare, equals and hash. */
import { declareFunction } from "../code/code.js";
import { docComment, memberName } from "../code/escape.js";
import { render } from "../code/render.js";
import type { SourceFile } from "../code/source-file.js";
import { bareType } from "../ir/members.js";
import { coreNames, paramNames } from "../ir/names.js";
import { isWholeValue } from "../ir/terms.js";
import type {
  EnumDecl,
  Field,
  Ordering,
  RecordDecl,
  UnionDecl,
} from "../ir/types.js";
import { methodSignature, type Method } from "../kinds/declared.js";
import { literalUnion } from "../kinds/enum.js";
import { hasPayload } from "../kinds/facts.js";
import { reaches, recordsOf } from "../kinds/index.js";
import type { FileTypes } from "../kinds/kind.js";
import { declareKeyType } from "../kinds/record/key-type.js";
import { orderingStatements } from "../kinds/record/methods.js";
import { unionStatements, unionType } from "../kinds/union.js";
import { pathsRead } from "../values/index.js";
import { describeOrdering } from "./describe.js";

export function declareEnum({ name, doc, values }: EnumDecl): string {
  return `${docComment(doc ?? "Ordered as listed.")}export type ${name} = ${literalUnion(values)};`;
}

export function declareUnion(types: FileTypes, decl: UnionDecl): string {
  return `${docComment(decl.doc)}export type ${decl.name} = ${unionType(types, decl, false)};`;
}

export function declareUnionOrder(types: FileTypes, decl: UnionDecl): string[] {
  const { name, variants } = decl;
  const withPayload = variants.some(({ record }) => hasPayload(record.key));
  const order = variants.map(({ tag }) => `\`${String(tag)}\``).join(", ");
  return [
    `${keyDoc(coreNames(name).compare)}export type ${coreNames(name).key} = ${unionType(types, decl, true)};`,
    ...declareTaken(types.file, name, name, withPayload),
    ...threeFunctions(
      types,
      name,
      takenType(types.file, name, withPayload),
      `Orders by variant (${order}), then by the variant's key.`,
      (method) => unionStatements(types, decl, method),
    ),
  ];
}

export function declareRecord(types: FileTypes, decl: RecordDecl): string {
  const { name, doc, from, fields } = decl;
  const bare = bareType(decl);
  if (bare)
    return `${docComment(doc)}export type ${name} = ${types.typeOf(bare, false)};`;
  if (from !== undefined) {
    // Only an alias can carry a doc comment. One type that is bound twice is imported once.
    const wanted = docComment(doc)
      ? types.file.allocate(`${name}Source`)
      : name;
    const local = types.file.userType(from, wanted);
    const exported = local === name ? `{ ${name} }` : `${name} = ${local}`;
    return `${docComment(doc)}export type ${exported};`;
  }
  return declareFields(types, name, doc, fields);
}

export function declareFields(
  types: FileTypes,
  name: string,
  doc: string | undefined,
  fields: readonly Field[],
): string {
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

/** An ordering's types: its alias for the record, its key, and what its functions take. */
export function declareOrderingTypes(
  types: FileTypes,
  ordering: Ordering,
): string[] {
  const { name, label, record, doc, params } = ordering;
  const heading = `The ordering \`${label ?? ""}\` of \`${record.name}\`.`;
  const alias = `${docComment(doc ?? heading)}export type ${name} = ${record.name};`;
  const reader = params ? paramNames(name).create : coreNames(name).compare;
  return [
    ...(label === undefined ? [] : [alias]),
    ...declareKeyTypes(types, ordering, reader),
  ];
}

/** The fields that the function `reader` needs, and what it takes for them. */
export function declareKeyTypes(
  types: FileTypes,
  ordering: Ordering,
  reader: string,
): string[] {
  const { name, record } = ordering;
  return [
    `${keyDoc(reader)}export ${declareKeyType(types, ordering, coreNames(name).key)}`,
    ...declareTaken(types.file, name, record.name, takesPayload(ordering)),
  ];
}

export function declareOrdering(
  types: FileTypes,
  ordering: Ordering,
): string[] {
  const { name } = ordering;
  return threeFunctions(
    types,
    name,
    takenType(types.file, name, takesPayload(ordering)),
    describeOrdering(ordering),
    (method) => orderingStatements(types, ordering, method),
  );
}

function declareTaken(
  file: SourceFile,
  stem: string,
  whole: string,
  withPayload: boolean,
): string[] {
  const taken = takenType(file, stem, withPayload);
  return withPayload
    ? [
        `/** A whole record will do for a key, even written in place. */\ntype ${taken} = ${whole} | ${coreNames(stem).key};`,
      ]
    : [];
}

export function takesPayload(ordering: Ordering): boolean {
  const { record, terms } = ordering;
  if (bareType(record))
    return reaches(terms, (type) =>
      recordsOf(type).some(
        ({ key }) => !bareType(key.record) && hasPayload(key),
      ),
    );
  return !terms.flatMap(pathsRead).some(isWholeValue) && hasPayload(ordering);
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

function keyDoc(reader: string): string {
  return docComment(`The fields that \`${reader}\` reads.`);
}

function threeFunctions(
  types: FileTypes,
  stem: string,
  taken: string,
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
      ...methodSignature(method, taken, types),
      name: names[method],
      doc: docs[method],
      exported: true,
      statements: statements(method),
    }),
  );
}
