/** Byte keys of text that spells a value. They are valid text, so a later level can be read after them. */
import { canonicalDecimal } from "../text/decimal.js";
import { canonicalInstant } from "../text/instant.js";
import { writeCodepoints } from "./text.js";

export function writeDecimal(
  bytes: Uint8Array,
  at: number,
  text: string,
): number {
  return writeCodepoints(bytes, at, canonicalDecimal(text));
}

export function writeInstant(
  bytes: Uint8Array,
  at: number,
  text: string,
): number {
  return writeCodepoints(bytes, at, canonicalInstant(text));
}
