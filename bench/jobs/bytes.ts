import { toBufferKey } from "ordered-binary";
import type { Contender, Job } from "../harness.js";
import {
  BYTE_JOB,
  orderedBinaryKey,
  orderOf,
} from "../peers/ordered-binary.js";

export default {
  ...BYTE_JOB,
  title: "Byte key, into a new buffer",
  weighs: true,
  ignoresOptimize: true,
  targets: () => [{ ratio: 1 }, { ratio: 0.9, of: "bytes" }],
  contenders({ shape, batches, generated }): Contender<Uint8Array[]>[] {
    const rows = batches.flat();
    const encode = generated["encodeRowKey"] as (row: object) => Uint8Array;
    const keyOf = orderedBinaryKey(shape.name);
    const results = {
      digest: orderOf,
      bytes: (keys: Uint8Array[]) =>
        keys.reduce((sum, key) => sum + key.length, 0),
    };
    return [
      {
        name: "keygen",
        role: "keygen",
        prepare: () => () => rows.map((row) => encode(row)),
        ...results,
      },
      {
        name: "ordered-binary",
        role: "peer",
        prepare: () => () => rows.map((row) => toBufferKey(keyOf(row))),
        ...results,
      },
    ];
  },
} satisfies Job;
