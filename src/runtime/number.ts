/**
 * Numbers: `-0` equals `0`, and all NaNs are equal and above `Infinity`. The `Int`
 * functions follow the same rules, apart so that the engine can keep them to integers.
 */
import type { Sign } from "./compare.js";
import { mix } from "./hash.js";

export function compareNumber(a: number, b: number): Sign {
  return a < b ? -1 : a > b ? 1 : a === b ? 0 : compareNaN(a, b);
}

export function compareInt(a: number, b: number): Sign {
  return a === b ? 0 : a < b ? -1 : a > b ? 1 : compareNaN(a, b);
}

function compareNaN(a: number, b: number): Sign {
  return !Number.isNaN(a) ? -1 : Number.isNaN(b) ? 0 : 1;
}

export function equalsNumber(a: number, b: number): boolean {
  return a === b || (Number.isNaN(a) && Number.isNaN(b));
}

export function equalsInt(a: number, b: number): boolean {
  return a === b || (Number.isNaN(a) && Number.isNaN(b));
}

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

export function mixNumber(hash: number, value: number): number {
  if (Number.isNaN(value)) return mix(hash, 0x7ff80000);
  // Adding zero turns -0 into 0.
  bits.setFloat64(0, value + 0, true);
  return mix(mix(hash, bits.getInt32(0, true)), bits.getInt32(4, true));
}

export function mixInt(hash: number, value: number): number {
  return (value | 0) === value ? mix(hash, value) : mixNumber(hash, value);
}
