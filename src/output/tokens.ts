/** What code says, whatever its layout. */
import jsTokens, { type Token } from "js-tokens";

/** Formatters add and remove these. */
const LAYOUT = /[(){},;|&]/g;

/** Formatter plugins sort and merge these. */
const LISTS =
  /^(?:import\b[^"']*["'].*|export (?:type )?\{[^}]*\}(?: from .*)?)/gm;

const ESCAPE = /\\(?:u\{(\w+)\}|u(\w{4})|x(\w{2})|([^]))/gu;
const CONTROLS: Readonly<Record<string, string>> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
  0: "\0",
};

/** The names, values and operators of the code, in order. A name may gain or lose quotes, so none has any. */
export function tokensOf(code: string): string[] {
  return [...jsTokens(code)].flatMap(meaningOf);
}

/** How the formatted text differs from its source in more than layout, if it does. */
export function changeOfMeaning(
  source: string,
  formatted: string,
): string | undefined {
  const [was, now] = [inFixedOrder(source), inFixedOrder(formatted)];
  const longer = was.length > now.length ? was : now;
  const at = longer.findIndex((_, i) => was[i] !== now[i]);
  const show = (token: string | undefined): string =>
    token === undefined ? "the end of the file" : JSON.stringify(token);
  return at < 0 ? undefined : `${show(was[at])} became ${show(now[at])}`;
}

function inFixedOrder(code: string): string[] {
  const listed = tokensOf(code.match(LISTS)?.join("\n") ?? "").filter(
    (token) => !["import", "export", "type", "from"].includes(token),
  );
  return [...tokensOf(code.replace(LISTS, "")), ...[...new Set(listed)].sort()];
}

function meaningOf({ type, value }: Token): string[] {
  switch (type) {
    case "WhiteSpace":
    case "LineTerminatorSequence":
    case "SingleLineComment":
    case "MultiLineComment":
      return [];
    case "Punctuator":
      // The `>>` that closes two generic types may be split over two lines.
      return /^(?:\|\||&&)/.test(value)
        ? [value]
        : [...value.replace(LAYOUT, "")];
    case "StringLiteral":
      return [value.slice(1, -1).replace(ESCAPE, unescape)];
    case "NumericLiteral":
      return [
        value.endsWith("n")
          ? value.toLowerCase()
          : String(Number(value.replaceAll("_", ""))),
      ];
    case "RegularExpressionLiteral":
      return [value.replace(/\w*$/, (flags) => [...flags].sort().join(""))];
    default:
      return [value.replaceAll("\r\n", "\n")];
  }
}

function unescape(
  _: string,
  point?: string,
  unit?: string,
  byte?: string,
  other = "",
): string {
  const digits = point ?? unit ?? byte;
  return digits === undefined
    ? (CONTROLS[other] ?? other)
    : String.fromCodePoint(parseInt(digits, 16));
}
