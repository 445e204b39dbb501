import { writeRanked } from "../../bytes/alphabet.js";
import { alphabetOrder } from "../../text/alphabet.js";
import { sqlDigest } from "../cell.js";
import type { SqlCollation } from "../form.js";
import { byFunction, returnMapped } from "./functions.js";

export function sqlAlphabet(alphabet: string): SqlCollation {
  const order = alphabetOrder(alphabet);
  // A listed character becomes the least that text can hold, and then its place.
  const body = (): string => {
    const listed = alphabet.match(/[^\0\p{Cs}]/gu) ?? [];
    const width = listed.length.toString(36).length;
    const table: Record<string, string> = { "\x01": "\x01~" };
    listed.forEach((character, i) => {
      table[character] = `\x01${i.toString(36).padStart(width, "0")}`;
    });
    return returnMapped(table);
  };
  return byFunction({
    label: "alphabet",
    name: `keygen_alphabet_${sqlDigest(alphabet)}_v1`,
    write: (bytes, at, text) => writeRanked(bytes, at, text, order),
    body,
  });
}
