/** A TypeScript file that is never written, in which the compiler is asked about the model's types. */
import { bareType } from "../../ir/members.js";
import { stepsOf } from "../../ir/terms.js";
import type { Export, Field, RecordDecl, Type } from "../../ir/types.js";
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
  readonly #names = new Set<string>(["globalThis"]);
  readonly #records = {
    given: new Map<RecordDecl, string>(),
    wanted: new Map<RecordDecl, string>(),
  };

  get text(): string {
    const lines: string[] = [];
    // The loop also visits what it adds.
    for (const line of this.#lines) lines.push(line());
    return lines.join("\n");
  }

  /** Declares a constant, and gives its name and its line, counted from 0. */
  constant(parts: { type?: string; value?: string }): {
    name: string;
    line: number;
  } {
    const name = this.#name("$value");
    const head = parts.type ? `const ${name}: ${parts.type}` : `const ${name}`;
    const code = parts.value ? `${head} = ${parts.value}` : `declare ${head}`;
    const line = this.#lines.push(() => `export ${code};`) - 1;
    return { name, line };
  }

  import({ file, name }: Export, local: string): string {
    const alias = this.#name(local);
    const specifier = file.replace(/(?:\.d)?\.([cm]?)tsx?$/, ".$1js");
    this.#lines.push(
      () => `import { ${text(name)} as ${alias} } from ${text(specifier)};`,
    );
    return alias;
  }

  /** The field at the end of a path, where it is there. */
  field(record: RecordDecl, path: readonly Field[]): string {
    return stepsOf(path).reduce(
      (outer, { name }) => `globalThis.NonNullable<${outer}[${text(name)}]>`,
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
        return `(${type.decl.values.map(text).join(" | ") || "any"})`;
      case "record":
        return this.#record(type.decl, side);
      case "union": {
        const { tag, variants } = type.decl;
        const members = variants.map(
          (each) =>
            `{ ${text(tag)}: ${text(each.tag)} } & ${this.#record(each.record, side)}`,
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
    const known = this.#records[side].get(record);
    if (known) return known;
    const from = side === "given" && record.from;
    const name = from
      ? this.import(from, record.name)
      : this.#name(record.name);
    this.#records[side].set(record, name);
    const bare = bareType(record);
    if (bare)
      this.#lines.push(() => `type ${name} = ${this.type(bare, side)};`);
    else if (!from)
      this.#lines.push(
        () => `interface ${name} { ${this.#members(record, side)} }`,
      );
    return name;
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
  return `readonly ${text(name)}${type.kind === "optional" ? "?" : ""}: ${spelt};`;
}

/** A literal that stays on its line. */
function text(value: string | number | boolean): string {
  return JSON.stringify(value)
    .replaceAll("\u2028", "\\u2028")
    .replaceAll("\u2029", "\\u2029");
}
