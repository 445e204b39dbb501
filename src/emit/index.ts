/** Model to text. Paths are below the output folder; the text is not yet formatted. */
import { docComment } from "../code/escape.js";
import type { EmitOptions } from "../code/options.js";
import { SourceFile } from "../code/source-file.js";
import { hasPrefix, prefixName } from "../ir/names.js";
import type { Module } from "../ir/types.js";
import { typesOf } from "../kinds/index.js";
import { prefixType } from "../kinds/record/key-type.js";
import { declareEnum, declareRecord, declareUnion } from "./declarations.js";
import { FEATURE_EMITTERS } from "./features/index.js";
import { emitTests } from "./tests/index.js";
import { OrderingView } from "./view.js";

export type { EmitOptions } from "../code/options.js";
export { emitSupport } from "../code/support.js";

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
  const types = typesOf(file);

  const declarations = [
    ...module.enums.map(declareEnum),
    ...module.records.flatMap((decl) => declareRecord(types, decl)),
    ...module.unions.flatMap((decl) => declareUnion(types, decl)),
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
  const { ordering, types } = view;
  const features = ordering.emit.map((feature) =>
    FEATURE_EMITTERS[feature](view),
  );
  if (!hasPrefix(ordering)) return features;
  const doc = docComment("The leading fields of a key.");
  const type = `export type ${prefixName(ordering.name)} = ${prefixType(types, ordering)};`;
  return [doc + type, ...features];
}
