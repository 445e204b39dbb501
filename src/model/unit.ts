/** One schema file on its way to being a module. */
import { typeName } from "../ir/names.js";
import type { Decl, Module, UnionDecl } from "../ir/types.js";
import type { Problems } from "../schema/problems.js";
import type { RecordSyntax, UnionSyntax } from "../schema/shape.js";
import type { Scalar } from "../schema/tree.js";
import { declareAll, enumValues } from "./declare.js";
import { draftRecord, withDoc, type Draft, type DraftRecord } from "./draft.js";
import type { SchemaFile } from "./imports.js";
import { declareCollations } from "./resolve-collation.js";
import { createScope, type Scope } from "./scope.js";

export interface Written<D, Syntax> {
  readonly decl: D;
  readonly syntax: Syntax;
}

export interface Unit {
  readonly module: Module;
  readonly scope: Scope;
  readonly records: readonly Written<DraftRecord, RecordSyntax>[];
  readonly unions: readonly Written<Draft<UnionDecl>, UnionSyntax>[];
}

const DECLARING = ["imports", "enums", "collations", "unions", "types"];

/** Declares every name in the file. Records and unions are still empty. */
export function declareUnit(
  { file, syntax, lacksImports }: SchemaFile,
  stem: string,
  imports: readonly Unit[],
  problems: Problems,
): Unit {
  const module: Draft<Module> = {
    file,
    stem,
    imports: imports.map((each) => each.module),
    enums: [],
    collations: [],
    unions: [],
    records: [],
  };
  const scopes = imports.map((each) => each.scope);
  const isDamaged =
    lacksImports || syntax.lost.some((each) => DECLARING.includes(each));
  const scope = createScope(problems, scopes, isDamaged);
  const head = (name: Scalar, doc: Scalar | undefined): Decl => ({
    name: typeName(name.text),
    ...withDoc(doc?.text),
    place: name.place,
    module,
  });

  module.collations = declareCollations(
    syntax.collations?.entries ?? [],
    scope,
  );
  const enums = declareAll(syntax.enums?.entries, scope, (name, written) => ({
    kind: "enum",
    decl: {
      ...head(name, written.kind === "object" ? written.doc : undefined),
      values: enumValues(written, problems),
    },
  }));
  const unions = declareAll(syntax.unions?.entries, scope, (name, written) => ({
    kind: "union",
    decl: { ...head(name, written.doc), tag: written.tag.text, variants: [] },
  }));
  const records = declareAll(syntax.types?.entries, scope, (name, written) => ({
    kind: "record",
    decl: draftRecord({
      ...head(name, written.doc),
      ...(written.optimize && { optimize: written.optimize.value }),
    }),
  }));
  module.enums = enums.map(({ decl }) => decl);
  module.unions = unions.map(({ decl }) => decl);
  module.records = records.map(({ decl }) => decl);
  return { module, scope, records, unions };
}
