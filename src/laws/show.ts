/** Writes a value as code that a reader can paste, with look-alike characters escaped. */
export function show(value: unknown, parents: readonly object[] = []): string {
  if (typeof value === "string") {
    return JSON.stringify(value).replace(
      /[^ -~]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  }
  if (typeof value === "bigint") return `${String(value)}n`;
  if (typeof value === "function") return `[function ${value.name}]`;
  if (typeof value !== "object" || value === null) {
    return Object.is(value, -0) ? "-0" : String(value);
  }
  if (parents.includes(value)) return "[circular]";
  const inner = (item: unknown): string => show(item, [...parents, value]);
  const items = (): string =>
    `[${Array.from(value as Iterable<unknown>, inner).join(", ")}]`;
  if (Array.isArray(value)) return items();
  // Unlike `instanceof`, the tag also works on values from outside a runner's sandbox.
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  if (tag === "Date") return `new Date(${String(Number(value))})`;
  if (Symbol.iterator in value) return `new ${tag}(${items()})`;
  if (tag === "Error") return (value as Error).toString();
  const fields = Object.entries(value).map(
    ([name, item]) =>
      `${/^[a-z_$][\w$]*$/i.test(name) ? name : show(name)}: ${inner(item)}`,
  );
  if (fields.length > 0) return `{ ${fields.join(", ")} }`;
  return tag === "Object" ? "{}" : `[${tag}]`;
}

/** An error message: what is wrong, the values as `a`, `b` and `c`, and what was seen. */
export function explain(
  headline: string,
  values: readonly unknown[],
  facts: readonly string[],
): string {
  const named = values.map((value, i) => `${"abc".charAt(i)} = ${show(value)}`);
  return [headline, ...named, ...facts].join("\n    ");
}
