/** Follows a declaration's types and constants to theirs, and notes each literal on the way. */
import { ts } from "ts-morph";
import { original } from "./syntax.js";

export type Literal = string | number | boolean;

/** A declaration that a type was found at, and the one that led there. */
export interface Origin {
  readonly node: ts.Declaration;
  readonly outer?: Origin;
}

/** What to take from each object met on the way down: `T["a"]`, `keyof T`, `T[K]`. */
export type Selector = { readonly property: string } | "keys" | "values";

export class LiteralWalk {
  readonly mentions: Literal[] = [];
  /** What each written union, array or tuple mentions, outermost first. */
  readonly lists: Literal[][] = [];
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
      const { type, initializer, typeExpression } = node as Partial<
        ts.VariableDeclaration & Pick<ts.JSDocPropertyTag, "typeExpression">
      >;
      const written = type ?? typeExpression ?? ts.getJSDocType(node);
      this.#visit(written ?? initializer, path);
    }
  }

  #visit(node: ts.Node | undefined, path: readonly Selector[]): void {
    if (node === undefined) return;
    const literal = literalOf(node);
    const members = membersOf(node);
    if (literal !== undefined) this.#mention(literal);
    else if (members) this.#members(node, members, path);
    else if (ts.isIdentifier(node)) this.#symbol(this.#symbolAt(node), path);
    else if (ts.isQualifiedName(node))
      this.#member(node.left, node.right, path);
    else if (ts.isPropertyAccessExpression(node)) this.#access(node, path);
    else if (ts.isTypeReferenceNode(node)) this.#reference(node, path);
    else if (ts.isIndexedAccessTypeNode(node)) this.#indexed(node, path);
    else if (isList(node)) this.#list(node, path);
    else {
      const keyof =
        ts.isTypeOperatorNode(node) &&
        node.operator === ts.SyntaxKind.KeyOfKeyword;
      node.forEachChild((child) => {
        this.#visit(child, keyof ? ["keys"] : path);
      });
    }
  }

  #list(node: ts.Node, path: readonly Selector[]): void {
    const start = this.mentions.length;
    const slot = this.lists.push([]) - 1;
    node.forEachChild((member) => {
      this.#visit(member, path);
    });
    this.lists[slot] = this.mentions.slice(start);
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
    if (isCall) this.#visit(node.expression, path);
    else this.#member(node.expression, node.name, path);
  }

  /** A member of a generic type, as in `level.enumValues`, takes its values from its owner. */
  #member(owner: ts.Node, name: ts.Node, path: readonly Selector[]): void {
    const holder = this.#symbolAt(name)?.declarations?.[0]?.parent;
    const isGeneric =
      holder !== undefined &&
      (holder as Partial<ts.InterfaceDeclaration>).typeParameters !== undefined;
    const [outer, known] = [this.#outer, this.mentions.length];
    if (isGeneric) this.#outer = undefined;
    this.#visit(name, path);
    if (!isGeneric) return;
    this.#outer = outer;
    if (this.mentions.length === known) this.#visit(owner, path);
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

function isList(node: ts.Node): boolean {
  return ts.isTupleTypeNode(node)
    ? node.elements.every(ts.isLiteralTypeNode)
    : ts.isUnionTypeNode(node) || ts.isArrayLiteralExpression(node);
}

function membersOf(node: ts.Node): readonly ts.NamedDeclaration[] | undefined {
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  if (ts.isJSDocTypeLiteral(node))
    return node.jsDocPropertyTags as readonly ts.Declaration[] | undefined;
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
