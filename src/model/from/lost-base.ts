/**
 * Finds a base type that does not resolve. The compiler goes on without it, so
 * its fields are simply not there.
 */
import { ts } from "ts-morph";
import { basesOf, original } from "./syntax.js";

/** The place that names it. */
export function lostBaseOf(
  type: ts.Type | ts.Symbol,
  written: ts.Node | undefined,
  checker: ts.TypeChecker,
): ts.Node | undefined {
  const search = new Search(checker, written);
  if (!("escapedName" in type)) return search.type(type);
  // An alias for what is lost has no type that would lead back to it.
  return (
    search.symbol(type, []) ??
    search.type(checker.getDeclaredTypeOfSymbol(type))
  );
}

/** For each type parameter in scope, the search of its argument. */
type Arguments = ReadonlyMap<ts.Node, () => ts.Node | undefined>;

function first<T>(
  items: readonly T[] | undefined,
  find: (item: T) => ts.Node | undefined,
): ts.Node | undefined {
  for (const item of items ?? []) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

/** Follows only what decides which fields there are, and not their types. */
class Search {
  readonly #checker: ts.TypeChecker;
  readonly #written: ts.Node | undefined;
  readonly #seen = new Set<ts.Type>();
  readonly #open = new Set<ts.Node>();

  constructor(checker: ts.TypeChecker, written: ts.Node | undefined) {
    this.#checker = checker;
    this.#written = written;
  }

  type(type: ts.Type): ts.Node | undefined {
    if (this.#seen.has(type)) return undefined;
    this.#seen.add(type);
    const { aliasSymbol, aliasTypeArguments = [] } = type;
    const args = aliasTypeArguments.map(
      (each) => () => (this.#isLost(each) ? this.#written : this.type(each)),
    );
    const parts = type.isUnion() ? type.types : basesOf(type, this.#checker);
    return (
      this.symbol(aliasSymbol, args) ??
      this.symbol(type.getSymbol(), []) ??
      first(parts, (part) => this.type(part))
    );
  }

  /** The compiler's stand-in for what it cannot find is an `any` of its own. */
  #isLost(type: ts.Type): boolean {
    const isAny = (type.flags & ts.TypeFlags.Any) !== 0;
    return isAny && type !== this.#checker.getAnyType();
  }

  symbol(
    symbol: ts.Symbol | undefined,
    args: readonly (() => ts.Node | undefined)[],
  ): ts.Node | undefined {
    return first(symbol?.declarations, (node) => {
      if (this.#open.has(node)) return undefined;
      const { typeParameters = [], heritageClauses = [] } =
        node as Partial<ts.InterfaceDeclaration>;
      const scope = new Map<ts.Node, () => ts.Node | undefined>();
      typeParameters.forEach((parameter, index) => {
        const search = args[index];
        if (search === undefined) return;
        // An argument may use the same alias again: `Omit<Omit<T, "a">, "b">`.
        scope.set(parameter, () => {
          this.#open.delete(node);
          const found = search();
          this.#open.add(node);
          return found;
        });
      });
      const bases = heritageClauses
        .filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
        .flatMap(({ types }) => types);
      this.#open.add(node);
      const found = ts.isTypeAliasDeclaration(node)
        ? this.#node(node.type, scope)
        : first(bases, (base) => this.#base(base, scope));
      this.#open.delete(node);
      return found;
    });
  }

  #base(
    node: ts.ExpressionWithTypeArguments,
    scope: Arguments,
  ): ts.Node | undefined {
    const checker = this.#checker;
    const lostIn = (value: ts.Node): ts.Node | undefined => {
      const inner =
        ts.isCallExpression(value) && first(value.arguments, lostIn);
      if (inner) return inner;
      return this.#isLost(checker.getTypeAtLocation(value)) ? value : undefined;
    };
    const isAny = checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any;
    return (
      (ts.isCallExpression(node.expression)
        ? lostIn(node.expression)
        : this.#node(node, scope)) ?? (isAny ? node.expression : undefined)
    );
  }

  #node(node: ts.Node | undefined, scope: Arguments): ts.Node | undefined {
    if (node === undefined) return undefined;
    const visit = (part: ts.Node | undefined): ts.Node | undefined =>
      this.#node(part, scope);
    if (ts.isIntersectionTypeNode(node) || ts.isUnionTypeNode(node))
      return first(node.types, visit);
    if (ts.isParenthesizedTypeNode(node) || ts.isTypeOperatorNode(node))
      return visit(node.type);
    if (ts.isMappedTypeNode(node)) return visit(node.typeParameter.constraint);
    if (ts.isConditionalTypeNode(node))
      return first([node.trueType, node.falseType], visit);
    if (ts.isTypeReferenceNode(node))
      return this.#reference(node, node.typeName, scope);
    if (ts.isExpressionWithTypeArguments(node))
      return this.#reference(node, node.expression, scope);
    return ts.isImportTypeNode(node)
      ? this.#reference(node, node.qualifier ?? node, scope)
      : undefined;
  }

  #reference(
    node: ts.NodeWithTypeArguments,
    name: ts.Node,
    scope: Arguments,
  ): ts.Node | undefined {
    const checker = this.#checker;
    const named = checker.getSymbolAtLocation(name);
    const symbol = named && original(named, checker);
    const [declaration] = symbol?.declarations ?? [];
    if (declaration === undefined) {
      return this.#isLost(checker.getTypeAtLocation(node)) ? name : undefined;
    }
    if (ts.isTypeParameterDeclaration(declaration))
      return scope.get(declaration)?.();
    const args = (node.typeArguments ?? []).map(
      (each) => () => this.#node(each, scope),
    );
    return this.symbol(symbol, args);
  }
}
