/** Follows an import to the declaration or expression behind it. */
import { statSync } from "node:fs";
import path from "node:path";
import { createPathsMatcher, getTsconfig } from "get-tsconfig";
import { ts } from "ts-morph";
import { attempt } from "../../schema/attempt.js";
import { bare, nameOf, parse, SOURCE_FILE, syntaxErrors } from "./parse.js";
import { declarationOf } from "./scope.js";
import { readSource } from "./text.js";

const ENDINGS = [".ts", ".tsx", ".js", ".jsx", ".mts", ".cts", ".mjs", ".cjs"];
/** In characters: the most source whose trees are kept, and so the largest file that is followed. */
const KEPT = 2_000_000;
/** How many files one import may lead through. */
const MOST_FILES = 60;

type Aliases = ((specifier: string) => string[]) | null;

export class Modules {
  /** Least recently used first. */
  readonly #parsed = new Map<string, ts.SourceFile>();
  readonly #aliases = new Map<string, Aliases>();
  readonly #configs = new Map<string, unknown>();
  #size = 0;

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
      if (file !== undefined) return this.#read(file);
    }
    return undefined;
  }

  /** A declaration, an expression, or for `export * as` a whole file. */
  exported(
    source: ts.SourceFile | undefined,
    name: string,
    seen = new Set<string>(),
  ): ts.Node | undefined {
    if (!source || seen.size > MOST_FILES) return undefined;
    if (seen.has(`${source.fileName}#${name}`)) return undefined;
    seen.add(`${source.fileName}#${name}`);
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
    for (const star of stars) {
      const found = this.exported(this.open(star, source), name, seen);
      if (found) return found;
    }
    return undefined;
  }

  #read(file: string): ts.SourceFile | undefined {
    let source = this.#parsed.get(file);
    if (!source) {
      const text = attempt(() => readSource(file).text);
      if (text === undefined) return undefined;
      source = parse(file, text);
      this.#size += source.text.length;
    }
    this.#parsed.delete(file);
    for (const [oldest, { text }] of this.#parsed) {
      if (this.#size <= KEPT) break;
      this.#parsed.delete(oldest);
      this.#size -= text.length;
    }
    this.#parsed.set(file, source);
    return syntaxErrors(source).length > 0 ? undefined : source;
  }

  /** A tsconfig is a help where it can be read, and never needed. */
  #aliasesIn(folder: string): Aliases {
    if (!this.#aliases.has(folder)) {
      const read = (name: string): Aliases | undefined => {
        const config = getTsconfig(folder, name, this.#configs);
        return config && createPathsMatcher(config);
      };
      const found = ["tsconfig.json", "tsconfig.app.json", "jsconfig.json"]
        .map((name) => attempt(() => read(name)))
        .find(Boolean);
      this.#aliases.set(folder, found ?? null);
    }
    return this.#aliases.get(folder) ?? null;
  }
}

function isSource(file: string): boolean {
  if (!SOURCE_FILE.test(file)) return false;
  const stats = attempt(() => statSync(file, { throwIfNoEntry: false }));
  return stats !== undefined && stats.isFile() && stats.size <= KEPT;
}

/** In CommonJS, `module.exports` itself counts as the default export. */
function exportedBy(
  statement: ts.Statement,
  name: string,
): ts.Node | undefined {
  if (ts.isExportAssignment(statement))
    return name === "default" ? statement.expression : undefined;
  if (ts.isExpressionStatement(statement)) {
    const { expression } = statement;
    if (!ts.isBinaryExpression(expression)) return undefined;
    const { left, right, operatorToken } = expression;
    if (operatorToken.kind !== ts.SyntaxKind.EqualsToken) return undefined;
    const target = left.getText().replace(/^module\./, "");
    // Compiled code first sets every export to `void 0`.
    if (target === `exports.${name}` && !/void 0$/.test(right.getText()))
      return right;
    if (target !== "exports") return undefined;
    if (name === "default") return right;
    const all = bare(right);
    const property = ts.isObjectLiteralExpression(all)
      ? all.properties.find((each) => nameOf(each) === name)
      : undefined;
    if (!property || ts.isMethodDeclaration(property)) return property;
    return ts.isPropertyAssignment(property)
      ? property.initializer
      : declarationOf(name, statement);
  }
  const has = (kind: ts.SyntaxKind): boolean =>
    ts.canHaveModifiers(statement) &&
    (statement.modifiers ?? []).some((each) => each.kind === kind);
  if (!has(ts.SyntaxKind.ExportKeyword)) return undefined;
  if (has(ts.SyntaxKind.DefaultKeyword))
    return name === "default" ? statement : undefined;
  const found = declarationOf(name, statement.parent);
  const isHere =
    found && found.pos >= statement.pos && found.end <= statement.end;
  return isHere ? found : undefined;
}
