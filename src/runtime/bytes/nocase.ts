import { foldCase } from "../text/nocase.js";
import { writeCodepoints } from "./text.js";

export function writeNocase(
  bytes: Uint8Array,
  at: number,
  text: string,
): number {
  return writeCodepoints(bytes, at, foldCase(text));
}
