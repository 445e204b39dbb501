/** `codeunit`: UTF-16 code units, as `<` orders them. */
import type { Sign } from "../compare.js";
import { mix } from "../hash.js";

export function compareCodeunit(a: string, b: string): Sign {
  return a === b ? 0 : a < b ? -1 : 1;
}

/** Takes in the length, which keeps neighbouring fields apart, then two code units a step. */
export function mixText(hash: number, text: string): number {
  const last = text.length - 1;
  let mixed = mix(hash, text.length);
  let i = 0;
  for (; i < last; i += 2) {
    mixed = mix(mixed, text.charCodeAt(i) | (text.charCodeAt(i + 1) << 16));
  }
  return i === last ? mix(mixed, text.charCodeAt(i)) : mixed;
}
