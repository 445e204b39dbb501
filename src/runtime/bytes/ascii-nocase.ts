import { foldAscii } from "../text/ascii-nocase.js";
import { writeCodepoints } from "./text.js";

export function writeAsciiNocase(
  bytes: Uint8Array,
  at: number,
  text: string,
): number {
  return writeCodepoints(bytes, at, foldAscii(text));
}
