/** Model to text. Paths are below the output folder; the text is not yet formatted. */
import { scopeOf } from "../kinds/index.js";
import { prefixType } from "../kinds/record/key-type.js";
import { hasPrefix, prefixName } from "../model/names.js";
import type { Module } from "../model/types.js";
import { declareEnum, declareRecord, declareUnion } from "./declarations.js";
import { docComment } from "./escape.js";
import { FEATURE_EMITTERS } from "./features/index.js";
import type { EmitOptions } from "./options.js";
import { SourceFile } from "./source-file.js";
import { emitTests } from "./tests/index.js";
import { OrderingView } from "./view.js";

export type { EmitOptions } from "./options.js";
export { emitSupport } from "./support.js";

export interface EmittedModule {
  readonly files: Map<string, string>;
  /** The support modules that the files import, for `emitSupport`. */
  readonly support: Set<string>;
}

export function emitModule(
  module: Module,
  options: EmitOptions,
): EmittedModule {
  const file = new SourceFile(module, "public", options);
  const tuned = new SourceFile(module, "tuned", options);
  const scope = scopeOf(file);

  const declarations = [
    ...module.enums.map(declareEnum),
    ...module.records.flatMap((decl) => declareRecord(scope, decl)),
    ...module.unions.flatMap((decl) => declareUnion(scope, decl)),
  ];
  const features = module.records
    .flatMap((record) => [record.key, ...record.orderings])
    .flatMap((ordering) =>
      emitFeatures(new OrderingView(ordering, file, tuned)),
    );

  const texts = new Map([[file, file.print(declarations, features)]]);
  if (!tuned.isEmpty) texts.set(tuned, tuned.print([]));
  if (
    options.tests !== "none" &&
    module.records.length + module.unions.length > 0
  ) {
    const tests = new SourceFile(module, "test", options);
    texts.set(tests, tests.print([], [emitTests(module, tests, options)]));
  }
  return {
    files: new Map([...texts].map(([{ path }, text]) => [path, text])),
    support: new Set([...texts.keys()].flatMap(({ support }) => [...support])),
  };
}

function emitFeatures(view: OrderingView): string[] {
  const { ordering, scope } = view;
  const features = ordering.emit.map((feature) =>
    FEATURE_EMITTERS[feature](view),
  );
  if (!hasPrefix(ordering)) return features;
  const doc = docComment("The leading fields of a key.");
  const type = `export type ${prefixName(ordering.name)} = ${prefixType(scope, ordering)};`;
  return [doc + type, ...features];
}
