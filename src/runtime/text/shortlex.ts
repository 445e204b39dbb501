/** `shortlex`: fewer code units first, then by code unit. */
import type { Sign } from "../compare.js";

export function compareShortlex(a: string, b: string): Sign {
  if (a.length !== b.length) return a.length < b.length ? -1 : 1;
  return a === b ? 0 : a < b ? -1 : 1;
}

export function shortlexSortKey(text: string): string {
  const { length } = text;
  return length < 0xff
    ? String.fromCharCode(length) + text
    : String.fromCharCode(0xff, length >>> 16, length & 0xffff) + text;
}
