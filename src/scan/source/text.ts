/** Source files as editors and tsc read them, and back to the same bytes. */
import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";

export interface SourceText {
  /** Without the byte-order mark, which is no part of the first line. */
  readonly text: string;
  encode(text: string): Buffer;
}

export function readSource(file: string): SourceText {
  const bytes = readFileSync(file);
  const [mark = ""] =
    /^(fffe|feff|efbbbf)/.exec(bytes.toString("hex", 0, 3)) ?? [];
  const head = bytes.subarray(0, mark.length / 2);
  // Latin-1 gives back every byte of any other code page.
  const encoding =
    head.length === 2 ? "utf16le" : isUtf8(bytes) ? "utf8" : "latin1";
  const inOrder = (units: Buffer): Buffer =>
    mark === "feff" ? Buffer.from(units).swap16() : units;
  return {
    text: inOrder(bytes.subarray(head.length)).toString(encoding),
    encode: (text) =>
      Buffer.concat([head, inOrder(Buffer.from(text, encoding))]),
  };
}
