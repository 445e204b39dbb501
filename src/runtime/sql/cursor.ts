/** A cursor is a row's cells and a checksum, in URL-safe Base64. Without a codec, anyone can read one, or make one. */
import { sqlDigest, type SqlCell } from "./cell.js";

export class CursorError extends Error {
  override readonly name = "CursorError";
}

/** Signs or encrypts cursors. `decode` must throw on one that `encode` did not give. */
export interface CursorCodec {
  readonly encode: (cursor: string) => string | PromiseLike<string>;
  readonly decode: (encoded: string) => string | PromiseLike<string>;
}

export interface CursorFormat {
  /** Text that differs from one order to another. */
  readonly identity: string;
  readonly terms: readonly {
    readonly field: string;
    readonly admits: (cell: SqlCell) => boolean;
  }[];
  readonly maxCursorLength: number;
  readonly codec: CursorCodec | undefined;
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

export async function sealCursor(
  { identity, terms, maxCursorLength, codec }: CursorFormat,
  cells: readonly SqlCell[],
): Promise<string> {
  const plain = writeCursor(identity, cells);
  const cursor = codec ? await codec.encode(plain) : plain;
  if (typeof cursor !== "string")
    throw new TypeError("`codec.encode` must give a string.");
  if (cursor.length <= maxCursorLength) return cursor;
  const lengths = cells.map((cell) => cell?.length ?? 0);
  const longest = terms[lengths.indexOf(Math.max(...lengths))];
  throw new RangeError(
    `${longest?.field}: a row's value makes its cursor ${cursor.length} characters long, and maxCursorLength is ${maxCursorLength}.`,
  );
}

/** Nothing, if no cursor is given. */
export async function openCursor(
  { identity, terms, maxCursorLength, codec }: CursorFormat,
  cursor: unknown,
): Promise<SqlCell[] | undefined> {
  if (cursor == null) return undefined;
  if (typeof cursor !== "string")
    throw new CursorError("A cursor must be a string.");
  if (cursor.length > maxCursorLength) {
    throw new CursorError(
      `The cursor has ${cursor.length} characters, and maxCursorLength is ${maxCursorLength}.`,
    );
  }
  const damaged = "The cursor is damaged, or is from another ordering.";
  let plain: string;
  try {
    plain = codec ? await codec.decode(cursor) : cursor;
  } catch (cause) {
    throw new CursorError(damaged, { cause });
  }
  const cells = cellsIn(plain);
  const isCell = (cell: unknown): cell is SqlCell =>
    cell === null ||
    (typeof cell === "string" && !/[\u0100-\uffff]/.test(cell));
  if (
    Array.isArray(cells) &&
    cells.length === terms.length &&
    cells.every(isCell) &&
    writeCursor(identity, cells) === plain &&
    terms.every((term, i) => term.admits(cells[i] as SqlCell))
  )
    return cells;
  throw new CursorError(damaged);
}
