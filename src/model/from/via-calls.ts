/** The calls that generated code will make to `via` functions. */
import { readFileSync } from "node:fs";
import { required } from "../../ir/optional.js";
import type { Export, RecordDecl, Type, Value } from "../../ir/types.js";
import type { Place } from "../../schema/place.js";
import { nodesOf, valueType } from "../../values/index.js";

export interface ViaCall {
  readonly record: RecordDecl;
  readonly function: Export;
  /** Never passed when it is missing. */
  readonly argument: Value;
  /** What the function may return. */
  readonly result: Type;
  readonly place: Place;
}

export function viaCalls(records: readonly RecordDecl[]): ViaCall[] {
  return records.flatMap((record) =>
    [record.key, ...record.orderings]
      .flatMap(({ ownTerms }) => ownTerms)
      .flatMap(({ value, place }) =>
        nodesOf(value)
          .filter((node) => node.form === "via")
          .map((node) => ({
            record,
            function: node.function,
            argument: node.args[0],
            result: valueType(node),
            place,
          })),
      ),
  );
}

const PLAIN_SIGNATURE =
  /^export (?:function ([\w$]+)|const ([\w$]+) = )\([\w$]+: (string|number|bigint|boolean)\): (string|number|bigint|boolean) (?:\{|=>)/gm;

/** Whether the signature fits so plainly that no compiler need be loaded. */
export function plainlyFits(call: ViaCall): boolean {
  const { file, name } = call.function;
  const spelt = (type: Type): string =>
    required(type).kind.replace(/^int$/, "number");
  let code: string;
  try {
    code = readFileSync(file, "utf8").replace(/\/\*[^]*?\*\//g, "");
  } catch {
    // It is a package.
    return false;
  }
  const hasOverloads = code.split(`function ${name}`).length > 2;
  return (
    !hasOverloads &&
    [...code.matchAll(PLAIN_SIGNATURE)].some(
      ([, declared, assigned, parameter, result]) =>
        (declared ?? assigned) === name &&
        parameter === spelt(valueType(call.argument)) &&
        result === spelt(call.result),
    )
  );
}
