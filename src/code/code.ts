/** Pieces of generated code, and the functions that are built from them. */
import { docComment } from "./escape.js";
import { render } from "./render.js";
import type { SourceFile } from "./source-file.js";

/**
 * What generated code does with a value. Each has one signature:
 * `compare(a, b)`, `equals(a, b)`, `mix(hash, value)`,
 * `write(bytes, at, value)`, `read(reader)`, and `check(value, field)`, which
 * gives true or throws.
 */
export type Operation =
  "compare" | "equals" | "mix" | "write" | "read" | "check";

/** Those that a collation decides. */
export type TextOperation = Exclude<Operation, "check">;

/**
 * An operation in code: the name of a function, or a way to write it in line.
 * An in-line form may repeat its arguments.
 */
export type Code = string | ((...args: string[]) => string);

/** Code for a value. */
export interface Expression {
  readonly code: string;
  /** Whether it is a variable or a chain of properties: cheap to repeat, and narrowed by the compiler. */
  readonly plain: boolean;
}

export function call(callee: string, ...args: string[]): string {
  return `${callee}(${args.join(", ")})`;
}

export function apply(code: Code, ...args: string[]): string {
  return typeof code === "string" ? call(code, ...args) : `(${code(...args)})`;
}

/** An operation on what `convert` makes of its values, which are its last arguments. */
export function converting(
  operation: Operation,
  convert: (value: string) => string,
  code: () => Code,
): Code {
  const count = operation === "compare" || operation === "equals" ? 2 : 1;
  return (...args) => {
    const values = args.slice(-count).map(convert);
    return apply(code(), ...args.slice(0, -count), ...values);
  };
}

export const strictlyEqual: Code = (a, b) => `${a} === ${b}`;

/** The first of several comparisons that is not a tie. */
export function firstDifference(steps: readonly string[]): string {
  return steps.join(" || ") || "0";
}

export function allOf(conditions: readonly string[]): string {
  return conditions.join(" && ") || "true";
}

export interface Signature {
  /** Names and types. */
  readonly parameters: readonly (readonly [string, string])[];
  readonly result: string;
}

export const SIGN = "-1 | 0 | 1";

/** The signature of an operation on values of the TypeScript type `type`. */
export function signatureOf(
  operation: Operation,
  type: string,
  file: SourceFile,
  valueName = "value",
): Signature {
  const value = [valueName, type] as const;
  const pair = ["a", "b"].map((name) => [name, type] as const);
  switch (operation) {
    case "compare":
      return { parameters: pair, result: SIGN };
    case "equals":
      return { parameters: pair, result: "boolean" };
    case "mix":
      return { parameters: [["hash", "number"], value], result: "number" };
    case "write": {
      const bytes = ["bytes", file.global("Uint8Array")] as const;
      return { parameters: [bytes, ["at", "number"], value], result: "number" };
    }
    case "check":
      return { parameters: [value, ["field", "string"]], result: "boolean" };
    case "read": {
      const reader = file.runtimeType("Reader");
      return { parameters: [["reader", reader]], result: type };
    }
  }
}

export interface FunctionParts extends Signature {
  readonly name: string;
  readonly statements: readonly string[];
  readonly doc?: string;
  readonly exported?: boolean;
}

export function declareFunction(parts: FunctionParts): string {
  return render("function", {
    doc: docComment(parts.doc),
    keyword: parts.exported === true ? "export function" : "function",
    name: parts.name,
    parameters: parts.parameters.map((pair) => pair.join(": ")).join(", "),
    result: parts.result,
    statements: parts.statements,
  });
}

/** The name of a function that does what `code` does. An in-line form gets a helper. */
export function nameOf(
  code: Code,
  operation: Operation,
  file: SourceFile,
  label: string,
  type: () => string,
): string {
  if (typeof code === "string") return code;
  const signature = signatureOf(operation, type(), file);
  const body = code(...signature.parameters.map(([name]) => name));
  const key = JSON.stringify([signature, body]);
  return file.hoistLocal(key, operation + label, (name) =>
    declareFunction({ ...signature, name, statements: [`return ${body};`] }),
  );
}
