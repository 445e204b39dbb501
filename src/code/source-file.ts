import path from "node:path";
import { exportedNames } from "../ir/names.js";
import type { Export, Module } from "../ir/types.js";
import { cached } from "../schema/cached.js";
import { literal } from "./escape.js";
import { writeHeader } from "./header.js";
import { Imports, joinTypeExports, WHOLE } from "./imports.js";
import { RUNTIME_FILE, type EmitOptions } from "./options.js";
import { render } from "./render.js";
import { relativePath, specifier } from "./specifier.js";
import type { LawsType, LawsValue, RuntimeValue } from "./symbols.js";

/** The file that users import, its sibling with the inner loops, or its tests. */
export type Role = "public" | "tuned" | "test";

const TESTING = "keygen-ts/testing";

/** What generated code calls its support. */
export const NAMESPACES = { runtime: "rt", tuned: "tuned", laws: "laws" };

/** Globals that generated code names. No import or helper takes one of these names. */
const GLOBALS =
  `Array BigInt Date Error Float64Array Infinity Int32Array Iterable
  IterableIterator Map Math NaN NonNullable Number Object Omit Partial Pick
  RangeError Readonly ReadonlyMap ReadonlySet Record Set String Symbol TypeError
  Uint8Array Uint32Array globalThis undefined`.split(/\s+/);

/** How many functions may be in the making at once. */
const MAX_DEPTH = 32;

/** Where helpers are declared: the top of the file, or a function that takes `params`. */
interface Scope {
  readonly names: Map<string, string>;
  readonly helpers: string[];
  readsParams?: boolean;
}

/**
 * One generated file in the making. Asking for a symbol gives the name to print
 * and records the import or helper behind it, so ask only for what you print.
 */
export class SourceFile {
  readonly module: Module;
  readonly role: Role;
  readonly options: EmitOptions;
  /** Below the output folder. */
  readonly path: string;
  /** The names that it takes from the runtime. */
  readonly support = new Set<string>();

  readonly #imports = new Imports();
  readonly #declared: ReadonlySet<string>;
  readonly #taken: Set<string>;
  readonly #top: Scope = { names: new Map(), helpers: [] };
  #scope = this.#top;
  readonly #postponed: (() => string)[] = [];
  #depth = 0;
  readonly #ids = new Map<object, number>();

