/** The values that a term can work out from a row. */
import { Place } from "./place.js";
import { codeunit, int } from "./scalars.js";
import { isMissing, underlying, type Shape, type Row } from "./shape.js";

export interface Reading {
  /** As a schema writes it. */
  readonly text: string;
  readonly places: readonly Place[];
  /** The literals in it, which are worth trying as values. */
  readonly constants: readonly unknown[];
  /** Absent for a literal, which has the type of the arguments beside it. */
  readonly shape: Shape | undefined;
  read(row: Row): unknown;
}

/** @param outer The path to the record that it reads. */
export type Expression = (root: Shape, outer: readonly string[]) => Reading;

export function field(written: string | readonly string[]): Expression {
  return (root, outer) => {
    const owner = new Place(root, outer);
    const path = [written].flat();
    const isWhole = written === "this" && !owner.present.fields?.()["this"];
    const place = isWhole ? owner : new Place(root, [...outer, ...path]);
    const isValue = path.at(-1) === "this" && place.names.at(-1) !== "this";
    return {
      text:
        path.length === 0
          ? "the value"
          : [...place.names, ...(isValue ? ["this"] : [])].join("."),
      places: [place],
      constants: [],
      shape: place.shape,
      read: (row) => place.get(row),
    };
  };
}

export function literal(value: string | number | bigint | boolean): Expression {
  const text =
    typeof value === "string"
      ? `'${value.replaceAll("'", "''")}'`
      : String(value);
  return () => ({
    text,
    places: [],
    constants: [value],
    shape: undefined,
    read: () => value,
  });
}

function call(
  name: string,
  args: readonly Expression[],
  compute: (values: unknown[], first: Shape) => unknown,
  result?: Shape,
): Expression {
  return (root, outer) => {
    const readings = args.map((arg) => arg(root, outer));
    const first = readings[0]?.shape as Shape;
    return {
      text: `${name}(${readings.map(({ text }) => text).join(", ")})`,
      places: readings.flatMap(({ places }) => places),
      constants: readings.flatMap(({ constants }) => constants),
      shape: result ?? first,
      read: (row) =>
        compute(
          readings.map((each) => each.read(row)),
          first,
        ),
    };
  };
}

export function length(arg: Expression): Expression {
  const count = ([value]: unknown[], shape: Shape): unknown =>
    isMissing(value)
      ? undefined
      : (underlying(shape).size?.(value, codeunit) ??
        (value as ArrayLike<unknown>).length);
  return call("length", [arg], count, int);
}

export function coalesce(...args: Expression[]): Expression {
  return call("coalesce", args, (values) =>
    values.find((value) => !isMissing(value)),
  );
}

export function nullif(arg: Expression, match: Expression): Expression {
  return call("nullif", [arg, match], ([x, y]) => (x === y ? undefined : x));
}
