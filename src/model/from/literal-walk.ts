/**
 * The order of a union's literals. The compiler keeps them in the order in
 * which it first met each, anywhere in the program, so an unrelated edit can
 * change that. This reads the order off the source instead.
 */
import { ts } from "ts-morph";
import { original } from "./syntax.js";

export type Literal = string | number | boolean;

/** A declaration that a type was found at, and the one that led there. */
export interface Origin {
  readonly node: ts.Declaration;
  readonly outer?: Origin;
}

/**
 * Orders the values as the source first mentions them, or failing that, numbers
 * by value and then the rest by code unit. With `tag`, they are that
 * property's values in the members of a union.
 */
export function inSourceOrder<T extends Literal>(
  values: readonly T[],
  origin: Origin,
  checker: ts.TypeChecker,
  tag?: string,
): T[] {
  const walk = new Walk(checker, origin.outer);
  walk.declaration(origin.node, tag === undefined ? [] : [{ property: tag }]);
  const wanted = new Set<Literal>(values);
  const covers = (run: readonly Literal[]): boolean =>
    values.every((value) => run.includes(value));
  // In `Map<"b", "a" | "b">`, the union that spells just these values counts.
  const run =
    walk.unions.find(
      (each) => covers(each) && each.every((v) => wanted.has(v)),
    ) ?? walk.mentions;
  return [...values].sort(
    covers(run) ? (a, b) => run.indexOf(a) - run.indexOf(b) : byValue,
  );
}

function byValue(a: Literal, b: Literal): number {
  if (typeof a === "number") return typeof b === "number" ? a - b : -1;
  if (typeof b === "number") return 1;
  return Number(String(a) > String(b)) - Number(String(a) < String(b));
}

/** What to take from each object met on the way down: `T["a"]`, `keyof T`, `T[K]`. */
type Selector = { readonly property: string } | "keys" | "values";

/** Follows types and constants to their declarations, noting each literal. */
class Walk {
  readonly mentions: Literal[] = [];
  /** What each written union mentions, outermost first. */
  readonly unions: Literal[][] = [];
  readonly #checker: ts.TypeChecker;
  readonly #visited = new Map<ts.Node, Set<string>>();
  readonly #arguments = new Map<ts.Node, ts.TypeNode>();
  #outer: Origin | undefined;

  constructor(checker: ts.TypeChecker, outer: Origin | undefined) {
    this.#checker = checker;
    this.#outer = outer;
  }

  declaration(node: ts.Node, path: readonly Selector[]): void {
    const paths = this.#visited.get(node) ?? new Set();
    const id = JSON.stringify(path);
    if (paths.has(id) || path.length > 8) return;
    this.#visited.set(node, paths.add(id));

    if (ts.isEnumMember(node))
      this.#mention(this.#checker.getConstantValue(node));
    else if (ts.isTypeParameterDeclaration(node)) this.#parameter(node, path);
    else if (ts.isShorthandPropertyAssignment(node)) {
      this.#symbol(this.#checker.getShorthandAssignmentValueSymbol(node), path);
    } else if (ts.isGetAccessor(node))
      this.#visit(node.type ?? node.body, path);
    else if (membersOf(node)) this.#visit(node, path);
    else if (!ts.isFunctionLike(node)) {
      const { type, initializer } = node as Partial<ts.VariableDeclaration>;
      this.#visit(type ?? initializer, path);
    }
  }

