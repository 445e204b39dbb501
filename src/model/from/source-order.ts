/**
 * The order of a union's literals. The compiler keeps them in the order in
 * which it first met each, anywhere in the program, so an unrelated edit can
 * change that. This reads the order off the source instead.
 */
import { ts } from "ts-morph";
import {
  LiteralWalk,
  type Literal,
  type Origin,
  type Selector,
} from "./literal-walk.js";
import { isLibrary, original } from "./syntax.js";
import { isInstalled } from "./tsconfig.js";

/** How many references, one after another, may lie between a row's type and its columns. */
const MAX_HOPS = 8;

/** Drizzle's types keep a column's values in order, also once they are compiled. */
const DRIZZLE_VALUES: Selector = { property: "enumValues" };

/**
 * Orders the values as the source declares them for the field `label`. Failing that, it
 * guesses: numbers by value, and then the rest by code unit. With `tag`, the values are
 * that property's in the members of a union.
 */
export function inSourceOrder<T extends Literal>(
  values: readonly T[],
  { origin, label }: { origin: Origin; label: string },
  checker: ts.TypeChecker,
  tag?: string,
): { ordered: T[]; isGuessed: boolean } {
  const path = tag === undefined ? [] : [{ property: tag }];
  const read = (from: Origin, selectors: readonly Selector[]): T[][] => {
    const walk = new LiteralWalk(checker, from.outer);
    walk.declaration(from.node, selectors);
    return ordersIn(walk, values);
  };
  const spelled = read(origin, path);
  const [ordered = values.toSorted(byValue)] = spelled;
  const isOwn = nameOf(origin.node) === label && !isCompiled(origin.node);
  if (values.length < 2 || (isOwn && spelled.length > 0))
    return { ordered, isGuessed: false };

  // A mapped type, such as an ORM's row, keeps no link to the column behind each field.
  for (const namesakes of propertiesNamed(label, origin, checker)) {
    const [first, ...others] = namesakes
      .filter((node) => !isCompiled(node))
      .flatMap((node) =>
        [...read({ node }, [DRIZZLE_VALUES]), ...read({ node }, path)].slice(
          0,
          1,
        ),
      );
    if (first) return { ordered: first, isGuessed: !allAre(first, others) };
  }
  return {
    ordered,
    isGuessed: spelled.length === 0 || !allAre(ordered, spelled),
  };
}

/** The orders that a walk has seen all the values in, the likeliest first. */
function ordersIn<T extends Literal>(
  { lists, mentions }: LiteralWalk,
  values: readonly T[],
): T[][] {
  const wanted = new Set<Literal>(values);
  const covering = [...lists, mentions]
    .map((list) => [...new Set(list)])
    .map((list) => ({
      list,
      order: list.filter((each): each is T => wanted.has(each)),
    }))
    .filter(({ order }) => order.length === wanted.size);
  // In `Map<"b", "a" | "b">`, the list of just these values counts.
  const exact = covering
    .slice(0, -1)
    .filter(({ list }) => list.length === wanted.size);
  return (exact.length > 0 ? exact : covering.slice(0, 1)).map(
    ({ order }) => order,
  );
}

/** The properties of that name which the declarations lead to, in groups, the nearest first. */
function* propertiesNamed(
  label: string,
  origin: Origin,
  checker: ts.TypeChecker,
): Generator<ts.Declaration[]> {
  const seen = new Set<ts.Node>();
  let level: ts.Node[] = [];
  for (let each: Origin | undefined = origin; each; each = each.outer)
    level.push(each.node);
  for (let hops = 0; hops < MAX_HOPS && level.length > 0; hops++) {
    const [found, next]: [ts.Declaration[], ts.Node[]] = [[], []];
    const visit = (node: ts.Node): void => {
      if (seen.has(node)) return;
      seen.add(node);
      if (isProperty(node) && nameOf(node) === label) found.push(node);
      if (ts.isIdentifier(node)) next.push(...declarationsOf(node, checker));
      node.forEachChild(visit);
    };
    level.forEach(visit);
    yield found;
    level = next;
  }
}

/** Of an installed package, only its constants: its generic types hold no user's columns. */
function declarationsOf(
  name: ts.Identifier,
  checker: ts.TypeChecker,
): ts.Declaration[] {
  const symbol = ts.isShorthandPropertyAssignment(name.parent)
    ? checker.getShorthandAssignmentValueSymbol(name.parent)
    : checker.getSymbolAtLocation(name);
  const declarations = (symbol && original(symbol, checker).declarations) ?? [];
  const isPart =
    ts.isQualifiedName(name.parent) ||
    ts.isPropertyAccessExpression(name.parent);
  return declarations.filter((node) => {
    const source = node.getSourceFile();
    if (isInstalled(source.fileName))
      return ts.isVariableDeclaration(node) && !isLibrary(source);
    // Of `schema.issues`, one table counts, and not the whole module.
    return !(isPart && ts.isSourceFile(node));
  });
}

function isProperty(node: ts.Node): node is ts.Declaration {
  return (
    ts.isPropertyAssignment(node) ||
    ts.isShorthandPropertyAssignment(node) ||
    ts.isPropertySignature(node) ||
    ts.isPropertyDeclaration(node)
  );
}

function nameOf(node: ts.Declaration): string | undefined {
  const name = ts.getNameOfDeclaration(node);
  return name && "text" in name ? name.text : undefined;
}

/** Whether the compiler may have written this union, in its own order, as it does for zod's output. */
function isCompiled(node: ts.Declaration): boolean {
  return (
    node.getSourceFile().isDeclarationFile &&
    ts.isPropertySignature(node) &&
    node.type?.kind === ts.SyntaxKind.UnionType &&
    ts.isTypeReferenceNode(node.parent.parent)
  );
}

function allAre(
  order: readonly Literal[],
  others: readonly Literal[][],
): boolean {
  return others.every((other) => other.every((value, i) => value === order[i]));
}

function byValue(a: Literal, b: Literal): number {
  if (typeof a === "number") return typeof b === "number" ? a - b : -1;
  if (typeof b === "number") return 1;
  return Number(String(a) > String(b)) - Number(String(a) < String(b));
}
