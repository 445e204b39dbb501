/** A term's `via`: a function of the user's, or a method of the value. */
import { bareType, isPrimitive, partsOf, underlying } from "../ir/members.js";
import { required } from "../ir/optional.js";
import type { Ordering, Type, Value } from "../ir/types.js";
import { recordsOf } from "../kinds/index.js";
import { typeText } from "../kinds/type-text.js";
import { quote, suggest } from "../schema/diagnostics.js";
import type { TermSyntax } from "../schema/shape.js";
import type { Scalar } from "../schema/tree.js";
import { storedPath, valueText, valueType } from "../values/index.js";
import { hasBuiltInMethods } from "../values/method.js";
import { BROKEN } from "./draft.js";
import type { Scope } from "./scope.js";
import { resolveType } from "./resolve-type.js";

/** `arg` is absent if it held a mistake. */
export function resolveVia(
  syntax: NonNullable<TermSyntax["via"]>,
  arg: Value | undefined,
  { record, params }: Pick<Ordering, "record" | "params">,
  scope: Scope,
): Value | undefined {
  const result = resolveType(syntax.type, scope);
  const { function: written, method } = syntax;
  if (arg === undefined) return undefined;
  if (method) {
    const owners = [
      record,
      ...(storedPath(arg) ?? [])
        .map(({ type }) => required(type))
        .flatMap((type) => (type.kind === "record" ? type.decl : [])),
    ];
    const isUsers = owners.some(({ from }) => from !== undefined);
    return resolveMethod(method, arg, result, isUsers, scope);
  }
  const source = written && scope.functions.get(written);
  return (
    source && {
      form: "via",
      args: [arg],
      function: source,
      result,
      ...(params && { takesParams: true }),
    }
  );
}

/** `isUsers`: whether the value lies in a type that the user wrote in TypeScript. */
function resolveMethod(
  { text: name, place }: Scalar,
  arg: Value,
  result: Type,
  isUsers: boolean,
  { problems }: Scope,
): Value | undefined {
  const type = underlying(required(valueType(arg)));
  const subject = quote(valueText(arg));
  const refuse = (message: string, hint: string): undefined => {
    if (type !== BROKEN && result !== BROKEN)
      problems.report(place, message, hint);
    return undefined;
  };
  const value = { form: "method", args: [arg], name, result } as const;
  if (hasBuiltInMethods(type)) {
    const methods = lawfulMethods(type);
    const returned = methods.get(name);
    if (returned === undefined) {
      return refuse(
        `${subject} is ${typeText(type)}, and ${quote(name)} is not a method of it that gives one result on every host and changes nothing`,
        methods.size > 0
          ? suggest(name, [...methods.keys()])
          : 'order by a "function" of it',
      );
    }
    const kind = underlying(required(result)).kind.replace(/^int$/, "number");
    return kind === returned ||
      (result.kind === "optional" && `${kind}?` === returned)
      ? value
      : refuse(
          `${quote(name)} does not return ${typeText(result)}`,
          `write type: ${returned}`,
        );
  }
  if (storedPath(arg) === undefined) {
    return refuse(
      `${subject} is computed, and a method of your own can only be called on a field`,
      'order by a "function" of it',
    );
  }
  const records = recordsOf(type);
  if (!isUsers && records.some((record) => !record.from && !bareType(record))) {
    return refuse(
      `${typeText(type)} is declared in a schema, so it has no method ${quote(name)}`,
      'bind your class with "from", or order by a "function"',
    );
  }
  return isUsers || records.length > 0 ? value : { ...value, untyped: true };
}

const UTC_PARTS =
  "FullYear Month Date Day Hours Minutes Seconds Milliseconds".replace(
    /\w+/g,
    "getUTC$&",
  );

/** By what they return. The others take arguments, change the value, or follow the host's locale or time zone. */
const METHODS: Partial<Record<Type["kind"], Record<string, string>>> = {
  string: {
    string:
      "toLowerCase toUpperCase trim trimStart trimEnd normalize toString valueOf",
  },
  number: {
    string: "toString toFixed toExponential toPrecision",
    number: "valueOf",
  },
  bigint: { string: "toString", bigint: "valueOf" },
  boolean: { string: "toString", boolean: "valueOf" },
  date: {
    number: `getTime valueOf ${UTC_PARTS}`,
    string: "toISOString toUTCString",
    // It gives null for an invalid date.
    "string?": "toJSON",
  },
  enum: { string: "toString" },
  bytes: { string: "join" },
  list: { string: "join toString" },
};

function lawfulMethods(type: Type): Map<string, string> {
  let { kind } = type;
  if (type.kind === "int") kind = "number";
  if (
    type.kind === "enum" &&
    type.decl.values.every((value) => typeof value === "string")
  )
    kind = "string";
  if (type.kind === "list" || type.kind === "tuple") {
    const elements = partsOf(type).map(required).map(underlying);
    kind = elements.every(isPrimitive) ? "list" : "unknown";
  }
  return new Map(
    Object.entries(METHODS[kind] ?? {}).flatMap(([returned, names]) =>
      names.split(" ").map((name) => [name, returned]),
    ),
  );
}
