import { writeKey } from "ordered-binary";
import type { Contender, Job } from "../harness.js";
import {
  BYTE_JOB,
  orderedBinaryKey,
  orderOf,
} from "../peers/ordered-binary.js";

type EncodeInto = (row: object, target: Uint8Array, offset: number) => number;

/** More bytes than any of the keys needs. */
const ROOM = 128;

export default {
  ...BYTE_JOB,
  title: "Byte key, into the caller's buffer",
  ignoresOptimize: true,
  targets: () => [{ ratio: 1 }],
  contenders({ shape, batches, generated }) {
    const rows = batches.flat();
    const encodeInto = generated["encodeRowKeyInto"] as EncodeInto;
    const keyOf = orderedBinaryKey(shape.name);
    // `fill` writes the keys one after another, and notes where each ends.
    const contender = (
      name: string,
      role: Contender["role"],
      fill: (target: Buffer, ends: Uint32Array) => void,
    ): Contender<Uint32Array> => {
      const target = Buffer.alloc(rows.length * ROOM);
      const ends = new Uint32Array(rows.length);
      return {
        name,
        role,
        prepare: () => () => (fill(target, ends), ends),
        digest: () =>
          orderOf(
            Array.from(ends, (end, i) =>
              target.subarray(ends[i - 1] ?? 0, end),
            ),
          ),
      };
    };
    return [
      contender("keygen", "keygen", (target, ends) => {
        let end = 0;
        let i = 0;
        for (const row of rows) ends[i++] = end = encodeInto(row, target, end);
      }),
      contender("ordered-binary", "peer", (target, ends) => {
        let end = 0;
        let i = 0;
        for (const row of rows)
          ends[i++] = end = writeKey(keyOf(row), target, end);
      }),
    ];
  },
} satisfies Job;
