import { foldCase } from "../text/nocase.js";
import { writeNatural } from "./natural.js";

export function writeNaturalNocase(
  bytes: Uint8Array,
  at: number,
  text: string,
): number {
  return writeNatural(bytes, at, foldCase(text));
}
