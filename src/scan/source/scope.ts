/** Which declaration a name refers to, and whether its value can change. */
import { ts } from "ts-morph";
import { bare } from "./parse.js";

export type Declaration = ts.NamedDeclaration;

type Names = Map<string, Declaration>;

const declared = new WeakMap<ts.Node, Names>();
const written = new WeakMap<ts.Node, Writes>();

export function declarationOf(
  name: string,
  from: ts.Node,
): Declaration | undefined {
  for (let scope: ts.Node | undefined = from; scope; scope = scope.parent) {
    if (!isScope(scope)) continue;
    const names = declared.get(scope) ?? declarationsIn(scope);
    declared.set(scope, names);
    const found = names.get(name);
    if (found) return found;
  }
  return undefined;
}

function isScope(node: ts.Node): boolean {
  return (
    holdsVar(node) ||
    ts.isBlock(node) ||
    ts.isCaseBlock(node) ||
    ts.isCatchClause(node) ||
    ts.isIterationStatement(node, false)
  );
}

function holdsVar(node: ts.Node): boolean {
  return (
    ts.isFunctionLike(node) || ts.isSourceFile(node) || ts.isModuleBlock(node)
  );
}

/** The function, namespace or file whose each run makes the variable anew. */
export function ownerOf(declaration: ts.Node): ts.Node {
  return (
    ts.findAncestor(declaration.parent, holdsVar) ?? declaration.getSourceFile()
  );
}

export function isVar(declaration: ts.Node): boolean {
  const list = ts.walkUpBindingElementsAndPatterns(
    declaration as ts.BindingElement,
  );
  const root = ts.isBindingElement(declaration) ? list : declaration;
  return (
    ts.isVariableDeclarationList(root.parent) &&
    !(root.parent.flags & ts.NodeFlags.BlockScoped)
  );
}

function declarationsIn(scope: ts.Node): Names {
  const names: Names = new Map();
  const add = (node: Declaration): void => {
    const { name } = node;
    if (!name) return;
    if (ts.isObjectBindingPattern(name) || ts.isArrayBindingPattern(name)) {
      for (const each of name.elements)
        if (ts.isBindingElement(each)) add(each);
    } else if (ts.isIdentifier(name) && !names.has(name.text))
      names.set(name.text, node);
  };
  const visit = (node: ts.Node, isNested: boolean): void => {
    if (ts.isVariableDeclaration(node)) {
      if (isVar(node) ? holdsVar(scope) : !isNested) add(node);
    } else if (ts.isFunctionDeclaration(node)) {
      if (node.body && !isNested) add(node);
    } else if (isNamed(node)) {
      if (!isNested) add(node);
      if (ts.isImportClause(node) && node.namedBindings)
        visit(node.namedBindings, isNested);
    } else if (!ts.isExpression(node) && !holdsVar(node)) {
      const below = isNested || isScope(node);
      if (!below || holdsVar(scope))
        ts.forEachChild(node, (child) => visit(child, below));
    }
  };
  ts.forEachChild(scope, (child) => visit(child, false));
  if (ts.isFunctionExpression(scope)) add(scope);
  return names;
}

function isNamed(node: ts.Node): node is Declaration {
  return (
    ts.isParameter(node) ||
    ts.isClassDeclaration(node) ||
    ts.isEnumDeclaration(node) ||
    ts.isModuleDeclaration(node) ||
    ts.isImportClause(node) ||
    ts.isImportSpecifier(node) ||
    ts.isNamespaceImport(node) ||
    ts.isImportEqualsDeclaration(node)
  );
}

/** The methods that change what they are called on. */
export const MUTATORS =
  /^(push|pop|shift|unshift|splice|reverse|sort|fill|set[A-Z]\w*|set|add|delete|clear|next|exec)$/;

/** By name alone, so a variable that shadows another counts for both. */
interface Writes {
  readonly assigned: Set<string>;
  readonly mutated: Set<string>;
  /** The names of properties that are assigned. */
  readonly properties: Set<string>;
}

export function writesIn(scope: ts.Node): Writes {
  const known = written.get(scope);
  if (known) return known;
  const writes: Writes = {
    assigned: new Set(),
    mutated: new Set(),
    properties: new Set(),
  };
  const mark = (node: ts.Node, set: Set<string>): void => {
    if (ts.isIdentifier(node)) set.add(node.text);
    else if (ts.isPropertyAccessExpression(node)) {
      writes.properties.add(node.name.text);
      mark(node.expression, writes.mutated);
    } else if (ts.isElementAccessExpression(node))
      mark(node.expression, writes.mutated);
    else ts.forEachChild(node, (child) => mark(child, set));
  };
  const seen = new Set<string>();
  const pending = [scope];
  for (let node = pending.pop(); node; node = pending.pop()) {
    ts.forEachChild(node, (child) => void pending.push(child));
    const target = targetOf(node);
    if (target) mark(target, writes.assigned);
    else if (ts.isCallExpression(node)) {
      const callee = bare(node.expression);
      if (!ts.isPropertyAccessExpression(callee)) continue;
      const { expression, name } = callee;
      const [first] = node.arguments;
      if (MUTATORS.test(name.text)) mark(expression, writes.mutated);
      else if (name.text === "assign" && first) mark(first, writes.mutated);
    } else if (ts.isVariableDeclaration(node) && isVar(node)) {
      if (!ts.isIdentifier(node.name)) continue;
      // A second `var` of one name assigns the first.
      const key = `${ownerOf(node).pos} ${node.name.text}`;
      if (seen.has(key)) writes.assigned.add(node.name.text);
      seen.add(key);
    }
  }
  written.set(scope, writes);
  return writes;
}

export function isAssignment({ kind }: ts.BinaryOperatorToken): boolean {
  const { FirstAssignment, LastAssignment } = ts.SyntaxKind;
  return kind >= FirstAssignment && kind <= LastAssignment;
}

export function isStep(
  node: ts.Node,
): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  return (
    (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
    (node.operator === ts.SyntaxKind.PlusPlusToken ||
      node.operator === ts.SyntaxKind.MinusMinusToken)
  );
}

function targetOf(node: ts.Node): ts.Node | undefined {
  if (ts.isBinaryExpression(node))
    return isAssignment(node.operatorToken) ? node.left : undefined;
  if (ts.isForOfStatement(node) || ts.isForInStatement(node))
    return ts.isExpression(node.initializer) ? node.initializer : undefined;
  return isStep(node) ? node.operand : undefined;
}
