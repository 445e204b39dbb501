/** Strings, numbers and the other values that hold nothing inside. */
import { pick, type Choose } from "../choices.js";
import {
  ascending,
  type Collation,
  complete,
  isMissing,
  type Shape,
  underlying,
} from "./shape.js";

/** Splits at spaces, which keeps tables of samples short. */
export function words(text: string): string[] {
  return text.split(" ");
}

export const codeunit: Collation = {
  compare: ascending,
  // Each pair of collations disagrees about some two of these.
  samples: [
    "",
    ...words("a b A B ab aa _ 9 10 ss \u00df \u00e9 e\u0301 \u00c9 \0 a\0"),
    ...words("\uff04 \u{1f600} \ud83d 1.0.0 1.0.0-a"),
    "a long shared prefix, then 1",
    "a long shared prefix, then 2",
  ],
};

export const string: Shape<string> = {
  plainest: () => "",
  samples: ({ collation }) => [...collation.samples],
  vary(text, choose, { collation }) {
    const sample = pick(collation.samples, choose);
    const edits = [
      () => sample,
      () => text + sample,
      () => text.slice(0, -1),
      () => text.toUpperCase(),
      () => text.toLowerCase(),
      () => text.normalize(pick(["NFD", "NFC"], choose)),
      () => text + String.fromCharCode(choose(0x80)),
      () => text + String.fromCharCode(choose(0x500)),
    ];
    return pick(edits, choose)();
  },
  compare: (a, b, collation) => Math.sign(collation.compare(a, b)),
};

/** Whether any text is a value of the shape, as it is not of an enum. */
export function isText(shape: Shape): boolean {
  const present = underlying(shape);
  return present.plainest() === "" && present.stranger === undefined;
}

/** A shape with a fixed list of samples, the first being the plainest. */
export function scalar<T>(
  samples: readonly T[],
  compare: (a: T, b: T) => number,
  near?: (value: T, choose: Choose) => T,
): Shape<T> {
  return {
    plainest: () => samples[0] as T,
    samples: () => [...samples],
    vary: (value, choose) =>
      near && choose(2) === 1 ? near(value, choose) : pick(samples, choose),
    compare,
  };
}

function compareNumbers(a: number, b: number): number {
  return ascending(Number.isNaN(a), Number.isNaN(b)) || ascending(a, b);
}

/** A step of any size up to 2^40, either way. */
function step(choose: Choose): number {
  return (choose(7) - 3) * 2 ** choose(40);
}

/** A NaN whose bits differ from the usual one's. */
const OTHER_NAN = new Float64Array(new Int32Array([-1, -1]).buffer)[0] ?? NaN;

const NUMBERS = [
  ...[0, 1, -1, 2, 10, -0, 0.5, -0.5, NaN, OTHER_NAN, Infinity, -Infinity],
  ...[
    255,
    256,
    2 ** 31,
    -(2 ** 31),
    2 ** 32,
    2 ** 32 + 1,
    2 ** 53,
    1 - 2 ** 53,
  ],
  ...[1 + Number.EPSILON, Number.MIN_VALUE, Number.MAX_VALUE],
];

/** @param parts Into how many a step of 1 is cut. */
function numeric(parts: number): Shape<number> {
  return scalar(
    NUMBERS,
    compareNumbers,
    (n, choose) => n + step(choose) / parts,
  );
}

export const number = numeric(1000);

/** Has the samples of `number`, since it must order any of them. */
export const int = numeric(1);

export const bigint = scalar(
  [
    ...[0n, 1n, -1n, 2n, 10n, 255n, 256n, -256n, 2n ** 53n, 2n ** 53n + 1n],
    ...[2n ** 64n, -(2n ** 64n), 2n ** 2100n, 2n ** 2100n + 1n, -(2n ** 2100n)],
  ],
  ascending,
  (n, choose) => n + BigInt(step(choose)) ** BigInt(1 + choose(3)),
);

export const boolean = scalar([false, true], ascending);

export const date = scalar(
  [0, 1, -1, 0, 1000, 2 ** 32, 1.7e12, 8.64e15, -8.64e15, NaN, NaN].map(
    (time) => new Date(time),
  ),
  (a, b) => compareNumbers(a.getTime(), b.getTime()),
  (value, choose) => new Date(value.getTime() + step(choose)),
);

/** An enum: the values, ascending. */
export function oneOf(...values: (string | number)[]): Shape<string | number> {
  const rank = (value: string | number): number => {
    if (values.includes(value)) return values.indexOf(value);
    throw new TypeError(`${String(value)} is not in the enum.`);
  };
  const compare = (a: string | number, b: string | number): number =>
    ascending(rank(a), rank(b));
  return { ...scalar(values, compare), stranger: `not ${values.join()}` };
}

/** Payload of any type. */
export const unknown = scalar<unknown>([0, "a", { a: [1] }], () => 0);

/** Inside a collection, a missing value is the greatest. A term places its own. */
export function optional(
  present: Shape,
  missing: readonly unknown[] = [null, undefined],
): Shape {
  return {
    present,
    missing,
    plainest: () => missing[0],
    complete: (value) => complete(present, value),
    samples: (sampling) => [...missing, ...present.samples(sampling)],
    vary: (value, choose, sampling) =>
      choose(5) === 0
        ? pick(missing, choose)
        : present.vary(value ?? present.plainest(), choose, sampling),
    compare: (a, b, collation) =>
      isMissing(a) || isMissing(b)
        ? ascending(isMissing(a), isMissing(b))
        : present.compare(a, b, collation),
  };
}

/** Text in the formats that a `via` function most often parses. */
export const FORMATTED = [
  "#000000 #ff0000 #FF0000 #00ff00 #09ffff #1a0000 #f00 #ff000080 red 1 1.5 -1 12px $1.50 true",
  "2020-01-02 2021-12-31 2020-01-02T03:04:05Z 12:30 09:05 1.2.3 10.0.0.2 9.0.0.10",
  "https://example.com/a https://example.org/b a@example.com B@example.org",
  '/a/b.txt a/c.md 1,2 2,1 [1] {"a":1} 123e4567-e89b-12d3-a456-426614174000',
].flatMap(words);
