/** Unicode normalization, by the host's tables. ASCII is already in every form. */
import { isAscii } from "./units.js";

export function toNfc(text: string): string {
  return isAscii(text) ? text : text.normalize("NFC");
}

export function toNfkc(text: string): string {
  return isAscii(text) ? text : text.normalize("NFKC");
}
