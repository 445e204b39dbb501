import * as JSONC from "jsonc-parser";
import { LIMITS } from "./limits.js";
import type { Node, TreeBuilder } from "./tree.js";

/** Parses JSON, allowing comments and trailing commas. */
export function parseJson(tree: TreeBuilder): Node {
  checkSyntax(tree);
  const root = JSONC.parseTree(tree.text, [], OPTIONS);
  return root ? convert(root, tree) : tree.scalar("", true, 0);
}

const OPTIONS = { allowTrailingComma: true, allowEmptyContent: true };

const HINTS: Readonly<Record<string, string>> = {
  InvalidSymbol: "names and text take straight double quotes in JSON",
  CommaExpected: "add a comma after the value before this",
  InvalidEscapeCharacter: "write a backslash as \\\\",
};

/** Stops at the first error: what follows it is mostly its echo. */
function checkSyntax(tree: TreeBuilder): void {
  let depth = 0;
  const enter = (offset: number): void => {
    if (++depth > LIMITS.nesting) throw tree.tooDeep(offset);
  };
  const leave = (): void => {
    depth--;
  };
  const visitor: JSONC.JSONVisitor = {
    onObjectBegin: enter,
    onArrayBegin: enter,
    onObjectEnd: leave,
    onArrayEnd: leave,
    onError(code, offset) {
      const name = JSONC.printParseErrorCode(code);
      const words = name.replace(/\B(?=[A-Z])/g, " ").toLowerCase();
      throw tree.syntaxError(
        offset,
        `invalid JSON: ${words}`,
        HINTS[name] ?? "check the brackets, commas and quotes up to here",
      );
    },
  };
  JSONC.visit(tree.text, visitor, OPTIONS);
}

function convert(source: JSONC.Node, tree: TreeBuilder): Node {
  const { type, offset, length, children = [] } = source;
  const place = tree.placeAt(offset);
  if (type === "array") {
    const items = children.map((child) => convert(child, tree));
    return { kind: "list", items, place };
  }
  if (type === "object") {
    const entries = children.flatMap(({ children: [key, value] = [] }) =>
      key && value
        ? {
            name: tree.scalar(String(key.value), false, key.offset),
            value: convert(value, tree),
          }
        : [],
    );
    return { kind: "mapping", entries: tree.distinct(entries), place };
  }
  if (type === "string")
    return tree.scalar(String(source.value), false, offset);
  // A number keeps its digits, however many.
  const text = type === "null" ? "" : tree.text.slice(offset, offset + length);
  return { ...tree.scalar(text, true, offset), isNumber: type === "number" };
}
