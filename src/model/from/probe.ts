/** A TypeScript file that is never written, in which the compiler is asked about the model's types. */
import { literal } from "../../code/escape.js";
import { bareType } from "../../ir/members.js";
import { stepsOf } from "../../ir/terms.js";
import type { Export, Field, RecordDecl, Type } from "../../ir/types.js";
import { cached } from "../../schema/cached.js";
import { pathsRead, storedPath } from "../../values/index.js";
import { BROKEN } from "../draft.js";

/** A value that is `given` is the whole; one that is `wanted` needs only what is compared. */
export type Side = "given" | "wanted";

const SIMPLE: Partial<Record<Type["kind"], string>> = {
  string: "string",
  number: "number",
  int: "number",
  bigint: "bigint",
  boolean: "boolean",
  date: "globalThis.Date",
  bytes: "globalThis.Uint8Array",
  identity: "object",
};

export class Probe {
  /** A record's line waits, so that a long chain of them needs no deep recursion. */
  readonly #lines: (() => string)[] = [];
  readonly #names = new Set(["globalThis"]);
  readonly #records = {
    given: new Map<RecordDecl, string>(),
    wanted: new Map<RecordDecl, string>(),
  };

  /** These lines first, and then the imports and types that they use. */
  text(first: readonly string[]): string {
    const lines = [...first];
    // The loop also visits what it adds.
    for (const line of this.#lines) lines.push(line());
    return lines.join("\n");
  }

  import({ file, name }: Export, local: string): string {
    const alias = this.#name(local);
    const specifier = file.replace(/(?:\.d)?\.([cm]?)tsx?$/, ".$1js");
    this.#lines.push(
      () =>
        `import { ${literal(name)} as ${alias} } from ${literal(specifier)};`,
    );
    return alias;
  }

  /** The field at the end of a path, where it is there. */
  field(record: RecordDecl, path: readonly Field[]): string {
    return stepsOf(path).reduce(
      (outer, { name }) => `globalThis.NonNullable<${outer}[${literal(name)}]>`,
      this.#record(record, "given"),
    );
  }

  /** An object with these fields. */
  object(fields: readonly Field[]): string {
    return `{ ${fields.map((field) => member(field, this.type(field.type, "given"))).join(" ")} }`;
  }

  type(type: Type, side: Side): string {
    const of = (part: Type): string => this.type(part, side);
    switch (type.kind) {
      case "optional":
        return `(${of(type.inner)} | null | undefined)`;
      case "list":
        return `(readonly ${of(type.element)}[])`;
      case "tuple":
        return `(readonly [${type.elements.map(of).join(", ")}])`;
      case "set":
        // A generated set will do, and is not always a `ReadonlySet`.
        return side === "given"
          ? `globalThis.ReadonlySet<${of(type.element)}>`
          : `(globalThis.Iterable<${of(type.element)}> & { size: number })`;
      case "map":
        return `globalThis.ReadonlyMap<${this.type(type.key, "wanted")}, ${of(type.value)}>`;
      case "enum":
        return `(${type.decl.values.map(literal).join(" | ") || "any"})`;
      case "record":
        return this.#record(type.decl, side);
      case "union": {
        const { tag, variants } = type.decl;
        const members = variants.map(
          (each) =>
            `{ ${literal(tag)}: ${literal(each.tag)} } & ${this.#record(each.record, side)}`,
        );
        return `(${members.join(" | ") || "any"})`;
      }
      case "unknown":
        return type === BROKEN ? "any" : "unknown";
      default:
        return SIMPLE[type.kind] ?? "any";
    }
  }

  #record(record: RecordDecl, side: Side): string {
    return cached(this.#records[side], record, () => {
      if (side === "given" && record.from)
        return this.import(record.from, record.name);
      const name = this.#name(record.name);
      const bare = bareType(record);
      this.#lines.push(() =>
        bare
          ? `type ${name} = ${this.type(bare, side)};`
          : `interface ${name} { ${this.#members(record, side)} }`,
      );
      return name;
    });
  }

  #members({ fields, key }: RecordDecl, side: Side): string {
    const read = new Set(
      key.terms
        .flatMap(pathsRead)
        .flatMap(([field]) => (field?.self ? fields : (field ?? []))),
    );
    const compared = new Set(
      key.terms
        .map(({ value }) => storedPath(value))
        .flatMap((path) => (path?.length === 1 ? path : [])),
    );
    return fields
      .filter((field) => side === "given" || read.has(field))
      .map((field) => {
        const isKnown = side === "given" || compared.has(field);
        const type = isKnown ? this.type(field.type, side) : "any";
        return member(field, type);
      })
      .join(" ");
  }

  #name(wish: string): string {
    const name = this.#names.has(wish) ? `${wish}$${this.#names.size}` : wish;
    this.#names.add(name);
    return name;
  }
}

function member({ name, type }: Field, spelt: string): string {
  return `readonly ${literal(name)}${type.kind === "optional" ? "?" : ""}: ${spelt};`;
}
