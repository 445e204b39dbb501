/**
 * The imports that the type of an expression can depend on, found by name. A program of these
 * alone is a small part of a project. An import that is missed only makes a type unknown.
 */
import { ts } from "ts-morph";
import { nameOf } from "../source/parse.js";
import { declarationOf } from "../source/scope.js";

/** Makes an import part of the program, and gives its file if there is one. */
export type Follow = (
  specifier: string,
  from: ts.SourceFile,
) => ts.SourceFile | undefined;

const JSDOC = /\/\*\*[^]*?\*\//g;

/**
 * A declaration waits until its name is mentioned: in its own file or, for an export or a
 * member, anywhere.
 */
export class Slice {
  readonly #follow: Follow;
  readonly #seen = new Set<ts.Node>();
  readonly #mentioned = new Set<string>();
  readonly #waiting = new Map<string, (() => void)[]>();
  readonly #queue: (() => void)[] = [];

  constructor(follow: Follow) {
    this.#follow = follow;
  }

  add(source: ts.SourceFile, nodes: readonly ts.Node[]): void {
    this.#open(source);
    for (const node of nodes) this.#need(node);
    for (const step of this.#queue) step();
    this.#queue.length = 0;
  }

  #when(word: string, step: () => void): void {
    if (this.#mentioned.has(word)) this.#queue.push(step);
    else if (!this.#waiting.get(word)?.push(step))
      this.#waiting.set(word, [step]);
  }

  #mention(...words: string[]): void {
    for (const word of words) {
      if (word === "default" || this.#mentioned.has(word)) continue;
      this.#mentioned.add(word);
      for (const step of this.#waiting.get(word) ?? []) this.#queue.push(step);
      this.#waiting.delete(word);
    }
  }

  #import(
    from: ts.SourceFile,
    specifier: string | undefined,
    name = "default",
  ): void {
    const target =
      specifier === undefined ? from : this.#follow(specifier, from);
    if (target) this.#open(target);
    this.#mention(name, `${target?.fileName} ${name}`);
  }

  #open(source: ts.SourceFile): void {
    if (this.#seen.has(source)) return;
    this.#seen.add(source);
    for (const statement of source.statements) this.#declare(statement, source);
    if (!(source.flags & ts.NodeFlags.JavaScriptFile)) return;
    const comments = source.text.match(JSDOC)?.join() ?? "";
    for (const [, specifier] of comments.matchAll(
      /(?:import\(|from )["'](.+?)["']/g,
    ))
      this.#queue.push(() => this.#import(source, specifier));
    for (const word of comments.match(/\b[A-Z]\w*/g) ?? [])
      this.#mention(word, `${source.fileName} ${word}`);
  }

  #declare(node: ts.Statement, source: ts.SourceFile): void {
    const own = (name: string): string => `${source.fileName} ${name}`;
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
      const specifier =
        node.moduleSpecifier && nameOf({ name: node.moduleSpecifier });
      const isImport = ts.isImportDeclaration(node);
      const clause = isImport
        ? node.importClause?.namedBindings
        : node.exportClause;
      const items = !clause
        ? []
        : "elements" in clause
          ? clause.elements
          : [clause];
      for (const item of items) {
        const name = item.name.text;
        const original =
          "propertyName" in item ? item.propertyName?.text : name;
        this.#when(isImport || name === "default" ? own(name) : name, () =>
          this.#import(source, specifier, original ?? name),
        );
      }
      const load = (): void => this.#import(source, specifier);
      const name = isImport && node.importClause?.name?.text;
      if (name) this.#when(own(name), load);
      else if (!isImport && !clause) this.#queue.push(load);
      return;
    }
    const flags = ts.getCombinedModifierFlags(node as ts.DeclarationStatement);
    const isShared =
      flags & ts.ModifierFlags.Export || source.isDeclarationFile;
    if (flags & ts.ModifierFlags.Default || ts.isExportAssignment(node))
      this.#when(own("default"), () => this.#need(node));
    const parts = ts.isVariableStatement(node)
      ? node.declarationList.declarations
      : [node];
    for (const part of parts) {
      const name = nameOf(part as ts.NamedDeclaration);
      for (const word of !name
        ? []
        : isShared
          ? [name, own(name)]
          : [own(name)])
        this.#when(word, () => this.#need(part));
    }
  }

  #need(node: ts.Node | undefined): void {
    if (!node || this.#seen.has(node)) return;
    this.#seen.add(node);
    this.#queue.push(() => this.#visit(node));
  }

  #visit(node: ts.Node): void {
    const source = node.getSourceFile();
    if (
      ts.isIdentifier(node) ||
      ts.isPrivateIdentifier(node) ||
      ts.isStringLiteral(node)
    ) {
      const { parent, text } = node;
      const { name, right, qualifier, propertyName } = parent as Partial<
        Record<"name" | "right" | "qualifier" | "propertyName", ts.Node>
      >;
      const isMember =
        !ts.isIdentifier(node) ||
        [
          name,
          qualifier,
          propertyName,
          ts.isQualifiedName(parent) && right,
        ].includes(node);
      // A type may also be global, or a sibling in a namespace.
      if (
        isMember ||
        source.isDeclarationFile ||
        ts.isTypeReferenceNode(parent)
      )
        this.#mention(text);
      if (ts.isStringLiteral(node) && namesModule(parent))
        this.#import(source, text);
      if (isMember && !ts.isShorthandPropertyAssignment(parent)) return;
      this.#mention(`${source.fileName} ${text}`);
      this.#origin(declarationOf(text, node));
    } else if (node.kind === ts.SyntaxKind.ThisKeyword)
      this.#need(ts.findAncestor(node, ts.isClassLike));
    ts.forEachChild(node, (child) => {
      const isMember =
        ts.isClassElement(child) ||
        ts.isTypeElement(child) ||
        ts.isModuleBlock(node);
      const name = isMember ? nameOf(child as ts.NamedDeclaration) : undefined;
      if (name) this.#when(name, () => this.#need(child));
      else if (!isIrrelevant(child)) this.#need(child);
    });
  }

