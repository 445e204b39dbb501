/** Values of any type: boundary values, and families in which many tie or nearly tie. */
import { IDENTITIES, isMissing } from "./order.js";
import type { Random } from "./random.js";
import type { Leaf, RecordType, Row, Type } from "./schema.js";
import { awkwardText, nearbyText } from "./texts.js";

/** A NaN with its sign bit and a payload set. */
const ODD_NAN = new Float64Array(
  new BigUint64Array([0xfff8000000000123n]).buffer,
)[0] as number;

const SIZES = [
  1,
  2,
  63,
  64,
  255,
  256,
  257,
  65535,
  65536,
  2 ** 24,
  2 ** 31,
  2 ** 32,
  2 ** 48,
  2 ** 53,
];
const NUMBERS = [
  ...[0, 0.1, 0.5, 1.5, 255.5, 2 ** 52 - 0.5, 2 ** 64, 1e300, Infinity],
  ...[Number.MIN_VALUE, Number.MAX_VALUE, 1 + Number.EPSILON],
  ...SIZES.flatMap((size) => [size - 1, size]),
].flatMap((number) => [number, -number]);
const BIGINTS = [0n, 8n, 16n, 31n, 32n, 53n, 63n, 64n, 1024n, 2040n, 2048n]
  .flatMap((bits) => [(1n << bits) - 1n, 1n << bits, (1n << bits) + 1n])
  .flatMap((bigint) => [bigint, -bigint]);
const INSTANTS = [
  0,
  1,
  -1,
  1.7e12,
  1.7e12 + 1,
  2 ** 32,
  8.64e15,
  -8.64e15,
  NaN,
];

type Makers = Record<Leaf, (random: Random) => unknown>;

const awkwardNumber = (random: Random) =>
  random.pick(random.oneIn(3) ? [0, -0, NaN, ODD_NAN] : NUMBERS);

export const AWKWARD: Makers = {
  string: awkwardText,
  number: awkwardNumber,
  int: awkwardNumber,
  bigint: (random) => random.pick(BIGINTS),
  boolean: (random) => random.oneIn(2),
  date: (random) => new Date(random.pick(INSTANTS)),
  bytes: (random) =>
    Uint8Array.from(
      random.list(0, 5, () =>
        random.pick([0, 0, 1, 2, 127, 128, 254, 255, 255]),
      ),
    ),
  identity: (random) => random.pick(IDENTITIES),
  unknown: (random) => random.pick([undefined, 1, "payload", {}]),
};

/** Everyday values, since one awkward value can turn a whole array away from a fast path. */
export const TAME: Makers = {
  ...AWKWARD,
  string: (random) =>
    random.pick(["", "item", "Item ", "https://example.com/a/", "1.2."]) +
    random.below(10 ** random.below(5)),
  number: (random) => (random.below(2000) - 1000) / 10,
  int: (random) => random.below(2 ** random.below(31)) - 3,
  bigint: (random) => BigInt(random.below(1000) - 500),
  date: (random) => new Date(1.7e12 + random.below(1e9)),
};

/** Below this many levels, lists are empty and optional values missing, so recursion ends. */
const MAX_DEPTH = 5;

export class Values {
  constructor(
    private readonly random: Random,
    private readonly makers: Makers = AWKWARD,
  ) {}

  /** `count` records, most of them near an earlier one. */
  family(record: RecordType, count: number): Row[] {
    const rows = [this.fresh(record, 0)];
    while (rows.length < count) {
      rows.push(
        this.random.oneIn(5)
          ? this.fresh(record, 0)
          : this.near(record, this.random.pick(rows), 0),
      );
    }
    return rows as Row[];
  }

  private fresh(type: Type, depth: number): unknown {
    const { random } = this;
    const inner = (of: Type) => this.fresh(of, depth + 1);
    const some = <T>(make: () => T) =>
      random.list(0, depth < MAX_DEPTH ? 3 : 0, make);
    switch (type.kind) {
      case "enum":
        return random.pick(type.values);
      case "record":
        return this.row(type, inner);
      case "union": {
        const [tag, variant] = random.pick(type.variants);
        return { ...this.row(variant, inner), [type.tag]: tag };
      }
      case "optional":
        return depth >= MAX_DEPTH || random.oneIn(3)
          ? this.missing()
          : this.fresh(type.of, depth);
      case "list":
        return some(() => inner(type.of));
      case "tuple":
        return type.of.map(inner);
      case "set":
        return new Set(some(() => inner(type.of)));
      case "map":
        return new Map(some(() => [inner(type.key), inner(type.value)]));
      default:
        return this.makers[type.kind](random);
    }
  }

  /** A new value that is equal to the given one, or differs in a few places. */
  private near(type: Type, value: unknown, depth: number): unknown {
    const { random } = this;
    if (depth > 0 && random.oneIn(8)) return this.fresh(type, depth);
    if (isMissing(value)) return this.missing();
    const inner = (of: Type, item: unknown) => this.near(of, item, depth + 1);
    const items = <T>(all: Iterable<T>) => this.resized([...all]);
    const row = (record: RecordType) =>
      this.row(record, (of, name) => inner(of, (value as Row)[name]));
    switch (type.kind) {
      case "record":
        return row(type);
      case "union": {
        const tag = (value as Row)[type.tag];
        return {
          ...row(new Map(type.variants).get(tag as string) as RecordType),
          [type.tag]: tag,
        };
      }
      case "optional":
        return this.near(type.of, value, depth);
      case "list":
        return items(value as unknown[]).map((item) => inner(type.of, item));
      case "tuple":
        return type.of.map((of, i) => inner(of, (value as unknown[])[i]));
      case "set":
        return new Set(
          random
            .shuffled(items(value as Set<unknown>))
            .map((item) => inner(type.of, item)),
        );
      case "map":
        return new Map(
          random
            .shuffled(items(value as Map<unknown, unknown>))
            .map(([key, item]) => [
              inner(type.key, key),
              inner(type.value, item),
            ]),
        );
      case "bytes":
        // A view into a larger buffer, as Node's `Buffer` often is.
        return Uint8Array.from([7, ...items(value as Uint8Array), 7]).subarray(
          1,
          -1,
        );
      case "date":
        return new Date(value as Date);
      case "string":
        if (random.below(3) > 0) return value;
        return this.makers === TAME
          ? (value as string).toUpperCase()
          : nearbyText(random, value as string);
      default:
        return value === 0 ? -value : value;
    }
  }

  /** Sometimes without its last item, and sometimes with an item repeated. */
  private resized<T>(items: T[]): T[] {
    if (items.length === 0 || !this.random.oneIn(4)) return items;
    return this.random.oneIn(2)
      ? items.slice(0, -1)
      : [...items, this.random.pick(items)];
  }

  private missing(): null | undefined {
    return this.random.pick([null, undefined]);
  }

  private row(
    record: RecordType,
    make: (type: Type, name: string) => unknown,
  ): Row {
    return Object.fromEntries(
      [...record.fields]
        .map(([name, type]) => [name, make(type, name)])
        .filter(([, value]) => value !== undefined || this.random.oneIn(2)),
    ) as Row;
  }
}
