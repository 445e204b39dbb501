/** The names that generated code takes from its support. One that is renamed there fails to compile here. */
import path from "node:path";
import type * as laws from "../laws/testing.js";
import type * as runtime from "../runtime/index.js";
import { readPackageFile } from "./render.js";

export type RuntimeValue = keyof typeof runtime;
export type LawsValue = keyof typeof laws;

/** `keyof` cannot list a module's types, so each is tied to its name here. */
export type RuntimeType = keyof {
  ByteRange: runtime.ByteRange;
  Compare: runtime.Compare<never>;
  Entries: runtime.Entries<never, never>;
  Equals: runtime.Equals<never>;
  Finder: runtime.Finder<never, never>;
  HashOps: runtime.HashOps<never>;
  HashTable: runtime.HashTable<never, never>;
  Items: runtime.Items<never>;
  KeyBytes: runtime.KeyBytes;
  Order: runtime.Order<never>;
  Orderable: runtime.Orderable<never>;
  OrderTerms: runtime.OrderTerms<never>;
  Prefix: runtime.Prefix<never, []>;
  Reader: runtime.Reader;
  SetOf: runtime.SetOf<never>;
  SortedOps: runtime.SortedOps<never>;
  SortedView: runtime.SortedView<never, never, never>;
  SortPlan: runtime.SortPlan<never>;
};

export type LawsType = keyof { Declared: laws.Declared; Order: laws.Order };

type Index = "runtime/index" | "laws/testing";

const homes = new Map<Index, Map<string, string>>();

/** The module that declares one of an index's symbols, as its path below `src/`. */
export function homeOf(index: Index, symbol: string): string {
  const known = homes.get(index) ?? readHomes(index);
  homes.set(index, known);
  const home = known.get(symbol);
  if (home === undefined) throw new Error(`${index} exports no ${symbol}.`);
  return home;
}

function readHomes(index: Index): Map<string, string> {
  const matches = (id: string, pattern: RegExp): string[] =>
    Array.from(
      readPackageFile(`src/${id}.ts`).matchAll(pattern),
      ([, found = ""]) => found,
    );
  return new Map(
    matches(index, /from "(.+)\.js"/g).flatMap((relative) => {
      const id = path.posix.join(path.posix.dirname(index), relative);
      return matches(id, /^export (?:abstract )?\S+ (\w+)/gm).map(
        (symbol) => [symbol, id] as const,
      );
    }),
  );
}
