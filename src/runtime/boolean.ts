import type { Sign } from "./compare.js";
import { mix } from "./hash.js";

export function compareBoolean(a: boolean, b: boolean): Sign {
  return a === b ? 0 : a ? 1 : -1;
}

export function mixBoolean(hash: number, value: boolean): number {
  return mix(hash, value ? 1 : 0);
}
