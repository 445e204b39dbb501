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
  const decode = (fatal: boolean): string =>
    decodeAs(encoding, bytes, fatal)
      .replace(/^\uFEFF+/, "")
      .replace(/\r\n?/g, "\n");
  const text = attempt(() => decode(true));
  if (text !== undefined) return text;

  const lines = decode(false).split("\n");
  const index = lines.findIndex((line) => line.includes(UNREADABLE));
  const sourceLine = lines[index] ?? "";
  const column = sourceLine.indexOf(UNREADABLE) + 1;
  const place = { file, line: index + 1, column };
  const message =
    encoding === "utf-8"
      ? "the file is not valid UTF-8: its encoding looks like a legacy code page, such as Windows-1252 or Latin-1"
      : `the file begins as ${encoding.toUpperCase()} but is damaged or cut short here`;
  const hint = "save the file as UTF-8";
  throw new SchemaError([{ place, message, hint, sourceLine }], [file]);
}

const UNREADABLE = "\uFFFD";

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

/** Bad input throws if `fatal` is set, and otherwise gives `UNREADABLE`. */
function decodeAs(
  encoding: Encoding,
  bytes: Uint8Array,
  fatal: boolean,
): string {
  if (!encoding.startsWith("utf-32"))
    return new TextDecoder(encoding, { fatal }).decode(bytes);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const at = (index: number): string =>
    String.fromCodePoint(view.getUint32(index * 4, encoding === "utf-32le"));
  return Array.from({ length: Math.ceil(bytes.length / 4) }, (_, index) =>
    fatal ? at(index) : (attempt(() => at(index)) ?? UNREADABLE),
  ).join("");
}
