/** The names that one schema file can use: its own, and those of its imports. */
import { basename } from "node:path";
import type { Collation, Export, Type } from "../ir/types.js";
import { quote } from "../schema/diagnostics.js";
import type { Place } from "../schema/place.js";
import type { Problems } from "../schema/problems.js";
import type { Scalar } from "../schema/tree.js";

interface Declared<T> {
  readonly place: Place;
  readonly value: T;
}

/** Declarations of one sort, by their names as written. */
class Namespace<T> {
  readonly #own = new Map<string, Declared<T>>();
  readonly #imports: readonly Namespace<T>[];
  readonly #problems: Problems;

  constructor(imports: readonly Namespace<T>[], problems: Problems) {
    this.#imports = imports;
    this.#problems = problems;
  }

  /** Whether the name was free. */
  declare({ text, place }: Scalar, value: T): boolean {
    const [taken] = this.#matches(text);
    if (taken) {
      this.#problems.report(
        place,
        `${quote(text)} is declared twice`,
        "rename one of the two",
        { place: taken.place, message: "also declared here" },
      );
    }
    if (!this.#own.has(text)) this.#own.set(text, { place, value });
    return taken === undefined;
  }

  find(name: string, place: Place): T | undefined {
    const [first, second] = this.#matches(name);
    if (second && !this.#own.has(name)) {
      const files = [first, second].map((each) =>
        basename(each?.place.file ?? ""),
      );
      this.#problems.report(
        place,
        `${quote(name)} is declared in two imports, ${files.join(" and ")}`,
        "rename one of the two",
      );
    }
    return first?.value;
  }

  names(): string[] {
    return [this, ...this.#imports].flatMap((each) => [...each.#own.keys()]);
  }

  /** The hint for a name that only an import's imports declare. */
  importHint(name: string): string | undefined {
    const reached = new Set(this.#imports);
    for (const each of reached) {
      const file = each.#own.get(name)?.place.file;
      if (file) return `add ${basename(file)} to this file's own "imports"`;
      for (const next of each.#imports) reached.add(next);
    }
    return undefined;
  }

  #matches(name: string): Declared<T>[] {
    return [this, ...this.#imports].flatMap(
      (each) => each.#own.get(name) ?? [],
    );
  }
}

export interface Scope {
  readonly problems: Problems;
  readonly types: Namespace<Type>;
  /** Resolved on first use, since one may name another that comes later. */
  readonly collations: Namespace<(usedAt: Place) => Collation | undefined>;
  /** Whether declarations were lost to a mistake, so that an unknown name may be one. */
  readonly incomplete: boolean;
  /** What each `via.function` names, unless a mistake in it was reported. */
  readonly functions: Map<Scalar, Export>;
}

export function createScope(
  problems: Problems,
  imports: readonly Scope[] = [],
  isDamaged = false,
): Scope {
  const types = imports.map((each) => each.types);
  const collations = imports.map((each) => each.collations);
  return {
    problems,
    types: new Namespace(types, problems),
    collations: new Namespace(collations, problems),
    incomplete: isDamaged || imports.some((each) => each.incomplete),
    functions: new Map(),
  };
}
