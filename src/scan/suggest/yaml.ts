/** A schema as a person would lay it out: what is short goes on one line. */

const WIDTH = 78;
/** `types`, a type and its members are never on one line. */
const BLOCK_LEVELS = 2;
const PLAIN = /^(?!(true|false|null)$)[A-Za-z_$.][\w$ .()<>?/#-]*(?<! )$/i;

/** `depth` is how far down a schema the value stands, from 1. Its own lines are not indented. */
export function toYaml(value: object, depth = 1): string {
  const margin = 2 * (depth - 1);
  return block(value, depth - 1)
    .map((line) => `${line.slice(margin)}\n`)
    .join("");
}

function block(value: object, level: number): string[] {
  const indent = "  ".repeat(level);
  return Object.entries(value).flatMap(([key, item]: [string, unknown]) => {
    const head = indent + (Array.isArray(value) ? "-" : `${flow(key)}:`);
    const line = `${head} ${flow(item)}`;
    if (typeof item !== "object" || item === null) return line;
    const isBlock = level < BLOCK_LEVELS || key === "orderings";
    if (!isBlock && line.length <= WIDTH) return line;
    const lines = block(item, level + 1);
    return Array.isArray(value)
      ? [`${head} ${lines[0]?.trimStart()}`, ...lines.slice(1)]
      : [head, ...lines];
  });
}

function flow(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(flow).join(", ")}]`;
  if (typeof value === "object" && value !== null) {
    const entries = Object.entries(value).map((each) =>
      each.map(flow).join(": "),
    );
    return `{ ${entries.join(", ")} }`;
  }
  const isPlain =
    typeof value === "string" &&
    PLAIN.test(value) &&
    !/ #|^\.(\d|inf|nan)/i.test(value);
  return isPlain ? value : JSON.stringify(value);
}
