/** What must hold of an ordering's byte keys, on any rows. */
import { fail } from "../differential/checks.js";
import type { Subject } from "../differential/generated.js";
import { isMissing, required, rowOrder, termType } from "../reference/order.js";
import type { Random } from "../reference/random.js";
import type { RecordType, Row, Term, Type } from "../reference/schema.js";
import { partsOf } from "../reference/spell.js";
import {
  encodeTerms,
  isExact,
  levelsOf,
  storedTerms,
} from "./plain-encoder.js";

export const hex = (bytes: Iterable<number>) =>
  Buffer.from([...bytes]).toString("hex");

/** Whether anything that the terms reach loses information. */
function isLossy(
  record: RecordType,
  terms: readonly Term[],
  seen = new Set<Type>(),
): boolean {
  const loses = (type: Type, term: Term): boolean => {
    if (type.kind === "string")
      return term.normalize !== undefined || !levelsOf(term).some(isExact);
    if (type.kind !== "record")
      return partsOf(type).some((part) => loses(part, term));
    return !seen.has(type) && isLossy(type, storedTerms(type), seen.add(type));
  };
  return terms.some(
    (term) => term.via !== undefined || loses(termType(record, term), term),
  );
}

/** The format, the order and the way back. */
export function checkKeys(subject: Subject, rows: readonly Row[]): void {
  const { record, decode } = subject;
  const terms = storedTerms(record, subject.label);
  if (isLossy(record, terms) !== (decode === undefined)) {
    fail(subject, "decode should exist exactly if no term loses information");
  }
  const keys = rows.map((row) => ({ row, bytes: subject.encode(row) }));
  for (const [i, { row, bytes }] of keys.entries()) {
    const specified = hex(encodeTerms(record, terms, row));
    if (hex(bytes) !== specified)
      fail(
        subject,
        "the bytes are not as specified",
        row,
        hex(bytes),
        specified,
      );

    const target = new Uint8Array(bytes.length + 3).fill(0xaa);
    const end = subject.encodeInto(row, target, 1);
    if (end !== 1 + bytes.length || hex(target) !== `aa${specified}aaaa`) {
      fail(subject, "encodeInto writes other bytes", row, hex(target));
    }
    if (decode && subject.expected(decode(bytes), row) !== 0) {
      fail(subject, "decode gives another key", row, decode(bytes));
    }
    for (const other of keys.slice(0, i)) {
      if (
        Buffer.compare(bytes, other.bytes) !== subject.expected(row, other.row)
      ) {
        fail(subject, "the bytes sort the wrong way", row, other.row);
      }
    }
  }
}

/** The range of every prefix of a few rows holds the rows that tie on it, and no others. */
export function checkRanges(subject: Subject, rows: readonly Row[]): void {
  const { record } = subject;
  const terms = storedTerms(record, subject.label);
  const keys = rows.map((row) => ({ row, bytes: subject.encode(row) }));
  for (let length = 0; length <= terms.length; length++) {
    const paths = terms.slice(0, length).map(({ path }) => path);
    const next = terms[length]?.path ?? [""];
    const byPrefix = rowOrder(record, terms.slice(0, length));
    for (const row of rows.slice(0, 6)) {
      const prefix = prefixOf(record, row, paths) as Row;
      if (gives(prefix, next)) continue;
      const { gte, lt } = subject.range(prefix);
      for (const { row: other, bytes } of keys) {
        const side =
          Buffer.compare(bytes, gte) < 0
            ? -1
            : Buffer.compare(bytes, lt) < 0
              ? 0
              : 1;
        if (side !== byPrefix(other, row))
          fail(subject, "a range has the wrong bounds", prefix, other);
      }
    }
  }
}

/** The parts of a value that the paths lead to. In a prefix, `null` asks for a missing field. */
function prefixOf(
  type: Type,
  value: unknown,
  paths: readonly (readonly string[])[],
): unknown {
  const record = required(type);
  if (isMissing(value) || record.kind !== "record") return value ?? null;
  const whole = paths.some((path) => path.length === 0);
  return Object.fromEntries(
    [...record.fields].flatMap(([name, of]) => {
      const below = whole
        ? [[]]
        : paths
            .filter(([first]) => first === name)
            .map((path) => path.slice(1));
      return below.length > 0
        ? [[name, prefixOf(of, (value as Row)[name], below)]]
        : [];
    }),
  );
}

/** A prefix that is meant for some terms can happen to give the next one too. */
function gives(prefix: unknown, [name, ...rest]: readonly string[]): boolean {
  if (name === undefined || prefix === null) return true;
  return (
    Object.hasOwn(prefix as Row, name) && gives((prefix as Row)[name], rest)
  );
}

const SUSPECT_BYTES = [
  0, 1, 2, 3, 0x30, 0x39, 0x78, 0x7f, 0x80, 0x81, 0x87, 0xc0, 0xed, 0xf0, 0xf4,
  0xf6, 0xfd, 0xfe, 0xff,
];

/** Damaged keys either throw with an offset or are, byte for byte, the key that they decode to. */
export function checkDamage(
  subject: Subject,
  rows: readonly Row[],
  random: Random,
): void {
  const { record, decode } = subject;
  if (!decode) return;
  const terms = storedTerms(record, subject.label);
  const offsetOfFault = (bytes: number[]): number | undefined => {
    let key: Row;
    try {
      key = decode(Uint8Array.from(bytes));
    } catch (error) {
      const { name, message, offset } = error as Error & { offset: number };
      const placed =
        offset >= 0 &&
        offset <= bytes.length &&
        message.includes(`offset ${offset}`);
      if (name !== "KeyDecodeError" || !placed)
        fail(subject, "decode throws the wrong error", hex(bytes), error);
      return offset;
    }
    if (hex(encodeTerms(record, terms, key)) !== hex(bytes))
      fail(subject, "decode gives a wrong key", hex(bytes), key);
    return undefined;
  };
  const anyByte = () =>
    random.oneIn(3) ? random.below(256) : random.pick(SUSPECT_BYTES);

  for (const row of rows) {
    const bytes = [...subject.encode(row)];
    for (const length of [0, random.below(bytes.length), bytes.length - 1]) {
      if (offsetOfFault(bytes.slice(0, length)) !== length)
        fail(subject, `no fault at the cut, ${length}`, row);
    }
    if (offsetOfFault([...bytes, anyByte()]) !== bytes.length)
      fail(subject, "no fault at a trailing byte", row);
    for (let round = 0; round < 12; round++) {
      const damaged = [...bytes];
      damaged.splice(
        random.below(bytes.length),
        random.below(3),
        ...random.list(0, 2, anyByte),
      );
      offsetOfFault(damaged);
    }
    offsetOfFault(random.list(1, 12, anyByte));
  }
}
