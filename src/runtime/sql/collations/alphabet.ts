import { writeRanked } from "../../bytes/alphabet.js";
import { alphabetOrder } from "../../text/alphabet.js";
import { sqlDigest } from "../cell.js";
import {
  byPostgresFunction,
  bySqliteFunction,
  type SqlCollation,
} from "../form.js";
import { returnMapped } from "./mapped.js";

export function sqlAlphabet(alphabet: string): SqlCollation {
  const name = `keygen_alphabet_${sqlDigest(alphabet)}_v1`;
  const order = alphabetOrder(alphabet);
  return {
    // A listed character becomes the least that text can hold, and then its place.
    postgres: byPostgresFunction(name, () => {
      const listed = alphabet.match(/[^\0\p{Cs}]/gu) ?? [];
      const width = listed.length.toString(36).length;
      const table: Record<string, string> = { "\x01": "\x01~" };
      listed.forEach((character, i) => {
        table[character] = `\x01${i.toString(36).padStart(width, "0")}`;
      });
      return returnMapped(table);
    }),
    sqlite: bySqliteFunction(name, (bytes, at, text) =>
      writeRanked(bytes, at, text, order),
    ),
  };
}
