import { literal } from "./escape.js";
import { compareNames, compareSources } from "./import-order.js";

/** The symbol for `import * as`. */
export const WHOLE = "*";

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

  statements(): string[] {
    return [...this.#sources]
      .sort(([a], [b]) => compareSources(a, b))
      .map(([source, bindings]) => statement(source, bindings));
  }
}

function statement(source: string, bindings: Map<string, Binding>): string {
  const allTypes = [...bindings.values()].every(({ typeOnly }) => typeOnly);
  const keyword = allTypes ? "import type" : "import";
  const whole = bindings.get(WHOLE);
  if (whole) return `${keyword} * as ${whole.local} from ${literal(source)};`;
  const names = [...bindings]
    .sort(([, a], [, b]) => compareNames(a.local, b.local))
    .map(([symbol, { local, typeOnly }]) => {
      const name = symbol === local ? symbol : `${symbol} as ${local}`;
      return typeOnly && !allTypes ? `type ${name}` : name;
    });
  return `${keyword} { ${names.join(", ")} } from ${literal(source)};`;
}

/** Joins the sections that pass a type on into the first of them, as linters ask. */
export function joinTypeExports(sections: readonly string[]): string[] {
  const names = sections.map(
    (text) => /^export type \{ (\S+) \};$/.exec(text)?.[1],
  );
  const all = names.filter((name) => name !== undefined);
  const joined = `export type { ${all.toSorted(compareNames).join(", ")} };`;
  return sections.flatMap((text, i) =>
    names[i] === undefined ? text : names[i] === all[0] ? joined : [],
  );
}
