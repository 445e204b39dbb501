/** A time's cell counts milliseconds since 1970, with up to three decimals. */
import { canonicalInstant, estimateInstant } from "../text/instant.js";

export function isTimeCell(cell: string, first: number, last: number): boolean {
  return (
    /^-?\d{1,16}(\.\d{1,3})?$/.test(cell) &&
    Number(cell) >= first &&
    Number(cell) <= last
  );
}

/** In UTC, as `2024-02-29T23:59:59.999`, and whether that year is BC. */
export function timeOfCell(cell: string): [text: string, isBc: boolean] {
  const [whole = "", fraction = ""] = cell.split(".");
  const total = BigInt(whole + fraction.padEnd(3, "0"));
  const micros = ((total % 1000n) + 1000n) % 1000n;
  const time = new Date(Number((total - micros) / 1000n));
  const year = time.getUTCFullYear();
  const text =
    String(year > 0 ? year : 1 - year).padStart(4, "0") +
    time.toISOString().slice(-20, -1) +
    (micros > 0n ? String(micros).padStart(3, "0") : "");
  return [text, year <= 0];
}

/** Nothing, for text that is no instant or is finer than a microsecond. */
export function cellOfInstant(text: string): string | undefined {
  // The estimate has 61 seconds to a minute.
  const time = estimateInstant(text) - estimateInstant("1970-01-01");
  const finer = canonicalInstant(text).slice(16);
  if (Number.isNaN(time) || finer.length > 3) return undefined;
  const millis = time - 1000 * Math.floor(time / 61_000);
  const micros = BigInt(millis) * 1000n + BigInt(finer.padEnd(3, "0"));
  const digits = String(micros < 0n ? -micros : micros).padStart(4, "0");
  return `${micros < 0n ? "-" : ""}${digits.slice(0, -3)}.${digits.slice(-3)}`;
}

/**
 * What a column without a time zone holds, where a driver has read `date` from it.
 * @param zone The one that the driver reads it in.
 */
export function wallClock(
  date: Date,
  zone: "utc" | "local" | undefined,
  field: string,
): Date {
  if (zone === "utc" || !date.getTimezoneOffset()) return date;
  if (zone === undefined) {
    throw new TypeError(
      `${field}: its column has no time zone, and this host's is not UTC. Say how the driver reads it: zone: "local" (as pg and mysql2 do) or zone: "utc".`,
    );
  }
  const shown = new Date(date);
  shown.setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate());
  shown.setUTCHours(date.getHours(), date.getMinutes(), date.getSeconds());
  return shown;
}
