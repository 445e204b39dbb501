/** Runs of ASCII digits, ordered by value without ever becoming numbers. */

export const ZERO = 0x30;

export function isDigit(unit: number): boolean {
  return unit >= ZERO && unit <= 0x39;
}

/** The index after the digits, if any, that begin at `start`. */
export function digitsEnd(text: string, start: number): number {
  let end = start;
  while (end < text.length && isDigit(text.charCodeAt(end))) end++;
  return end;
}

/** The index after the zeros, if any, that begin at `start`. */
export function zerosEnd(text: string, start: number): number {
  let end = start;
  while (end < text.length && text.charCodeAt(end) === ZERO) end++;
  return end;
}

/** Adds units that sort as the digits from `start` to `end` do by value. The first is a digit. */
export function pushNumber(
  units: number[],
  text: string,
  start: number,
  end: number,
): void {
  const length = end - start;
  if (length < 9) units.push(ZERO + length);
  else units.push(ZERO + 9, length >>> 16, length & 0xffff);
  for (let i = start; i < end; i++) units.push(text.charCodeAt(i));
}

/** The index before the zeros, if any, that end at `end`. */
export function zerosStart(text: string, end: number): number {
  let start = end;
  while (start > 0 && text.charCodeAt(start - 1) === ZERO) start--;
  return start;
}
