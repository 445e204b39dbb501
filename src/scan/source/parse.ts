/** Parses a file by itself: no tsconfig, no types, and none of its imports. */
import { ts } from "ts-morph";
import { scriptsOf } from "./component.js";

/** What the compiler exports and does not declare. ts-morph fixes its version. */
export const internal = ts as unknown as {
  bindSourceFile(source: ts.SourceFile, options: ts.CompilerOptions): void;
  getSetExternalModuleIndicator(options: ts.CompilerOptions): () => void;
  isAccessExpression(node: ts.Node): node is ts.AccessExpression;
  isAssignmentOperator(kind: ts.SyntaxKind): boolean;
  isAssignmentTarget(node: ts.Node): boolean;
  skipOuterExpressions(node: ts.Expression): ts.Expression;
};

export const SOURCE_FILE = /\.([cm]?[jt]s|[jt]sx|vue|svelte)$/i;

const COMPONENT = /\.(vue|svelte)$/i;

const VUE_MACROS = `
declare function defineProps<T>(): T
declare function withDefaults<T>(props: T, defaults: object): T`;

/** A component's scripts stay in their places, with spaces for all else. */
function codeOf(file: string, text: string): [string, ts.ScriptKind] {
  const { JSX, TS, TSX } = ts.ScriptKind;
  if (!COMPONENT.test(file))
    return [text, /jsx?$/i.test(file) ? JSX : /x$/i.test(file) ? TSX : TS];
  const scripts = scriptsOf(text, /svelte$/i.test(file));
  let code = "";
  for (const { start, end } of scripts) {
    code += text.slice(code.length, start).replace(/[^\r\n]/g, " ");
    code += text.slice(start, end);
  }
  // Vue's compiler provides these.
  if (code.includes("defineProps<")) code += VUE_MACROS;
  return [code, scripts.some(({ lang }) => lang?.endsWith("sx")) ? TSX : TS];
}

const PARSING: ts.CreateSourceFileOptions = {
  languageVersion: ts.ScriptTarget.Latest,
  jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
  // Files of many projects share one program, so a script's names must not be global.
  setExternalModuleIndicator: internal.getSetExternalModuleIndicator({
    moduleDetection: ts.ModuleDetectionKind.Force,
  }),
};

export function parse(file: string, text: string): ts.SourceFile {
  const [code, kind] = codeOf(file, text);
  return ts.createSourceFile(file, code, PARSING, true, kind);
}

/** Complaints about octal literals and escapes, which a script may hold. */
const OCTALS = [1121, 1487, 1488, 1489];

/** The public way to these takes a whole program. */
export function syntaxErrors(
  source: ts.SourceFile,
): readonly ts.DiagnosticWithLocation[] {
  const all: ts.DiagnosticWithLocation[] = Reflect.get(
    source,
    "parseDiagnostics",
  );
  return all.filter(({ code }) => !OCTALS.includes(code));
}

/** The nodes that hold any of these positions, which must be in ascending order. */
export function nodesAt(root: ts.Node, places: readonly number[]): ts.Node[] {
  const nodes: ts.Node[] = [];
  let next = 0;
  // A long chain of operators is a deep tree, so this keeps its own stack.
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    while ((places[next] ?? Infinity) < node.pos) next++;
    if ((places[next] ?? Infinity) >= node.end) continue;
    nodes.push(node);
    const children: ts.Node[] = [];
    ts.forEachChild(node, (child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
  return nodes;
}

export function nodesIn(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    nodes.push(node);
    ts.forEachChild(node, visit);
  };
  visit(root);
  return nodes;
}

/** A bundle stands alone: its types are not worth their cost, and no other file calls its helpers. */
export function isBundle(file: string, text: string): boolean {
  return text.length > 300_000 && /js$/i.test(file);
}

/** An expression without the parentheses and type assertions around it. */
export function bare(node: ts.Expression): ts.Expression {
  return internal.skipOuterExpressions(node);
}

/** The name of a member, unless it is computed. */
export function nameOf({ name }: { name?: ts.Node }): string | undefined {
  return name && "text" in name ? String(name.text) : undefined;
}

type Value = ts.Expression | ts.MethodDeclaration | undefined;

/** The value of a property or an attribute. */
export function valueOf(node: ts.Node): Value {
  if (ts.isPropertyAssignment(node)) return node.initializer;
  if (ts.isShorthandPropertyAssignment(node)) return node.name;
  if (ts.isJsxAttribute(node))
    return (node.initializer as ts.JsxExpression | undefined)?.expression;
  return ts.isMethodDeclaration(node) && !ts.isClassLike(node.parent)
    ? node
    : undefined;
}

/** The value of a property, if an object is written out with it. */
export function propertyOf(
  object: ts.Expression,
  name: string | undefined,
): Value {
  const { properties } = bare(object) as Partial<ts.ObjectLiteralExpression>;
  const property = properties?.find((each) => nameOf(each) === name);
  return property && valueOf(property);
}
