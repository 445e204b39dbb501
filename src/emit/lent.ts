/**
 * Code for a record that holds another package's record may call the `via` functions
 * of its key. That package's sources are out of reach, so its output passes them on.
 */
import { docComment } from "../code/escape.js";
import { compareNames } from "../code/import-order.js";
import type { EmitOptions } from "../code/options.js";
import type { SourceFile } from "../code/source-file.js";
import type { Export, Module } from "../ir/types.js";
import { nodesOf } from "../values/index.js";

/** By the name that the module exports each under. No derived name starts with `via`. */
function functionsOf({ records }: Module): Map<string, Export> {
  return new Map(
    records.flatMap(({ name, key }) =>
      key.terms
        .flatMap(({ value }) => nodesOf(value))
        .flatMap((node) => (node.form === "via" ? [node.function] : []))
        .map((each, i) => [`via${name}_${i + 1}`, each] as const),
    ),
  );
}

export function declareLent(file: SourceFile): string[] {
  const doc = docComment("For the generated code of other packages.");
  const names = [...functionsOf(file.module)]
    .map(([name, source]) => [file.userFunction(source), name] as const)
    .sort(([a, x], [b, y]) => compareNames(a, b) || compareNames(x, y))
    .map((pair) => pair.join(" as "));
  return names.length > 0 ? [`${doc}export { ${names.join(", ")} };`] : [];
}

export function lentBy(
  modules: Iterable<Module>,
): NonNullable<EmitOptions["lent"]> {
  return new Map(
    [...modules].flatMap((module) =>
      Array.from(
        functionsOf(module),
        ([name, source]) => [source, { module, name }] as const,
      ),
    ),
  );
}
