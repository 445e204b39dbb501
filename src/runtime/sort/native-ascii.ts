/** Copies ASCII with the host's encoder, several times quicker than reading code units. */
import { encodeUtf8 } from "../text/utf8.js";

/** Runs of NULs, by length. */
const paddings = [""];

/**
 * Fills `target` with the texts from `first` on, each cut or padded to `width`.
 * Fails, leaving any bytes there, on text beyond ASCII.
 */
export function copyAscii(
  textAt: (place: number) => string,
  first: number,
  width: number,
  target: Uint8Array,
): boolean {
  while (paddings.length <= width) {
    paddings.push(String.fromCharCode(...new Uint8Array(paddings.length)));
  }
  let joined = "";
  for (let place = first; joined.length < target.length; place++) {
    const text = textAt(place);
    if (text.length >= width) joined += text.slice(0, width);
    else joined = joined + text + (paddings[width - text.length] as string);
  }
  // It all fits only if every unit takes one byte.
  return encodeUtf8(joined, target) >= 0;
}
