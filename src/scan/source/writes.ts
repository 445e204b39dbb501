/** Whether the value of a name can change. */
import { ts } from "ts-morph";
import { cached } from "../../schema/cached.js";
import { internal, nodesAt } from "./parse.js";
import { isVar, ownerOf, type Declaration } from "./scope.js";

/** The methods that change what they are called on. */
export const MUTATORS =
  /^(push|pop|shift|unshift|splice|reverse|sort|fill|set[A-Z]\w*|set|add|delete|clear|next)$/;

type Write = "assigned" | "mutated" | "property";

/** A name that is used more often than this, as in minified code, is taken to change. */
const MOST_USES = 300;

const found = new WeakMap<ts.Node, Map<string, Set<Write>>>();

/** By spelling alone, so a variable that shadows another counts for both. "property" is a write to `x.name`. */
export function writesTo(name: string, scope: ts.Node): ReadonlySet<Write> {
  const known = cached(found, scope, () => new Map());
  return cached(known, name, () => search(name, scope));
}

function search(name: string, scope: ts.Node): Set<Write> {
  const { text } = scope.getSourceFile();
  const places: number[] = [];
  let at = name === "" ? -1 : text.indexOf(name, scope.pos);
  for (; at >= 0 && at < scope.end; at = text.indexOf(name, at + 1)) {
    const isWord = !/[\w$]/.test(
      text.charAt(at - 1) + text.charAt(at + name.length),
    );
    if (isWord && places.push(at) > MOST_USES)
      return new Set(["assigned", "mutated", "property"]);
  }
  const uses = nodesAt(scope, places).filter(
    (node) => ts.isMemberName(node) && node.text === name,
  );
  const writes = new Set(uses.flatMap(writeAt));
  // A second `var` of one name assigns the first.
  const owners = uses
    .filter(
      (use) => (use.parent as Declaration).name === use && isVar(use.parent),
    )
    .map(ownerOf);
  return new Set(owners).size < owners.length ? writes.add("assigned") : writes;
}

function writeAt(use: ts.Node): Write | [] {
  if (internal.isAssignmentTarget(use)) return "assigned";
  if (!ts.isPropertyAccessExpression(use.parent) || use.parent.name !== use)
    return isChanged(use) ? "mutated" : [];
  return isChanged(use.parent) ? "property" : [];
}

/** Whether a value, or a part that is read from it here, is assigned or changed in place. */
function isChanged(node: ts.Node): boolean {
  const { parent } = node;
  if (internal.isAssignmentTarget(node)) return true;
  if (!ts.isCallExpression(parent))
    return (
      (parent as Partial<ts.NonNullExpression>).expression === node &&
      isChanged(parent)
    );
  return parent.expression === node
    ? ts.isPropertyAccessExpression(node) && MUTATORS.test(node.name.text)
    : parent.arguments[0] === node &&
        parent.expression.getText().endsWith(".assign");
}
