/** Byte keys under `semver`. They are valid text, so a later level can be read after them. */
import { semverIdentifiers } from "../text/semver.js";
import { writeDigits } from "./digits.js";
import { END, writeCodepoints } from "./text.js";
import { writeByte } from "./writer.js";

/** Each of these is above the digit that begins a number. */
const WORD_BYTE = 0x3a;
const RELEASE_BYTE = 0x3b;
const INVALID_BYTE = 0x3c;

/** Below every character of a word. */
const WORD_END = 0x20;

export function writeSemver(
  bytes: Uint8Array,
  at: number,
  text: string,
): number {
  const parts = semverIdentifiers(text);
  if (parts === undefined) {
    return writeCodepoints(bytes, writeByte(bytes, at, INVALID_BYTE), text);
  }
  for (const part of parts) {
    if (/\D/.test(part)) {
      bytes[at++] = WORD_BYTE;
      for (let i = 0; i < part.length; i++) bytes[at++] = part.charCodeAt(i);
      bytes[at++] = WORD_END;
    } else {
      at = writeDigits(bytes, at, part, part === "0" ? 1 : 0, part.length);
    }
  }
  if (parts.length === 3) bytes[at++] = RELEASE_BYTE;
  return writeByte(bytes, at, END);
}
