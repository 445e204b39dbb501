/** Which declaration a name refers to. */
import { ts } from "ts-morph";

export type Declaration = ts.NamedDeclaration;

type Names = Map<string, Declaration>;

const declared = new WeakMap<ts.Node, Names>();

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
  const root = ts.isBindingElement(declaration)
    ? ts.walkUpBindingElementsAndPatterns(declaration)
    : declaration;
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
