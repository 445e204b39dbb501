import { literal, propertyKey } from "./escape.js";

/** Code that evaluates to a value which a schema wrote. */
export function constant(value: unknown): string {
  switch (typeof value) {
    case "string":
      return literal(value);
    case "bigint":
      return `${value}n`;
    case "object":
      return value === null ? "null" : composite(value);
    default:
      return Object.is(value, -0) ? "-0" : String(value);
  }
}

function composite(value: object): string {
  const items = (all: Iterable<unknown>): string =>
    `[${Array.from(all, constant).join(", ")}]`;
  if (Array.isArray(value)) return items(value);
  if (value instanceof Uint8Array) return `new Uint8Array(${items(value)})`;
  if (value instanceof Set) return `new Set<unknown>(${items(value)})`;
  if (value instanceof Map) return `new Map<unknown, unknown>(${items(value)})`;
  if (value instanceof Date) {
    const valid = !Number.isNaN(value.getTime());
    return `new Date(${valid ? literal(value.toISOString()) : "NaN"})`;
  }
  const members = Object.entries(value).map(
    ([name, item]) => `${propertyKey(name)}: ${constant(item)}`,
  );
  return `{ ${members.join(", ")} }`;
}