  constructor(module: Module, role: Role, options: EmitOptions) {
    this.module = module;
    this.role = role;
    this.options = options;
    this.path = `${module.stem}${role === "public" ? "" : `.${role}`}.ts`;
    const exported = role === "public" ? exportedNames(module) : [];
    this.#declared = new Set(exported.map(({ name }) => name));
    this.#taken = new Set([
      ...GLOBALS,
      ...Object.values(NAMESPACES),
      ...this.#declared,
    ]);
  }

  /** Takes a free top-level name: `wanted`, or that with a number after it. */
  allocate(wanted: string): string {
    let name = wanted;
    for (let n = 2; this.#taken.has(name); n++) name = `${wanted}${n}`;
    this.#taken.add(name);
    return name;
  }

  /** A global, even where one of the schema's types shadows it. */
  global(name: string): string {
    return this.#declared.has(name) ? `globalThis.${name}` : name;
  }

  runtime(symbol: RuntimeValue): string {
    return this.#fromRuntime(symbol, false);
  }

  /** `keyof` cannot list types, so a wrong name is refused when the runtime is assembled. */
  runtimeType(symbol: string): string {
    return this.#fromRuntime(symbol, true);
  }

  /** Passes on classes of the runtime. They stay one binding, so `export *` can join two modules. */
  reexport(symbols: readonly RuntimeValue[]): string {
    for (const symbol of symbols) this.support.add(symbol);
    return symbols.length > 0
      ? `export { ${symbols.join(", ")} } from ${literal(this.#runtimeSource)};`
      : "";
  }

  /** Support for generated tests. */
  laws(symbol: LawsValue | LawsType): string {
    return this.#member(TESTING, "laws", symbol);
  }

  /** A symbol of the tuned file beside this one. */
  fromTuned({ path }: SourceFile, symbol: string): string {
    return this.#member(this.#sibling(path), "tuned", symbol);
  }

  fromPackage(source: string, symbol: string, typeOnly = false): string {
    return this.#imports.add(source, symbol, typeOnly, () =>
      this.allocate(symbol),
    );
  }

  /** A public name of a schema: this file's or another. */
  exported(module: Module, symbol: string, typeOnly = false): string {
    const { elsewhere, importExtension } = this.options;
    const home = elsewhere?.get(module);
    if (module === this.module && this.role === "public") return symbol;
    const ending = importExtension === "none" ? "" : `.${importExtension}`;
    const source =
      home === undefined ? this.#sibling(`${module.stem}.ts`) : home + ending;
    return this.fromPackage(source, symbol, typeOnly);
  }

  /** A type of the user's, under a name that is already set aside for it. */
  userType({ file, name }: Export, local: string): string {
    return this.#imports.add(this.#source(file), name, true, () => local);
  }

  /** A `via` function. One named like a parameter of ours, in lower case alone, is renamed. */
  userFunction(source: Export): string {
    const lent = this.options.lent?.get(source);
    if (lent) return this.exported(lent.module, lent.name);
    const { file, name } = source;
    return this.#imports.add(this.#source(file), name, false, () =>
      this.allocate(/\p{Lu}/u.test(name) ? name : `${name}Via`),
    );
  }

  /**
   * A top-level declaration, written once for each `key`. `build` may ask for the
   * same key again, which is how recursive types get their functions.
   */
  hoist(key: string, wanted: string, build: (name: string) => string): string {
    return this.#within(this.#top, () => this.hoistLocal(key, wanted, build));
  }

  /** As `hoist`, for a constant that a bundler may drop. `build` gives a call. */
  hoistConstant(key: string, wanted: string, build: () => string): string {
    const declare = (name: string): string =>
      `const ${name} = /* @__PURE__ */ ${build()};`;
    return this.hoist(key, wanted, declare);
  }

  /** As `hoist`, for a function. Far down a chain of them, it is written later, to spare the stack. */
  hoistFunction(
    key: string,
    wanted: string,
    build: (name: string) => string,
  ): string {
    return this.hoist(key, wanted, (name) => {
      if (this.#depth === MAX_DEPTH) {
        this.#postponed.push(() => build(name));
        return "";
      }
      this.#depth++;
      const code = build(name);
      while (this.#depth === 1 && this.#postponed.length > 0) {
        for (const later of this.#postponed.splice(0))
          this.#top.helpers.push(later());
      }
      this.#depth--;
      return code;
    });
  }

  /** As `hoist`, for what may read `params`: inside `closure`, it is declared there. */
  hoistLocal(
    key: string,
    wanted: string,
    build: (name: string) => string,
  ): string {
    const { names, helpers } = this.#scope;
    let name = names.get(key);
    if (name === undefined) {
      names.set(key, (name = this.allocate(wanted)));
      helpers.push(build(name));
    }
    return name;
  }

  /** The variable that holds an ordering's params, inside `closure`. */
  params(): string {
    this.#scope.readsParams = true;
    return "params";
  }

  /** The statements of a function that takes `params`, after the helpers that they need. */
  closure(build: () => readonly string[]): {
    statements: string[];
    readsParams: boolean;
  } {
    const scope: Scope = { names: new Map(), helpers: [] };
    const own = this.#within(scope, build);
    const { helpers, readsParams = false } = scope;
    return { statements: [...helpers, ...own], readsParams };
  }

  #within<T>(scope: Scope, build: () => T): T {
    const outer = this.#scope;
    this.#scope = scope;
    const result = build();
    this.#scope = outer;
    return result;
  }

  /** Text that stands for a model node in a `hoist` key. */
  idOf(node: object): string {
    return `#${cached(this.#ids, node, () => this.#ids.size)}`;
  }

  get isEmpty(): boolean {
    return this.#top.helpers.length === 0;
  }

  /** The whole file: imports, `lead`, then the hoisted helpers. */
  print(lead: readonly string[]): string {
    const schema = relativePath(this.#absolute(this.path), this.module.file);
    const sections = [...joinTypeExports(lead), ...this.#top.helpers].filter(
      Boolean,
    );
    return render("file", {
      header: writeHeader({ schema }),
      imports: this.#imports.statements(),
      sections: sections.length > 0 ? sections : ["export {};"],
    });
  }

  #fromRuntime(symbol: string, typeOnly: boolean): string {
    this.support.add(symbol);
    return this.#member(this.#runtimeSource, "runtime", symbol, typeOnly);
  }

  get #runtimeSource(): string {
    const { runtime } = this.options;
    return runtime ? this.#source(runtime) : this.#sibling(RUNTIME_FILE);
  }

  /** Support is imported whole, which keeps a file's imports to a line each. */
  #member(
    source: string,
    support: keyof typeof NAMESPACES,
    symbol: string,
    typeOnly = false,
  ): string {
    return `${this.#imports.add(source, WHOLE, typeOnly, () => NAMESPACES[support])}.${symbol}`;
  }

  /** How this file imports another, or a package. */
  #source(file: string): string {
    if (!path.isAbsolute(file)) return file;
    const from = this.#absolute(this.path);
    return specifier(from, file, this.options.importExtension);
  }

  #sibling(outputPath: string): string {
    return this.#source(this.#absolute(outputPath));
  }

  #absolute(outputPath: string): string {
    return path.join(this.options.outDir, outputPath);
  }
}
