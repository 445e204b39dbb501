/** The order that a schema describes. */
import {
  byValue,
  inTurn,
  lexicographic,
  sortedDistinct,
  type Order,
} from "./basics.js";
import { textOrder } from "./collations.js";
import type { RecordType, Row, Term, Type } from "./schema.js";

/** `identity` values, in the order in which tests first show them to generated code. */
export const IDENTITIES: readonly object[] = [{}, {}, [], () => 0];

/** The part of a term that reaches the values inside its lists, tuples, sets and maps. */
export type Style = Pick<Term, "collation" | "normalize">;

export function isMissing(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

export function required(type: Type): Type {
  return type.kind === "optional" ? type.of : type;
}

/** The terms of the key, or those of a named ordering with its tie-break. */
export function termsOf(record: RecordType, label?: string): readonly Term[] {
  const key =
    record.key ?? [...record.fields.keys()].map((name) => ({ path: [name] }));
  const ordering =
    label === undefined ? undefined : record.orderings.get(label);
  if (!ordering) return key;
  return ordering.ties === "keep" ? ordering.by : [...ordering.by, ...key];
}

/** The type of what a term orders: optional if the value can be missing for any reason. */
export function termType(record: RecordType, term: Term): Type {
  const steps: Type[] = [];
  let type: Type = record;
  for (const name of term.path) {
    type = (required(type) as RecordType).fields.get(name) as Type;
    steps.push(type);
  }
  if (term.via) steps.push((type = term.via.type));
  return steps.some((step) => step.kind === "optional")
    ? { kind: "optional", of: required(type) }
    : type;
}

export function termValue(row: Row, term: Term): unknown {
  let value: unknown = row;
  for (const name of term.path) value = (value as Row | undefined)?.[name];
  return term.via && !isMissing(value) ? term.via.apply(value as never) : value;
}

export function rowOrder(
  record: RecordType,
  terms: readonly Term[] = termsOf(record),
): Order<Row> {
  return inTurn(
    terms.map((term): Order<Row> => {
      // Made on first use, since a record may contain itself.
      let order: Order<unknown> | undefined;
      return (a, b) => {
        const x = termValue(a, term);
        const y = termValue(b, term);
        if (isMissing(x) || isMissing(y)) {
          return term.nulls === "first" ? missingLast(y, x) : missingLast(x, y);
        }
        order ??= valueOrder(termType(record, term), term);
        return term.direction === "desc" ? order(y, x) : order(x, y);
      };
    }),
  );
}

function missingLast(a: unknown, b: unknown): number {
  return byValue(Number(isMissing(a)), Number(isMissing(b)));
}

function byNumber(a: number, b: number): number {
  return (
    byValue(Number(Number.isNaN(a)), Number(Number.isNaN(b))) || byValue(a, b)
  );
}

/** A map's entries are ordered as pairs. */
export function entryType(key: Type, value: Type): Type {
  return { kind: "tuple", of: [key, value] };
}

export function valueOrder(type: Type, style: Style): Order<unknown> {
  return typedOrder(type, style) as Order<unknown>;
}

function typedOrder(type: Type, style: Style): Order<never> {
  const byList = <T>(a: readonly T[], b: readonly T[], order: Order<T>) =>
    (style.collation === "shortlex" ? byValue(a.length, b.length) : 0) ||
    lexicographic(a, b, order);

  switch (type.kind) {
    case "string": {
      const normal = (text: string) =>
        style.normalize ? text.normalize(style.normalize) : text;
      const order = textOrder(style.collation ?? "codeunit");
      return (a: string, b: string) => order(normal(a), normal(b));
    }
    case "number":
    case "int":
    case "boolean":
    case "date":
      return (a: unknown, b: unknown) => byNumber(Number(a), Number(b));
    case "bigint":
      return byValue;
    case "bytes":
      return (a: Uint8Array, b: Uint8Array) => byList([...a], [...b], byValue);
    case "identity":
      return (a: object, b: object) =>
        byValue(IDENTITIES.indexOf(a), IDENTITIES.indexOf(b));
    case "enum":
      return (a: string, b: string) =>
        byValue(type.values.indexOf(a), type.values.indexOf(b));
    case "record":
      return rowOrder(type);
    case "union":
      return (a: Row, b: Row) => {
        const index = (row: Row) =>
          type.variants.findIndex(([tag]) => tag === row[type.tag]);
        const variant = type.variants[index(a)]?.[1] as RecordType;
        return byValue(index(a), index(b)) || rowOrder(variant)(a, b);
      };
    case "optional":
      return (a: unknown, b: unknown) =>
        isMissing(a) || isMissing(b)
          ? missingLast(a, b)
          : valueOrder(type.of, style)(a, b);
    case "list":
      return (a: unknown[], b: unknown[]) =>
        byList(a, b, valueOrder(type.of, style));
    case "tuple":
      return (a: unknown[], b: unknown[]) =>
        lexicographic(a, b, (x, y, i) =>
          valueOrder(type.of[i] as Type, style)(x, y),
        );
    case "set":
    case "map": {
      const element =
        type.kind === "map" ? entryType(type.key, type.value) : type.of;
      const order = valueOrder(element, style);
      return (a: Iterable<unknown>, b: Iterable<unknown>) =>
        byList(sortedDistinct(a, order), sortedDistinct(b, order), order);
    }
    case "unknown":
      throw new Error("A payload has no order.");
  }
}
