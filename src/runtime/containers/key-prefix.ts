/** A key prefix is a number that never contradicts the order, and is never NaN. Rounding can only add ties. */
import type { WritePrefix } from "../sort/text-prefix.js";

export function prefixOfNumber(value: number): number {
  return Number.isNaN(value) ? Infinity : value;
}

/** Reverses the order of numbers, in which NaN is the greatest. Infinite results may stand for several values. */
export function reversed(value: number): number {
  return Number.isNaN(value) ? -Infinity : 0 - value;
}

const LEADING_BUFFER = /* @__PURE__ */ new ArrayBuffer(8);
const LEADING = /* @__PURE__ */ new Uint8Array(LEADING_BUFFER);
const LEADING_WORDS = /* @__PURE__ */ new DataView(LEADING_BUFFER);

/** The first six bytes by which a sort orders the string. */
export function prefixOfText(text: string, write: WritePrefix): number {
  LEADING_WORDS.setFloat64(0, 0);
  write(text, LEADING, 0, 6);
  return LEADING_WORDS.getUint32(0) * 0x10000 + LEADING_WORDS.getUint16(4);
}

/**
 * For keys of small integers, which get prefixes that are whole only where they are
 * exact. This adds a field with `range` values around zero to the `span` of those
 * after it. Any other value lands half a step from its neighbours.
 */
export function packField(
  value: number,
  range: number,
  rest: number,
  span: number,
): number {
  const half = range / 2;
  if ((value | 0) === value && value >= -half && value < half)
    return (value + half) * span + rest;
  return (
    (value < -half ? 0 : value < half ? Math.floor(value) + half + 1 : range) *
      span -
    0.5
  );
}

/** The same for the first field, which may be of any size. */
export function packFirst(value: number, rest: number, span: number): number {
  if ((value | 0) === value) return value * span + rest;
  const whole = Math.floor(value);
  const place = whole === value ? value + (rest + 0.5) / span : whole + 1;
  return prefixOfNumber(place) * span - 0.5;
}

/** Whether keys with this packed prefix are all equal. */
export function isExactPrefix(prefix: number): boolean {
  return Math.floor(prefix) === prefix && Math.abs(prefix) < 2 ** 51;
}