  /** Needs what gives a local variable its type. */
  #origin(declaration: ts.Node | undefined): void {
    if (!declaration || ts.findAncestor(declaration, ts.isImportDeclaration))
      return;
    const root = ts.isBindingElement(declaration)
      ? ts.walkUpBindingElementsAndPatterns(declaration)
      : declaration;
    this.#need(root);
    const { parent } = root.parent;
    if (parent && ts.isForOfStatement(parent)) this.#need(parent.expression);
    if (!ts.isParameter(root)) return;
    for (const each of root.parent.typeParameters ?? []) this.#need(each);
    // A callback's parameter has its type from the call, and a component's from its variable.
    if (root.type) return;
    const context = ts.findAncestor(parent, (each) =>
      ts.isStatement(each)
        ? "quit"
        : ts.isVariableDeclaration(each) || ts.isCallExpression(each),
    );
    this.#need(
      context && ts.isVariableDeclaration(context) ? context.type : context,
    );
  }
}

function namesModule(parent: ts.Node): boolean {
  return (
    ts.isExternalModuleReference(parent) ||
    ts.isImportTypeNode(parent.parent) ||
    (ts.isCallExpression(parent) && parent.expression.getText() === "require")
  );
}

/** Whether this cannot change the type of what holds it. A comparator's body names the fields to know. */
function isIrrelevant(node: ts.Node): boolean {
  const { parent } = node;
  if (
    ts.isJsxElement(node) ||
    ts.isJsxSelfClosingElement(node) ||
    ts.isDecorator(node)
  )
    return true;
  if (ts.isExpressionStatement(node)) return true;
  // A declaration's own name is no mention of it.
  const isDeclared =
    ts.isVariableDeclaration(parent) ||
    ts.isParameter(parent) ||
    ts.isFunctionDeclaration(parent);
  if (isDeclared && parent.name === node) return ts.isIdentifier(node);
  if (ts.isParameter(node) && !ts.isExpression(parent)) {
    const { type, typeParameters, parameters } = node.parent;
    const givesContext =
      typeParameters ||
      node.getText().includes("=>") ||
      parameters.length === 2;
    if (type && !givesContext && "body" in parent) return true;
  }
  if (ts.isFunctionLike(parent) && "body" in parent && parent.body === node) {
    const isComparator =
      parent.parameters.length === 2 &&
      parent.type?.kind === ts.SyntaxKind.NumberKeyword;
    return parent.type !== undefined && !isComparator;
  }
  // A variable is needed where it is used.
  return ts.isVariableStatement(node) && ts.isBlock(parent);
}
