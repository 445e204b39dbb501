/** The files that have been parsed, and the declaration or expression behind an import. */
import { statSync } from "node:fs";
import path from "node:path";
import { createPathsMatcher, getTsconfig } from "get-tsconfig";
import { ts } from "ts-morph";
import { attempt } from "../../schema/attempt.js";
import { cached } from "../../schema/cached.js";
import {
  nameOf,
  parse,
  propertyOf,
  SOURCE_FILE,
  syntaxErrors,
} from "./parse.js";
import { declarationOf } from "./scope.js";
import { readSource } from "./text.js";

const ENDINGS = [".ts", ".tsx", ".js", ".jsx", ".mts", ".cts", ".mjs", ".cjs"];
const CONFIGS = ["tsconfig.json", "tsconfig.app.json", "jsconfig.json"];
/** In bytes: the largest file that is followed. */
const LARGEST = 2_000_000;
/** How many files one import may lead through. */
const MOST_FILES = 60;

type Aliases = ((specifier: string) => string[]) | null | undefined;

export class Modules {
  /** How many characters have been parsed. Their trees take about 25 times as many bytes. */
  size = 0;
  readonly #parsed = new Map<string, ts.SourceFile>();
  readonly #aliases = new Map<string, Aliases>();
  readonly #configs = new Map<string, unknown>();

  /** The tree of a file on disk, or of the text that it is said to have. */
  read(file: string, text: string): ts.SourceFile;
  read(file: string): ts.SourceFile | undefined;
  read(file: string, given?: string): ts.SourceFile | undefined {
    const known = this.#parsed.get(path.resolve(file));
    if (known && known.text === (given ?? known.text)) return known;
    const text = given ?? attempt(() => readSource(file).text);
    if (text === undefined) return undefined;
    const source = parse(path.resolve(file), text);
    this.#parsed.set(path.resolve(file), source);
    this.size += text.length;
    return source;
  }

  clear(): void {
    this.#parsed.clear();
    this.size = 0;
  }

  /** The file that a relative path or a tsconfig alias names. */
  open(specifier: string, from: ts.Node): ts.SourceFile | undefined {
    const folder = path.dirname(from.getSourceFile().fileName);
    const targets = /^\.\.?(\/|$)/.test(specifier)
      ? [path.resolve(folder, specifier)]
      : (this.#aliasesIn(folder)?.(specifier) ?? []);
    for (const target of targets) {
      const stems = [target.replace(/\.[cm]?jsx?$/, ""), `${target}/index`];
      const spellings = stems.flatMap((stem) => ENDINGS.map((e) => stem + e));
      const file = [target, ...spellings].find(isSource);
      const source = file && this.read(file);
      if (source) return syntaxErrors(source).length > 0 ? undefined : source;
    }
    return undefined;
  }

  /** A declaration, an expression, or for `export * as` a whole file. */
  exported(
    source: ts.SourceFile | undefined,
    name: string,
    seen = new Set<string>(),
  ): ts.Node | undefined {
    const key = `${source?.fileName}#${name}`;
    if (!source || seen.size > MOST_FILES || seen.has(key)) return undefined;
    seen.add(key);
    const stars: string[] = [];
    for (const statement of source.statements) {
      if (!ts.isExportDeclaration(statement)) {
        const found = exportedBy(statement, name);
        if (found) return found;
        continue;
      }
      const { exportClause: clause, moduleSpecifier } = statement;
      const from = moduleSpecifier && nameOf({ name: moduleSpecifier });
      if (!clause) stars.push(from ?? "");
      else if (ts.isNamespaceExport(clause)) {
        if (clause.name.text === name) return this.open(from ?? "", source);
      } else {
        const match = clause.elements.find((each) => each.name.text === name);
        if (!match) continue;
        const local = (match.propertyName ?? match.name).text;
        return from === undefined
          ? declarationOf(local, source)
          : this.exported(this.open(from, source), local, seen);
      }
    }
    let found: ts.Node | undefined;
    for (const star of stars)
      found ??= this.exported(this.open(star, source), name, seen);
    return found;
  }

  /** A tsconfig is a help where it can be read, and never needed. */
  #aliasesIn(folder: string): Aliases {
    const read = (name: string): Aliases => {
      const config = getTsconfig(folder, name, this.#configs);
      return config && createPathsMatcher(config);
    };
    return cached(this.#aliases, folder, () =>
      CONFIGS.map((name) => attempt(() => read(name))).find(Boolean),
    );
  }
}

function isSource(file: string): boolean {
  if (!SOURCE_FILE.test(file)) return false;
  const stats = attempt(() => statSync(file, { throwIfNoEntry: false }));
  return stats !== undefined && stats.isFile() && stats.size <= LARGEST;
}

function exportedBy(
  statement: ts.Statement,
  name: string,
): ts.Node | undefined {
  if (ts.isExportAssignment(statement))
    return name === "default" ? statement.expression : undefined;
  if (ts.isExpressionStatement(statement))
    return assignedBy(statement.expression, name);
  const flags = ts.getCombinedModifierFlags(
    statement as ts.DeclarationStatement,
  );
  if (!(flags & ts.ModifierFlags.Export)) return undefined;
  if (flags & ts.ModifierFlags.Default)
    return name === "default" ? statement : undefined;
  const found = declarationOf(name, statement.parent);
  return ts.findAncestor(found, (each) => each === statement) && found;
}

/** In CommonJS, `module.exports` itself counts as the default export. */
function assignedBy(node: ts.Expression, name: string): ts.Node | undefined {
  if (!ts.isBinaryExpression(node) || node.operatorToken.getText() !== "=")
    return undefined;
  const { left, right } = node;
  const target = left.getText().replace(/^module\./, "");
  // Compiled code first sets every export to `void 0`.
  if (target === `exports.${name}` && !/void 0$/.test(right.getText()))
    return right;
  if (target !== "exports") return undefined;
  return name === "default" ? right : propertyOf(right, name);
}
