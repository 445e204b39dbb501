/** A number's cell is decimal text, so a column's digits survive whatever a double would lose. */

export const DECIMAL_CELL: RegExp = /^-?\d+(\.\d+)?$/;
export const DOUBLE_CELL: RegExp =
  /^(-?\d(\.\d{1,17})?e[+-]\d{1,3}|-?Infinity|NaN)$/;

export function cellOfNumber(value: number): string {
  return Number.isSafeInteger(value) ? String(value) : value.toExponential();
}

/** Without an exponent. Nothing, for text that is no number. */
export function cellOfDecimal(text: string): string | undefined {
  if (/^(-?Infinity|NaN)$/.test(text)) return text;
  const found = /^(?:(-)|\+)?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([-+]?\d{1,3}))?$/i;
  const [all, sign = "", whole = "", fraction = "", exponent = 0] =
    found.exec(text) ?? [];
  if (all === undefined) return undefined;
  const point = whole.length + Number(exponent);
  const digits =
    "0".repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, "0");
  const after = digits.slice(Math.max(point, 0));
  return `${sign}${digits.slice(0, Math.max(point, 0)) || 0}${after && `.${after}`}`;
}

export function isInt64Cell(cell: string): boolean {
  if (!/^-?\d{1,19}$/.test(cell)) return false;
  const value = BigInt(cell);
  return BigInt.asIntN(64, value) === value;
}

export function isSafeCell(cell: string): boolean {
  return isInt64Cell(cell) && Number.isSafeInteger(Number(cell));
}

/** Whether it is a number that neither overflows nor underflows a double. */
export function isNumberCell(cell: string): boolean {
  const value = Number(cell);
  if (DOUBLE_CELL.test(cell)) return cellOfNumber(value) === cell;
  return (
    DECIMAL_CELL.test(cell) &&
    Number.isFinite(value) &&
    (value !== 0 || !/[1-9]/.test(cell))
  );
}
