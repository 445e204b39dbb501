import type { Reader } from "./reader.js";
import { readText, sized, writeCodepoints } from "./text.js";

/** The text with each run of digits as `0` and its value, then the text itself to break ties. */
export function writeNatural(
  bytes: Uint8Array,
  at: number,
  text: string,
): number {
  const byValue = text.replace(/\d+/g, (digits) => `0${sized(digits)}`);
  return writeCodepoints(bytes, writeCodepoints(bytes, at, byValue), text);
}

export function readNatural(reader: Reader): string {
  readText(reader);
  return readText(reader);
}
