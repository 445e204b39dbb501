import { foldAscii } from "../text/ascii-nocase.js";
import { writeFolded } from "./text.js";

export function writeAsciiNocase(
  bytes: Uint8Array,
  at: number,
  text: string,
): number {
  return writeFolded(bytes, at, text, foldAscii);
}
