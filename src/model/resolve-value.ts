/** From a term's field or expression, as written, to a value of the model. */
import { sameType, underlying } from "../ir/members.js";
import { required } from "../ir/optional.js";
import { samePath, stepsOf } from "../ir/terms.js";
import type { Literal, RecordDecl, Type, Value } from "../ir/types.js";
import { kindOf } from "../kinds/index.js";
import { typeText } from "../kinds/type-text.js";
import { quote, suggest } from "../schema/diagnostics.js";
import { LIMITS } from "../schema/limits.js";
import { mistake, type Mistake } from "../schema/problems.js";
import { booleanOf, numberOf } from "../schema/tree.js";
import { parseCall, type ValueExpression } from "../schema/value-expression.js";
import {
  pathsRead,
  storedPath,
  valueText,
  valueType,
} from "../values/index.js";
import { BROKEN, UNREAD } from "./draft.js";
import { findPath } from "./resolve-path.js";

/** `undefined` where it runs into an earlier mistake. */
type Resolved = Value | Mistake | undefined;

type Call = Extract<ValueExpression, { args: unknown }>;
type Leaf = Exclude<ValueExpression, Call>;

export function resolveValue(text: string, record: RecordDecl): Resolved {
  const field = (name: string, index: number): Resolved => {
    const path = findPath(name, record);
    if (Array.isArray(path)) return { form: "field", path };
    return path && { ...path, index: index + path.index };
  };
  const isField = (name: string): boolean => isValue(field(name, 0));

  const resolve = (node: ValueExpression, beside: Type): Resolved => {
    if (node.kind === "field") return field(node.text, node.index);
    if (!("args" in node)) return literalOf(node, beside);
    const args: Value[] = [];
    for (const each of node.args) {
      const arg = resolve(each, args[0] ? presentType(args[0]) : BROKEN);
      if (!isValue(arg)) return arg;
      if (presentType(arg) === BROKEN) return undefined;
      args.push(arg);
    }
    return CALLS[node.kind](args, node);
  };

  const isName =
    text.length > LIMITS.expression ||
    isField(text) ||
    record.fields === UNREAD;
  const call = isName ? undefined : parseCall(text, 0, isField);
  if (call === undefined) return field(text, 0);
  if (call.kind === "mistake") return call;
  return call.end === text.length
    ? resolve(call, BROKEN)
    : mistake(
        call.end,
        `unexpected ${quote(text.slice(call.end).trim())} after the call`,
        'give it under "direction", "nulls" or "collation"',
      );
}

export function isValue(resolved: Resolved): resolved is Value {
  return resolved !== undefined && "form" in resolved;
}

function presentType(value: Value): Type {
  return required(valueType(value));
}

const CALLS: Record<Call["kind"], (args: Value[], node: Call) => Resolved> = {
  length([arg, extra], { index }) {
    if (!arg || extra)
      return mistake(index, "length takes one argument", "write length(FIELD)");
    const type = underlying(presentType(arg));
    return type.kind === "string" || kindOf(type).sequence
      ? { form: "length", args: [arg] }
      : mistake(
          index,
          `${quote(valueText(arg))} is ${typeText(type)}, which has no length`,
          "length takes a string, a list, bytes, a set or a map",
        );
  },
  nullif([arg, match, extra], { index }) {
    return arg && match?.form === "literal" && !extra
      ? { form: "nullif", args: [arg, match] }
      : mistake(
          index,
          "nullif takes a value and then a literal",
          "write nullif(FIELD, 0) or nullif(FIELD, 'text')",
        );
  },
  coalesce(args, node) {
    const [first, second] = args;
    if (!first || !second)
      return mistake(
        node.index,
        "coalesce takes two arguments or more",
        "add what stands in for a missing value",
      );
    for (const [i, arg] of args.entries()) {
      const index = node.args[i]?.index ?? 0;
      if (args[i - 1]?.form === "literal") {
        return mistake(
          index,
          "this argument follows a literal, so it is never used",
          "put the literal last",
        );
      }
      const outer = args
        .slice(0, i)
        .find((earlier) => liesWithin(arg, earlier));
      if (outer) {
        return mistake(
          index,
          `this argument lies inside ${quote(valueText(outer))}, so it is missing whenever it is reached`,
          "remove it, or put it first",
        );
      }
      if (sameType(presentType(arg), presentType(first))) continue;
      const [a, b] = [first, arg].map(
        (each) => `${quote(valueText(each))} is ${typeText(presentType(each))}`,
      );
      return mistake(
        index,
        `the arguments of coalesce have one type, but ${a} and ${b}`,
        "order by a function of the record: { field: this, via: … }",
      );
    }
    return { form: "coalesce", args };
  },
};

function liesWithin(value: Value, outer: Value): boolean {
  const path = storedPath(outer);
  const steps = stepsOf(path ?? []);
  return (
    path !== undefined &&
    pathsRead({ value })
      .map(stepsOf)
      .some(
        (inner) =>
          inner.length > steps.length &&
          samePath(steps, inner.slice(0, steps.length)),
      )
  );
}

function literalOf(node: Leaf, type: Type): Resolved {
  const inner = underlying(type);
  const value = literalValue(node, inner);
  if (value !== undefined) return { form: "literal", value, type };
  const hints: Partial<Record<Type["kind"], string>> = {
    string: "write text as 'text'",
    number: "write a number",
    int: "write a number",
    bigint: "write an integer in decimal digits",
    boolean: "write true or false",
  };
  return mistake(
    node.index,
    `the ${node.kind} ${quote(node.text)} is not a value of ${typeText(type)}`,
    inner.kind === "enum"
      ? suggest(node.text, inner.decl.values.map(String))
      : (hints[inner.kind] ??
          'that type has no literals; "nulls first" and "nulls last" place a missing value'),
  );
}

function literalValue({ kind, text }: Leaf, type: Type): Literal | undefined {
  // Adding zero makes -0 plain 0.
  const value =
    kind === "text" ? text : (booleanOf(text) ?? (numberOf(text) ?? NaN) + 0);
  if (type.kind === "enum")
    return type.decl.values.find((each) => each === value);
  if (type.kind === "bigint")
    return kind === "number" && /^[-+]?\d+$/.test(text)
      ? BigInt(text)
      : undefined;
  return typeof value === (type.kind === "int" ? "number" : type.kind)
    ? value
    : undefined;
}
