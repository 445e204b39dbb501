/**
 * Finds a base type that does not resolve. The compiler goes on without it, so
 * its fields are simply not there.
 */
import { ts } from "ts-morph";
import { basesOf, original } from "./syntax.js";

type Part = ts.Node | ts.Type;

/** The place that names it. This follows only what decides which fields there are, and not their types. */
export function lostBaseOf(
  start: ts.Type | ts.Symbol,
  written: ts.Node | undefined,
  checker: ts.TypeChecker,
): ts.Node | undefined {
  const reached = new Set<Part | undefined>();
  /** The compiler's stand-in for what it cannot find is an `any` of its own. */
  const isLost = (type: ts.Type): boolean =>
    (type.flags & ts.TypeFlags.Any) !== 0 && type !== checker.getAnyType();

  function search(part: Part | undefined): ts.Node[] {
    if (part === undefined || reached.has(part)) return [];
    reached.add(part);
    return "kind" in part ? inNode(part) : inType(part);
  }

  /** A type argument counts only if the search of the declaration came to its parameter. */
  function inSymbol(symbol?: ts.Symbol, args: readonly Part[] = []): ts.Node[] {
    return (symbol?.declarations ?? []).flatMap((node) => {
      const { typeParameters } = node as Partial<ts.InterfaceDeclaration>;
      const found = ts.isTypeNode(node) ? [] : search(node);
      const used = args.filter((_, i) => reached.has(typeParameters?.[i]));
      return [...found, ...used.flatMap(search)];
    });
  }

  function inType(type: ts.Type): ts.Node[] {
    if (isLost(type)) return written ? [written] : [];
    const parts = type.isUnion() ? type.types : basesOf(type, checker);
    return [
      ...inSymbol(type.aliasSymbol, type.aliasTypeArguments),
      ...inSymbol(type.getSymbol()),
      ...parts.flatMap(search),
    ];
  }

  function inNode(node: ts.Node): ts.Node[] {
    if (ts.isTypeReferenceNode(node)) return inReference(node, node.typeName);
    if (ts.isImportTypeNode(node))
      return inReference(node, node.qualifier ?? node);
    if (!ts.isExpressionWithTypeArguments(node))
      return partsOf(node).flatMap(search);
    const base = node.expression;
    const found = ts.isCallExpression(base)
      ? inMixin(base)
      : inReference(node, base);
    const isAny = checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any;
    return isAny ? [...found, base] : found;
  }

  function inMixin(value: ts.Node): ts.Node[] {
    const inner = ts.isCallExpression(value)
      ? value.arguments.flatMap(inMixin)
      : [];
    return isLost(checker.getTypeAtLocation(value)) ? [...inner, value] : inner;
  }

  function inReference(
    node: ts.NodeWithTypeArguments,
    name: ts.Node,
  ): ts.Node[] {
    const named = checker.getSymbolAtLocation(name);
    const symbol = named && original(named, checker);
    if (symbol?.declarations?.length)
      return inSymbol(symbol, node.typeArguments);
    return isLost(checker.getTypeAtLocation(node)) ? [name] : [];
  }

  if (!("escapedName" in start)) return search(start)[0];
  // An alias for what is lost has no type that would lead back to it.
  return (
    inSymbol(start)[0] ?? search(checker.getDeclaredTypeOfSymbol(start))[0]
  );
}

function partsOf(node: ts.Node): readonly (ts.Node | undefined)[] {
  if (ts.isIntersectionTypeNode(node) || ts.isUnionTypeNode(node))
    return node.types;
  if (
    ts.isTypeAliasDeclaration(node) ||
    ts.isParenthesizedTypeNode(node) ||
    ts.isTypeOperatorNode(node)
  )
    return [node.type];
  if (ts.isMappedTypeNode(node)) return [node.typeParameter.constraint];
  if (ts.isConditionalTypeNode(node)) return [node.trueType, node.falseType];
  const { heritageClauses = [] } = node as Partial<ts.InterfaceDeclaration>;
  return heritageClauses
    .filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    .flatMap(({ types }) => types);
}
