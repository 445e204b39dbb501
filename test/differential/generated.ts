/** Builds reference schemas, and finds an ordering's exports in the result. */
import { rowOrder, termsOf } from "../reference/order.js";
import type { RecordType, Row, Term } from "../reference/schema.js";
import { spellFiles } from "../reference/spell.js";
import { build } from "../support/build.js";

export interface ByteRange {
  readonly gte: Uint8Array;
  readonly lt: Uint8Array;
}

/** One ordering: what the reference says of it, and its generated exports. */
export interface Subject {
  readonly name: string;
  readonly record: RecordType;
  readonly label: string | undefined;
  readonly terms: readonly Term[];
  readonly expected: (a: Row, b: Row) => number;
  readonly compare: (a: Row, b: Row) => number;
  readonly equals: (a: Row, b: Row) => boolean;
  readonly hash: (row: Row) => number;
  readonly sort: (rows: Row[]) => Row[];
  readonly HashMap: new () => Map<Row, number>;
  readonly SortedMap: new () => Map<Row, number> & {
    prefix(prefix: Row): Iterable<[Row, number]>;
  };
  readonly encode: (row: Row) => Uint8Array;
  readonly encodeInto: (
    row: Row,
    target: Uint8Array,
    offset?: number,
  ) => number;
  readonly decode: ((bytes: Uint8Array) => Row) | undefined;
  readonly range: (prefix: Row) => ByteRange;
  readonly fingerprint: string;
}

/** Every ordering of the records, generated with the same `emit`. */
export async function buildSubjects(
  records: readonly RecordType[],
  emit: readonly string[],
): Promise<Subject[]> {
  const exports: Record<string, unknown> = await build(
    spellFiles(records, emit),
  );
  return records.flatMap((record) =>
    [undefined, ...record.orderings.keys()].map((label) => {
      const name = record.name + (label ?? "").replace(/^b/, "B");
      const terms = termsOf(record, label);
      return {
        name,
        record,
        label,
        terms,
        expected: rowOrder(record, terms),
        compare: exports[`compare${name}`],
        equals: exports[`equals${name}`],
        hash: exports[`hash${name}`],
        sort: exports[`sort${name}`],
        HashMap: exports[`${name}HashMap`],
        SortedMap: exports[`${name}SortedMap`],
        encode: exports[`encode${name}Key`],
        encodeInto: exports[`encode${name}KeyInto`],
        decode: exports[`decode${name}Key`],
        range: exports[`range${name}Key`],
        fingerprint: exports[`${name}KeyFingerprint`],
      } as Subject;
    }),
  );
}
