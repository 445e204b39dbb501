/** Bytes to text, for files as editors and shells really save them. */
import { attempt } from "./attempt.js";
import { SchemaError } from "./diagnostics.js";

/**
 * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and makes
 * every line end `\n`. A legacy code page cannot be told from its neighbours,
 * so it is refused, not guessed at.
 */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = detectEncoding(bytes);
  const decode = (length: number, stream: boolean): string | undefined =>
    attempt(() =>
      decodeAs(encoding, bytes.subarray(0, length), stream)
        .replace(/^\uFEFF+/, "")
        .replace(/\r\n?/g, "\n"),
    );
  const text = decode(bytes.length, false);
  if (text !== undefined) return text;

  // The longest prefix that decodes ends just before the first bad character.
  let [good, bad] = [0, bytes.length + 1];
  while (bad - good > 1) {
    const middle = (good + bad) >>> 1;
    if (decode(middle, true) === undefined) bad = middle;
    else good = middle;
  }
  throw undecodable(file, bytes, encoding, decode(good, true) ?? "");
}

type Encoding = "utf-8" | `utf-${16 | 32}${"le" | "be"}`;

function detectEncoding(bytes: Uint8Array): Encoding {
  const [a, b, c, d] = bytes;
  if (a === 0 && b === 0) return "utf-32be";
  if (c === 0 && d === 0) return "utf-32le";
  if (a === 0xff && b === 0xfe) return "utf-16le";
  if (a === 0xfe && b === 0xff) return "utf-16be";
  // A schema is largely ASCII, which UTF-16 pads with zero bytes on one side.
  const sample = bytes.subarray(0, 4096);
  const zeros = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) * 10 <= sample.length) return "utf-8";
  return odd > even ? "utf-16le" : "utf-16be";
}

/** Throws on bad input. With `stream`, an unfinished last character is dropped. */
function decodeAs(
  encoding: Encoding,
  bytes: Uint8Array,
  stream: boolean,
): string {
  if (!encoding.startsWith("utf-32")) {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream });
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const length = (stream ? Math.floor : Math.ceil)(bytes.length / 4);
  return Array.from({ length }, (_, index) =>
    String.fromCodePoint(view.getUint32(index * 4, encoding === "utf-32le")),
  ).join("");
}

function undecodable(
  file: string,
  bytes: Uint8Array,
  encoding: Encoding,
  before: string,
): SchemaError {
  const lines = before.split("\n");
  const start = lines.at(-1) ?? "";
  const place = { file, line: lines.length, column: start.length + 1 };
  const hint = "save the file as UTF-8";
  if (encoding !== "utf-8") {
    const message = `the file begins as ${encoding.toUpperCase()} but is damaged or cut short here`;
    return new SchemaError(
      [{ place, message, hint, sourceLine: start }],
      [file],
    );
  }
  const lossy = new TextDecoder().decode(bytes).split(/\r\n?|\n/);
  const message =
    "the file is not valid UTF-8: its encoding looks like a legacy code page, such as Windows-1252 or Latin-1";
  const sourceLine = lossy[place.line - 1] ?? start;
  return new SchemaError([{ place, message, hint, sourceLine }], [file]);
}
