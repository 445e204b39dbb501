/** Model to text. Paths are below the output folder; the text is not yet formatted. */
import { docComment } from "../code/escape.js";
import type { EmitOptions } from "../code/options.js";
import { SourceFile } from "../code/source-file.js";
import { errorNames, hasPrefix, prefixName } from "../ir/names.js";
import type { Module } from "../ir/types.js";
import { typesOf } from "../kinds/index.js";
import { prefixType } from "../kinds/record/key-type.js";
import { RUNTIME_VERSION } from "../runtime/version.js";
import {
  declareEnum,
  declareOrdering,
  declareOrderingTypes,
  declareRecord,
  declareUnion,
  declareUnionOrder,
} from "./declarations.js";
import { FEATURE_EMITTERS } from "./features/index.js";
import { declareSortable } from "./features/sortable.js";
import { declareWithParams } from "./params.js";
import { declareLent } from "./lent.js";
import { emitTests } from "./tests/index.js";
import { OrderingView } from "./view.js";

export type { EmitOptions } from "../code/options.js";

export interface EmittedModule {
  readonly files: Map<string, string>;
  /** The names that the files take from the runtime. */
  readonly support: Set<string>;
}

export function emitModule(
  module: Module,
  options: EmitOptions,
): EmittedModule {
  const file = new SourceFile(module, "public", options);
  const tuned = new SourceFile(module, "tuned", options);
  const types = typesOf(file);

  const sections = [
    ...module.enums.map(declareEnum),
    ...module.records.map((decl) => declareRecord(types, decl)),
    ...module.unions.map((decl) => declareUnion(types, decl)),
    ...module.records
      .flatMap((record) => [record.key, ...record.orderings])
      .flatMap((ordering) => {
        const view = new OrderingView(ordering, file, tuned);
        return [
          ...declareOrderingTypes(types, ordering),
          ...(ordering.params
            ? declareWithParams(view)
            : [...declareOrdering(types, ordering), ...emitFeatures(view)]),
        ];
      }),
    ...module.records.flatMap(({ key }) =>
      declareSortable(new OrderingView(key, file, tuned)),
    ),
    ...module.unions.flatMap((decl) => declareUnionOrder(types, decl)),
    ...(options.importAs === undefined ? [] : declareLent(file)),
    file.reexport(errorNames(module)),
  ];
  if (
    options.runtime !== undefined &&
    file.support.size + tuned.support.size > 0
  ) {
    sections.unshift(`${file.runtime("requireVersion")}(${RUNTIME_VERSION});`);
  }

  const texts = new Map([[file, file.print(sections)]]);
  if (!tuned.isEmpty) texts.set(tuned, tuned.print([]));
  if (
    options.tests !== "none" &&
    module.records.length + module.unions.length > 0
  ) {
    const tests = new SourceFile(module, "test", options);
    texts.set(tests, tests.print([emitTests(module, tests, options)]));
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
