/** Byte keys under `semver`. They are valid text, so a later level can be read after them. */
import { parseSemver } from "../text/semver.js";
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
  const version = parseSemver(text);
  if (version === undefined) {
    return writeCodepoints(bytes, writeByte(bytes, at, INVALID_BYTE), text);
  }
  for (const part of [...version.core, ...version.prerelease]) {
    if (/\D/.test(part)) {
      bytes[at++] = WORD_BYTE;
      for (let i = 0; i < part.length; i++) bytes[at++] = part.charCodeAt(i);
      bytes[at++] = WORD_END;
    } else {
      at = writeDigits(bytes, at, part, part === "0" ? 1 : 0, part.length);
    }
  }
  if (version.prerelease.length === 0) bytes[at++] = RELEASE_BYTE;
  return writeByte(bytes, at, END);
}
