/** Byte keys. */
import { pick, seeded } from "../choices.js";
import { rank, type Order, type Test } from "../order.js";
import { lexicographic, thin } from "../shapes/shape.js";
import type { Row } from "../shapes/slot.js";
import { explain, show } from "../show.js";
import { relation } from "../transitivity.js";
import { expectEqual, reason } from "./core.js";
import { expectSame, thrownBy } from "./expect.js";
import { prefixOf } from "./prefix.js";
import { refusesWrongValues } from "./refusals.js";

type Encode = (key: never) => Uint8Array;

function encoded(order: Order, encode: Encode): [Row, Uint8Array][] {
  const rows = [...order.groups().flat(), ...order.ranked().map((x) => x.row)];
  return rows.map((row) => [row, encode(row as never)]);
}

/** Bytes sort as keys do, and are identical exactly for equal keys. */
export function bytesKeepOrder(order: Order, encode: Encode): Test {
  return () => {
    const oracle = order.oracle();
    const keys = new Map(encoded(order, encode));
    const sorted = rank(oracle, [...keys.keys()]).sort(
      (x, y) => x.rank - y.rank,
    );
    // The order of bytes is transitive, so neighbours speak for all pairs.
    sorted.forEach((y, i) => {
      const x = sorted[i - 1] ?? y;
      const [a, b] = [keys.get(x.row) ?? [], keys.get(y.row) ?? []];
      if (lexicographic(a, b) === x.rank - y.rank) return;
      const headline = `Wrong byte order: by the schema, ${relation("a", x.rank - y.rank, "b")}, since ${reason(oracle, x.row, y.row)}.`;
      const facts = [`encode(a) = ${show(a)}`, `encode(b) = ${show(b)}`];
      throw new Error(explain(headline, [x.row, y.row], facts));
    });
    refusesWrongValues(order, (row) => encode(row as never));
  };
}

/** Decoding gives an equal key, and throws on a byte too few or too many. */
export function bytesRoundTrip(
  order: Order,
  encode: Encode,
  decode: (bytes: Uint8Array) => unknown,
): Test {
  return () => {
    for (const [row, bytes] of encoded(order, encode)) {
      expectEqual(
        order,
        "b was decoded from the bytes of a",
        row,
        decode(bytes) as Row,
      );
      const longer = Uint8Array.of(...bytes, 0);
      for (const bad of bytes.length > 0 ? [bytes.slice(0, -1), longer] : []) {
        if (thrownBy(() => decode(bad))) continue;
        const facts = [
          `encode(a) = ${show(bytes)}`,
          `decode accepted ${show(bad)}`,
        ];
        throw new Error(
          explain("Damaged bytes must be refused.", [row], facts),
        );
      }
    }
  };
}

/** Encoding into a buffer gives the same bytes. */
export function writesInPlace(
  order: Order,
  encode: Encode,
  encodeInto: (key: never, target: Uint8Array, offset: number) => number,
): Test {
  return () => {
    for (const [row, bytes] of thin(encoded(order, encode), 100)) {
      const target = new Uint8Array(3 + bytes.length).fill(7);
      const end = encodeInto(row as never, target, 3);
      expectSame(
        () => `The end and the buffer after writing ${show(row)}`,
        [end, ...target],
        [target.length, 7, 7, 7, ...bytes],
      );
    }
  };
}

/** The bounds of a prefix hold the keys that have it, and no others. */
export function rangesAreExact(
  order: Order,
  encode: Encode,
  range: (prefix: never) => { gte: Uint8Array; lt: Uint8Array },
): Test {
  return () => {
    const [keys, choose] = [thin(encoded(order, encode), 300), seeded(6)];
    for (let n = 0; n < 40; n++) {
      const [start] = pick(keys, choose);
      const { fields, matches } = prefixOf(order.oracle(), start, choose);
      const { gte, lt } = range(fields as never);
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
