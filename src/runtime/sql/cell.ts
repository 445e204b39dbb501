/** A cell is a term's value as a database holds it, spelled as a string of bytes. No driver's conversions touch it. */

/** Null if the value is missing. */
export type SqlCell = string | null;

export function sameCells(
  cells: readonly SqlCell[],
  others: readonly SqlCell[] | undefined,
): boolean {
  return cells.every((cell, i) => cell === others?.[i]);
}

export function hexOfBytes(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(
    "",
  );
}

export function bytesOfCell(cell: string): Uint8Array {
  return Uint8Array.from(cell, (byte) => byte.charCodeAt(0));
}

function byteOfHex(hex: string): string {
  return String.fromCharCode(parseInt(hex.slice(-2), 16));
}

export function cellOfHex(hex: unknown): string | undefined {
  return typeof hex === "string" && !/[^\da-f]/i.test(hex)
    ? hex.replace(/../g, byteOfHex)
    : undefined;
}

/** As UTF-8, which has no lone surrogates. */
export function cellOfText(text: string): string | undefined {
  return /\p{Cs}/u.test(text)
    ? undefined
    : encodeURIComponent(text).replace(/%../g, byteOfHex);
}

/** Nothing, unless it is UTF-8 without a NUL, which every driver can carry. */
export function textOfCell(cell: string): string | undefined {
  if (cell.includes("\0")) return undefined;
  try {
    const hex = hexOfBytes(bytesOfCell(cell));
    return decodeURIComponent(hex.replace(/../g, "%$&"));
  } catch {
    return undefined;
  }
}

/** FNV-1a, as eight hexadecimal digits. Names in users' databases depend on it. */
export function sqlDigest(text: string): string {
  let state = 0x811c9dc5;
  for (let i = 0; i < text.length; i++)
    state = Math.imul(state ^ text.charCodeAt(i), 0x01000193);
  return (state >>> 0).toString(16).padStart(8, "0");
}
