import type { Sign } from "./compare.js";
import { mix } from "./hash.js";
import { mixNumber } from "./number.js";
import { mixText } from "./text/codeunit.js";

export function compareBigint(a: bigint, b: bigint): Sign {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function mixBigint(hash: number, value: bigint): number {
  const nearest = Number(value);
  // The 53 high bits and the 32 low ones are all the bits of a value this small.
  return Math.abs(nearest) < 2 ** 84
    ? mix(mixNumber(hash, nearest), Number(BigInt.asIntN(32, value)))
    : mixText(hash, value.toString(16));
}
