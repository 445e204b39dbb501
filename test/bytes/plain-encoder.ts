/** Format version 1 as docs/byte-keys.md specifies it, sharing no code with the product. */
import { isDeepStrictEqual } from "node:util";
import { sortedDistinct } from "../reference/basics.js";
import {
  codePoints,
  lowerAscii,
  readDecimal,
  readInstant,
  readVersion,
} from "../reference/collations.js";
import { fold } from "../reference/folding.js";
import {
  entryType,
  isMissing,
  required,
  type Style,
  termsOf,
  termType,
  termValue,
  valueOrder,
} from "../reference/order.js";
import type {
  Collation,
  RecordType,
  Row,
  Term,
  Type,
} from "../reference/schema.js";

type Bytes = number[];

const inverted = (bytes: Bytes) => bytes.map((byte) => 0xff - byte);

function unsigned(value: bigint): Bytes {
  return value === 0n ? [] : [...unsigned(value >> 8n), Number(value & 0xffn)];
}

function count(n: number): Bytes {
  const bytes = unsigned(BigInt(n));
  return n < 240 ? [n + 1] : [0xf0 + bytes.length, ...bytes];
}

function number(value: number): Bytes {
  if (Number.isNaN(value)) return [0xff, 0xf8, 0, 0, 0, 0, 0, 0];
  const buffer = Buffer.alloc(8);
  buffer.writeDoubleBE(value === 0 ? 0 : value);
  const [first = 0, ...rest] = buffer;
  return value < 0 ? inverted([first, ...rest]) : [first + 0x80, ...rest];
}

function int(value: number): Bytes {
  if (value < -(2 ** 47)) return [0x78, ...number(value)];
  if (value >= 2 ** 47 || Number.isNaN(value)) return [0x87, ...number(value)];
  const whole = Number.isInteger(value);
  const d = BigInt(Math.floor(value)) * 2n + (whole ? 0n : 1n);
  const tagged = (bytes: Bytes) => [0x80 + bytes.length, ...bytes];
  return [
    ...(d < 0n ? inverted(tagged(unsigned(-1n - d))) : tagged(unsigned(d))),
    ...(whole ? [] : number(value)),
  ];
}

function bigint(value: bigint): Bytes {
  const counted = (bytes: Bytes) => [...count(bytes.length), ...bytes];
  return value < 0n
    ? [1, ...inverted(counted(unsigned(-value)))]
    : [2, ...counted(unsigned(value))];
}

function symbol(s: number): Bytes {
  const six = (shift: number) => 0x80 + ((s >> shift) % 64);
  if (s <= 2) return [2, s + 1];
  if (s < 0x80) return [s];
  if (s < 0x800) return [0xc0 + (s >> 6), six(0)];
  if (s < 0x10000) return [0xe0 + (s >> 12), six(6), six(0)];
  return [0xf0 + (s >> 18), six(12), six(6), six(0)];
}

const symbols = (all: number[]) => [...all.flatMap(symbol), 1];
const text = (value: string) => symbols(codePoints(value));
const units = (value: string) =>
  symbols(value.split("").map((unit) => unit.charCodeAt(0)));

function sized(run: string): string {
  const digits = run.replace(/^0+/, "");
  return (
    "9".repeat(Math.floor(digits.length / 9)) + (digits.length % 9) + digits
  );
}

function natural(value: string): Bytes {
  const ties = [...value.matchAll(/[0-9]+/g)].map((run) => {
    const zeros = run[0].replace(/[1-9].*/, "");
    return (
      zeros + (value.charCodeAt(run.index + zeros.length) > 0x30 ? "1" : "/")
    );
  });
  return [
    ...text(value.replace(/[0-9]+/g, sized)),
    ...codePoints(ties.join("")),
  ];
}

function semver(value: string): Bytes {
  const version = readVersion(value);
  if (!version) return text(`<${value}`);
  const identifiers = [...version.core, ...version.prerelease].map((part) =>
    /^[0-9]+$/.test(part) ? sized(part) : `:${part} `,
  );
  return text(
    identifiers.join("") + (version.prerelease.length > 0 ? "" : ";"),
  );
}

const complement = (digits: string) =>
  digits.replace(/\d/g, (digit) => String(9 - Number(digit)));

function decimal(value: string): string {
  const { units, power = 0n } = readDecimal(value) ?? {};
  if (units === undefined) return `4${value}`;
  if (units === 0n) return "2";
  const digits = String(units).replace("-", "");
  const exponent = power + BigInt(digits.length);
  const magnitude =
    (exponent < 0n
      ? `0${complement(sized(String(-exponent)))}`
      : `1${sized(String(exponent))}`) + digits.replace(/0+$/, "");
  return units > 0n ? `3${magnitude}` : `1${complement(magnitude)}:`;
}

function instant(value: string): string {
  const moment = readInstant(value);
  if (!moment) return `2${value}`;
  const minutes = moment.minute - Date.parse("-000001-12-31T00:00Z") / 60_000;
  const places = Math.max(3, -Number(moment.power));
  const digits = String(
    moment.units * 10n ** (BigInt(places) + moment.power),
  ).padStart(places + 2, "0");
  return (
    String(1e15 + 61_000 * minutes + Number(digits.slice(0, 5))) +
    digits.slice(5).replace(/0+$/, "")
  );
}

