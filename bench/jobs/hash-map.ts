import { Equal, Hash, MutableHashMap, Option } from "effect";
import Immutable from "immutable";
import type { Job } from "../harness.js";
import { setThenGet } from "../peers/set-then-get.js";
import { ifSmall } from "../shapes/index.js";
import type { Field, Shape } from "../shapes/shape.js";

const JOINED = "Map, joined keys";
const NESTED = "nested Maps";

/** The shapes that have further fields after a string. */
const STRING_LED = ["tagged", "mixed", "nullable"];

type Nested = Map<unknown, unknown>;

/** Value objects, as Immutable and Effect each advise for keys of one's own. */
function wrappers({ equals }: Shape, fields: readonly Field<object>[]) {
  class ImmutableKey {
    readonly row: object;
    constructor(row: object) {
      this.row = row;
    }
    equals(other: ImmutableKey): boolean {
      return equals(this.row, other.row);
    }
    hashCode(): number {
      let hash = 0;
      for (const { read } of fields) {
        hash = (Math.imul(hash, 92_821) + Immutable.hash(read(this.row))) | 0;
      }
      return hash;
    }
  }
  class EffectKey {
    readonly row: object;
    constructor(row: object) {
      this.row = row;
    }
    [Equal.symbol](other: EffectKey): boolean {
      return equals(this.row, other.row);
    }
    [Hash.symbol](): number {
      let hash = 0;
      for (const { read } of fields) {
        hash = (Math.imul(hash, 92_821) + Hash.hash(read(this.row))) | 0;
      }
      return hash;
    }
  }
  return { ImmutableKey, EffectKey };
}

export default {
  title: "Hash map, set then get",
  weighs: true,
  targets: ({ shape, size }) => [
    { build: "size", ratio: 0.8, against: JOINED },
    ...(size === 100_000
      ? []
      : ifSmall(shape, { ratio: size > 1000 ? 4 : 2, against: JOINED })),
    ...(STRING_LED.includes(shape) ? [{ ratio: 0.85, against: NESTED }] : []),
  ],
  contenders(workload) {
    const { shape, generated } = workload;
    const { join, fields } = shape;
    if (!join || !fields) return [];
    const RowHashMap = generated["RowHashMap"] as typeof Map<object, number>;
    const { ImmutableKey, EffectKey } = wrappers(shape, fields);
    const outer = fields.slice(0, -1).map(({ read }) => read);
    const { read: inner } = fields.at(-1) as Field<object>;
    return [
      setThenGet(workload, "keygen", "keygen", (rows, probes) => {
        const map = new RowHashMap();
        let sum = 0;
        for (let i = 0; i < rows.length; i++) map.set(rows[i] as object, i);
        for (const probe of probes) sum += map.get(probe) ?? NaN;
        return [map, sum];
      }),
      setThenGet(workload, JOINED, "peer", (rows, probes) => {
        const map = new Map<string, number>();
        let sum = 0;
        for (let i = 0; i < rows.length; i++)
          map.set(join(rows[i] as object), i);
        for (const probe of probes) sum += map.get(join(probe)) ?? NaN;
        return [map, sum];
      }),
      setThenGet(workload, NESTED, "peer", (rows, probes) => {
        const root: Nested = new Map();
        let sum = 0;
        rows.forEach((row, i) => {
          let map = root;
          for (const read of outer) {
            const field = read(row);
            let next = map.get(field) as Nested | undefined;
            if (!next) map.set(field, (next = new Map()));
            map = next;
          }
          map.set(inner(row), i);
        });
        for (const probe of probes) {
          let map: Nested | undefined = root;
          for (const read of outer)
            map = map?.get(read(probe)) as Nested | undefined;
          sum += (map?.get(inner(probe)) as number | undefined) ?? NaN;
        }
        return [root, sum];
      }),
      setThenGet(workload, "Immutable", "listed", (rows, probes) => {
        const map = Immutable.Map<object, number>().withMutations((draft) => {
          rows.forEach((row, i) => draft.set(new ImmutableKey(row), i));
        });
        let sum = 0;
        for (const probe of probes)
          sum += map.get(new ImmutableKey(probe)) ?? NaN;
        return [map, sum];
      }),
      setThenGet(workload, "Effect", "listed", (rows, probes) => {
        const map = MutableHashMap.empty<object, number>();
        let sum = 0;
        rows.forEach((row, i) =>
          MutableHashMap.set(map, new EffectKey(row), i),
        );
        for (const probe of probes) {
          const found = MutableHashMap.get(map, new EffectKey(probe));
          sum += Option.isSome(found) ? found.value : NaN;
        }
        return [map, sum];
      }),
    ];
  },
} satisfies Job;
