import { foldCase } from "../text/nocase.js";
import { writeFolded } from "./text.js";

export function writeNocase(
  bytes: Uint8Array,
  at: number,
  text: string,
): number {
  return writeFolded(bytes, at, text, foldCase);
}
