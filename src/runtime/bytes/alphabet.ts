import type { AlphabetOrder } from "../text/alphabet.js";
import type { Reader } from "./reader.js";
import { END, readText, writeSymbol } from "./text.js";
import { writeByte } from "./writer.js";

export function writeRanked(
  bytes: Uint8Array,
  at: number,
  text: string,
  order: AlphabetOrder,
): number {
  for (const character of text) {
    at = writeSymbol(bytes, at, order.rank(character.codePointAt(0) as number));
  }
  return writeByte(bytes, at, END);
}

export function readRanked(reader: Reader, order: AlphabetOrder): string {
  return readText(reader, order.codePointOf);
}
