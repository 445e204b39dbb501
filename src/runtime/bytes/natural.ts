/**
 * Byte keys under `natural`: the text with each run of digits by value, then what
 * breaks ties. Texts that tie differ only in leading zeros, so that is each run's
 * zeros, and a mark for whether the character after them is above or below `0`.
 */
import { digitsEnd, isDigit, ZERO, zerosEnd } from "../text/digits.js";
import { writeDigits } from "./digits.js";
import { readByte, type Reader } from "./reader.js";
import { END, readText, writeSymbol } from "./text.js";

export function writeNatural(
  bytes: Uint8Array,
  at: number,
  text: string,
): number {
  for (let i = 0; i < text.length;) {
    const point = text.codePointAt(i) as number;
    if (isDigit(point)) {
      const start = zerosEnd(text, i);
      i = digitsEnd(text, start);
      at = writeDigits(bytes, at, text, start, i);
    } else {
      i += point > 0xffff ? 2 : 1;
      at = writeSymbol(bytes, at, point);
    }
  }
  bytes[at++] = END;
  for (let i = 0; i < text.length; i++) {
    if (!isDigit(text.charCodeAt(i))) continue;
    for (const start = zerosEnd(text, i); i < start; i++) bytes[at++] = ZERO;
    const above = i < text.length && text.charCodeAt(i) > ZERO;
    bytes[at++] = above ? ZERO + 1 : ZERO - 1;
    i = digitsEnd(text, i);
  }
  return at;
}

export function readNatural(reader: Reader): string {
  return readText(reader).replace(/9*\d(\d*)/g, (_, digits: string) => {
    let zeros = 0;
    while (readByte(reader) === ZERO) zeros++;
    return "0".repeat(zeros) + digits;
  });
}