const LOSSY: readonly Collation[] = [
  "nocase",
  "asciiNocase",
  "naturalNocase",
  "semver",
  "decimal",
  "instant",
];

export const isExact = (level: Collation) => !LOSSY.includes(level);

export function levelsOf({ collation = "codeunit" }: Style): Collation[] {
  return Array.isArray(collation) ? collation : [collation];
}

function collated(value: string, level: Collation): Bytes {
  if (level === "codeunit") return units(value);
  if (level === "codepoint") return text(value);
  if (level === "nocase") return text(fold(value));
  if (level === "asciiNocase") return text(lowerAscii(value));
  if (level === "natural") return natural(value);
  if (level === "naturalNocase") return natural(fold(value));
  if (level === "semver") return semver(value);
  if (level === "decimal") return text(decimal(value));
  if (level === "instant") return text(instant(value));
  if (level === "shortlex") return [...count(value.length), ...units(value)];
  const listed = codePoints((level as { alphabet: string }).alphabet);
  return symbols(
    codePoints(value).map((point) =>
      listed.includes(point) ? listed.indexOf(point) : listed.length + point,
    ),
  );
}

function string(value: string, style: Style): Bytes {
  const normal = style.normalize ? value.normalize(style.normalize) : value;
  const bytes: Bytes = [];
  for (const level of levelsOf(style)) {
    bytes.push(...collated(normal, level));
    if (isExact(level)) break;
  }
  return bytes;
}

function encodeValue(type: Type, value: never, style: Style): Bytes {
  const shortlex = style.collation === "shortlex";
  const inner = (of: Type, item: unknown) =>
    encodeValue(of, item as never, style);
  const list = (of: Type, items: unknown[]) =>
    shortlex
      ? [...count(items.length), ...items.flatMap((item) => inner(of, item))]
      : [...items.flatMap((item) => [2, ...inner(of, item)]), 1];
  const set = (of: Type) =>
    list(of, sortedDistinct(value, valueOrder(of, style)));

  switch (type.kind) {
    case "string":
      return string(value, style);
    case "number":
      return number(value);
    case "int":
    case "date":
      return int(Number(value));
    case "bigint":
      return bigint(value);
    case "boolean":
      return [value ? 2 : 1];
    case "bytes": {
      const bytes = [...(value as Uint8Array)];
      const escaped = (byte: number) =>
        byte <= 2 ? [2, byte + 1] : byte >= 0xfe ? [0xfe, byte - 0xfd] : [byte];
      return shortlex
        ? [...count(bytes.length), ...bytes]
        : [...bytes.flatMap(escaped), 1];
    }
    case "enum":
      return count(type.values.indexOf(value));
    case "record":
      return encodeTerms(type, termsOf(type), value);
    case "union": {
      const index = type.variants.findIndex(([tag]) => tag === value[type.tag]);
      return [
        ...count(index),
        ...inner(type.variants[index]?.[1] as RecordType, value),
      ];
    }
    case "optional":
      return isMissing(value) ? [3] : [2, ...inner(type.of, value)];
    case "tuple":
      return type.of.flatMap((of, i) => inner(of, value[i]));
    case "list":
      return list(type.of, value);
    case "set":
      return set(type.of);
    case "map":
      return set(entryType(type.key, type.value));
    default:
      throw new Error(`The format has no ${type.kind}.`);
  }
}

export function encodeTerms(
  record: RecordType,
  terms: readonly Term[],
  row: Row,
): Bytes {
  return terms.flatMap((term) => {
    const type = termType(record, term);
    const value = termValue(row, term);
    if (isMissing(value)) return [term.nulls === "first" ? 1 : 3];
    const bytes = encodeValue(required(type), value as never, term);
    return [
      ...(type.kind === "optional" ? [2] : []),
      ...(term.direction === "desc" ? inverted(bytes) : bytes),
    ];
  });
}

/** The terms that are written: a named ordering leaves out those of the key that it settles. */
export function storedTerms(
  record: RecordType,
  label?: string,
): readonly Term[] {
  const own =
    label === undefined ? [] : (record.orderings.get(label)?.by ?? []);
  return termsOf(record, label).filter(
    (term, i) =>
      i < own.length || !own.some((earlier) => settles(earlier, term)),
  );
}

function settles(own: Term, key: Term): boolean {
  if (!isDeepStrictEqual(own.path, key.path) || own.via !== key.via)
    return false;
  const sameForm = own.normalize === key.normalize;
  if (levelsOf(own).some(isExact))
    return sameForm || own.normalize === undefined;
  const covers = (level: Collation, other: Collation) =>
    level === other ||
    ((other === "nocase" || other === "naturalNocase") &&
      /nocase/i.test(String(level)));
  return (
    sameForm &&
    levelsOf(key).every((other) =>
      levelsOf(own).some((level) => covers(level, other)),
    )
  );
}
