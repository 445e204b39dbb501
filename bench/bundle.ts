/** What one import adds to a bundle, for a `(string, int)` key. */
import { build } from "esbuild";
import type { Optimize } from "../src/schema/vocabulary.js";
import { withGenerated } from "../test/support/build.js";

const SCHEMA = `types:
  Row:
    fields: { name: string, id: int }
    emit: [sort, hashMap, hashSet, sortedMap, sortedSet, heap, priorityQueue]
`;

/** The most bytes under each setting. A test holds the output to them. */
export const BUDGETS = [
  { job: "Sort", name: "sortRow", size: 2000, speed: 12_400 },
  { job: "Hash map", name: "RowHashMap", size: 10_000, speed: 24_000 },
  { job: "Sorted map", name: "RowSortedMap", size: 12_500, speed: 34_000 },
  { job: "Heap", name: "RowHeap", size: 6000, speed: 26_400 },
];

/** Minified by esbuild, and not compressed. */
export function bundleBytes(name: string, optimize: Optimize): Promise<number> {
  const measure = async ({ dir }: { dir: string }): Promise<number> => {
    const contents = `export { ${name} } from "./generated/schema.ts";`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: dir },
      bundle: true,
      minify: true,
      format: "esm",
      target: "es2022",
      write: false,
    });
    return outputFiles[0]?.contents.length ?? NaN;
  };
  return withGenerated(SCHEMA, measure, { optimize });
}
