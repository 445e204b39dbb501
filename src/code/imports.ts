import { compareCodeunit } from "../runtime/text/codeunit.js";
import { literal } from "./escape.js";

interface Binding {
  readonly local: string;
  typeOnly: boolean;
}

/** The import statements of one file. */
export class Imports {
  readonly #sources = new Map<string, Map<string, Binding>>();

  /** The local name of `symbol`. `allocate` is asked for one on its first use. */
  add(
    source: string,
    symbol: string,
    typeOnly: boolean,
    allocate: () => string,
  ): string {
    const bindings = this.#sources.get(source) ?? new Map<string, Binding>();
    const binding = bindings.get(symbol) ?? { local: allocate(), typeOnly };
    binding.typeOnly &&= typeOnly;
    this.#sources.set(source, bindings.set(symbol, binding));
    return binding.local;
  }

  /** Packages first, then relative paths, each in a fixed order. */
  statements(): string[] {
    const isRelative = (source: string): number => Number(source[0] === ".");
    return [...this.#sources]
      .sort(
        ([a], [b]) => isRelative(a) - isRelative(b) || compareCodeunit(a, b),
      )
      .map(([source, bindings]) => statement(source, bindings));
  }
}

function statement(source: string, bindings: Map<string, Binding>): string {
  const allTypes = [...bindings.values()].every(({ typeOnly }) => typeOnly);
  const names = [...bindings]
    .sort(([a], [b]) => compareCodeunit(a, b))
    .map(([symbol, { local, typeOnly }]) => {
      const name = symbol === local ? symbol : `${symbol} as ${local}`;
      return typeOnly && !allTypes ? `type ${name}` : name;
    });
  const keyword = allTypes ? "import type" : "import";
  return `${keyword} { ${names.join(", ")} } from ${literal(source)};`;
}
