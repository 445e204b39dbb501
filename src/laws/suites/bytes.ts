/** Byte keys. */
import { pick, seeded } from "../choices.js";
import { byRank, rank, rowsOf, type Order, type Test } from "../order.js";
import { lexicographic, thin, type Row } from "../shapes/shape.js";
import { show } from "../show.js";
import { expectEqual } from "./core.js";
import { expectSame, fail, invoke, thrownBy, type Callable } from "./expect.js";
import { prefixOf } from "./prefix.js";
import { refusesWrongValues } from "./refusals.js";

function encoded(order: Order, encode: Callable): [Row, Uint8Array][] {
  const rows = [...order.groups().flat(), ...rowsOf(order.ranked())];
  return rows.map((row) => [row, invoke(encode, row)]);
}

/** Bytes sort as keys do, and are identical exactly for equal keys. */
export function bytesKeepOrder(order: Order, encode: Callable): Test {
  return () => {
    const keys = new Map(encoded(order, encode));
    // The order of bytes is transitive, so neighbours speak for all pairs.
    byRank(rank(order.oracle(), [...keys.keys()])).reduce((x, y) => {
      const [a, b] = [keys.get(x.row) ?? [], keys.get(y.row) ?? []];
      if (lexicographic(a, b) === x.rank - y.rank) return y;
      const headline = `Wrong byte order: by the schema, ${order.oracle().explain(x.row, y.row)}.`;
      fail(
        headline,
        [x.row, y.row],
        `encode(a) = ${show(a)}`,
        `encode(b) = ${show(b)}`,
      );
    });
    refusesWrongValues(order, (row) => invoke(encode, row));
  };
}

/** Decoding gives an equal key, and throws on a byte too few or too many. */
export function bytesRoundTrip(
  order: Order,
  encode: Callable,
  decode: Callable,
): Test {
  return () => {
    for (const [row, bytes] of encoded(order, encode)) {
      const decoded = invoke<Row>(decode, bytes);
      expectEqual(order, "b was decoded from the bytes of a", row, decoded);
      const longer = Uint8Array.of(...bytes, 0);
      for (const bad of bytes.length > 0 ? [bytes.slice(0, -1), longer] : []) {
        if (thrownBy(() => invoke(decode, bad))) continue;
        const fact = `encode(a) = ${show(bytes)}, and decode accepted ${show(bad)}`;
        fail("Damaged bytes must be refused.", [row], fact);
      }
    }
  };
}

/** Encoding into a buffer gives the same bytes. */
export function writesInPlace(
  order: Order,
  encode: Callable,
  encodeInto: Callable,
): Test {
  return () => {
    for (const [row, bytes] of thin(encoded(order, encode), 100)) {
      const target = new Uint8Array(3 + bytes.length).fill(7);
      expectSame(
        () => `The end and the buffer after writing ${show(row)}`,
        [invoke(encodeInto, row, target, 3), ...target],
        [target.length, 7, 7, 7, ...bytes],
      );
    }
  };
}

/** The bounds of a prefix hold the keys that have it, and no others. */
export function rangesAreExact(
  order: Order,
  encode: Callable,
  range: Callable,
): Test {
  return () => {
    const [keys, choose] = [thin(encoded(order, encode), 300), seeded(6)];
    for (let n = 0; n < 40; n++) {
      const [start] = pick(keys, choose);
      const { fields, matches } = prefixOf(order.oracle(), start, choose);
      const { gte, lt } = invoke<Record<"gte" | "lt", Uint8Array>>(
        range,
        fields,
      );
      for (const [row, key] of keys) {
        expectSame(
          () => `Whether the range of ${show(fields)} holds ${show(row)}`,
          lexicographic(gte, key) <= 0 && lexicographic(key, lt) < 0,
          matches(row),
        );
      }
    }
  };
}