  #visit(node: ts.Node | undefined, path: readonly Selector[]): void {
    if (node === undefined) return;
    const literal = literalOf(node);
    const members = membersOf(node);
    if (literal !== undefined) this.#mention(literal);
    else if (members) this.#members(node, members, path);
    else if (ts.isIdentifier(node)) this.#symbol(this.#symbolAt(node), path);
    else if (ts.isQualifiedName(node)) this.#visit(node.right, path);
    else if (ts.isPropertyAccessExpression(node)) this.#access(node, path);
    else if (ts.isTypeReferenceNode(node)) this.#reference(node, path);
    else if (ts.isIndexedAccessTypeNode(node)) this.#indexed(node, path);
    else if (ts.isUnionTypeNode(node)) this.#union(node, path);
    else {
      const keyof =
        ts.isTypeOperatorNode(node) &&
        node.operator === ts.SyntaxKind.KeyOfKeyword;
      node.forEachChild((child) => {
        this.#visit(child, keyof ? ["keys"] : path);
      });
    }
  }

  #union(node: ts.UnionTypeNode, path: readonly Selector[]): void {
    const start = this.mentions.length;
    const slot = this.unions.push([]) - 1;
    for (const member of node.types) this.#visit(member, path);
    this.unions[slot] = this.mentions.slice(start);
  }

  #members(
    node: ts.Node,
    members: readonly ts.NamedDeclaration[],
    path: readonly Selector[],
  ): void {
    const [selector, ...rest] = path;
    // Without a selector, only an enum or an object used as one has a say.
    const isEnum =
      ts.isEnumDeclaration(node) || ts.isObjectLiteralExpression(node);
    if (selector === undefined && !isEnum) return;
    const { heritageClauses = [] } = node as Partial<ts.InterfaceDeclaration>;
    for (const clause of heritageClauses) this.#visit(clause, path);
    for (const member of members) {
      const name =
        member.name && "text" in member.name ? member.name.text : undefined;
      if (ts.isSpreadAssignment(member)) this.#visit(member.expression, path);
      else if (selector === "keys") {
        this.#mention(member.name && (literalOf(member.name) ?? name));
      } else if (
        typeof selector !== "object" ||
        selector.property === name ||
        ts.isEnumMember(member)
      ) {
        this.declaration(member, rest);
      }
    }
  }

  /** `Level.Low` is one value; `level.optional()` has those of `level`. */
  #access(node: ts.PropertyAccessExpression, path: readonly Selector[]): void {
    const isCall =
      ts.isCallExpression(node.parent) && node.parent.expression === node;
    this.#visit(isCall ? node.expression : node.name, path);
  }

  #reference(node: ts.TypeReferenceNode, path: readonly Selector[]): void {
    const symbol = this.#symbolAt(node.typeName);
    const [declaration] = symbol?.declarations ?? [];
    const { typeParameters = [] } = (declaration ??
      {}) as Partial<ts.TypeAliasDeclaration>;
    typeParameters.forEach((parameter, index) => {
      const argument = node.typeArguments?.[index];
      if (argument) this.#arguments.set(parameter, argument);
    });
    this.#symbol(symbol, path);
    for (const argument of node.typeArguments ?? [])
      this.#visit(argument, path);
  }

  #indexed(node: ts.IndexedAccessTypeNode, path: readonly Selector[]): void {
    const index = this.#checker.getTypeFromTypeNode(node.indexType);
    const selector = index.isStringLiteral()
      ? { property: index.value }
      : "values";
    const isElement = index.flags & ts.TypeFlags.Number;
    this.#visit(node.objectType, isElement ? path : [selector, ...path]);
  }

  /** An argument that the walk has not passed was given further out. */
  #parameter(
    node: ts.TypeParameterDeclaration,
    path: readonly Selector[],
  ): void {
    const argument = this.#arguments.get(node);
    const outer = this.#outer;
    if (argument) this.#visit(argument, path);
    else if (outer) {
      this.#outer = outer.outer;
      const { heritageClauses = [] } =
        outer.node as Partial<ts.InterfaceDeclaration>;
      for (const clause of heritageClauses) this.#visit(clause, path);
      this.declaration(outer.node, path);
      this.#visit(node.default, path);
    }
  }

  #symbol(symbol: ts.Symbol | undefined, path: readonly Selector[]): void {
    for (const node of symbol?.declarations ?? []) this.declaration(node, path);
  }

  #symbolAt(node: ts.Node): ts.Symbol | undefined {
    const symbol = this.#checker.getSymbolAtLocation(node);
    return symbol && original(symbol, this.#checker);
  }

  #mention(value: Literal | undefined): void {
    if (value !== undefined) this.mentions.push(value);
  }
}

function membersOf(node: ts.Node): readonly ts.NamedDeclaration[] | undefined {
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  return ts.isTypeLiteralNode(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isClassLike(node) ||
    ts.isEnumDeclaration(node)
    ? node.members
    : undefined;
}

function literalOf(node: ts.Node): Literal | undefined {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
  if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
  const negative =
    ts.isPrefixUnaryExpression(node) &&
    node.operator === ts.SyntaxKind.MinusToken &&
    ts.isNumericLiteral(node.operand);
  return negative ? -Number(node.operand.text) : undefined;
}
