/** A cursor is a row's cells and a checksum, in URL-safe Base64. Anyone can read one, or make one. */
import { sqlDigest, type SqlCell } from "./cell.js";
import type { CompiledTerm } from "./term.js";

export class CursorError extends Error {
  override readonly name = "CursorError";
}

/** Every host has these, though the language's own types leave them out. */
type Base64Host = Record<"atob" | "btoa", (text: string) => string>;

/** @param order Text that differs from one order to another. */
export function writeCursor(order: string, cells: readonly SqlCell[]): string {
  const body = JSON.stringify(cells);
  return (globalThis as unknown as Base64Host)
    .btoa(sqlDigest(order + body) + body)
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
}

function cellsIn(cursor: string): unknown {
  try {
    const plain = cursor.replaceAll("-", "+").replaceAll("_", "/");
    const text = (globalThis as unknown as Base64Host).atob(plain);
    return JSON.parse(text.slice(8));
  } catch {
    return undefined;
  }
}

export function readCursor(
  order: string,
  cursor: unknown,
  terms: readonly CompiledTerm<never>[],
  maxLength: number,
): SqlCell[] {
  if (typeof cursor !== "string")
    throw new CursorError("A cursor must be a string.");
  if (cursor.length > maxLength) {
    throw new CursorError(
      `The cursor has ${cursor.length} characters, and maxCursorLength is ${maxLength}.`,
    );
  }
  const cells = cellsIn(cursor);
  const isCell = (cell: unknown): cell is SqlCell =>
    cell === null ||
    (typeof cell === "string" && !/[\u0100-\uffff]/.test(cell));
  if (
    Array.isArray(cells) &&
    cells.length === terms.length &&
    cells.every(isCell) &&
    writeCursor(order, cells) === cursor &&
    terms.every((term, i) => term.admits(cells[i] as SqlCell))
  )
    return cells;
  throw new CursorError("The cursor is damaged, or is from another ordering.");
}
