/** The only ways in which a user's text enters generated code. */

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/** Characters that a reviewer could not see, or that reorder the text around them. The ranges are Hangul's fillers, and its letters of no width. */
const INVISIBLE =
  /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\u115f-\u11ff\u3164\ud7b0-\ud7ff\uffa0]/gu;

function showInvisible(text: string): string {
  return text.replace(
    INVISIBLE,
    (character) => `\\u{${(character.codePointAt(0) ?? 0).toString(16)}}`,
  );
}

/** A literal that evaluates to exactly `value`. */
export function literal(value: string | number | boolean): string {
  return typeof value === "string"
    ? showInvisible(JSON.stringify(value))
    : String(value);
}

/** An array literal. */
export function literals(
  values: readonly (string | number | boolean)[],
): string {
  return `[${values.map(literal).join(", ")}]`;
}

/** Reads a property: `a.name`, `a?.name` or `a["first-name"]`. */
export function access(object: string, name: string, chain = false): string {
  if (/^(?:0|[1-9]\d{0,8})$/.test(name))
    return `${object}${chain ? "?." : ""}[${name}]`;
  return IDENTIFIER.test(name)
    ? `${object}${chain ? "?." : "."}${name}`
    : `${object}${chain ? "?." : ""}[${literal(name)}]`;
}

/** A property's name in an interface or an object type. */
export function memberName(name: string): string {
  return IDENTIFIER.test(name) ? name : literal(name);
}

/** A property's name in an object literal, where a bare `__proto__` would set the prototype. */
export function propertyKey(name: string): string {
  return name === "__proto__" ? `[${literal(name)}]` : memberName(name);
}

/** Text that is safe on one line of any comment. */
export function commentText(text: string): string {
  return (
    showInvisible(text.replaceAll("\t", " "))
      .replaceAll("*/", "*\\/")
      // Compilers, bundlers and test runners all take orders from comments.
      .replace(/@(?=ts-|internal|jsx|jest-|vitest-|__|module-tag)/g, "@\\")
      .replace(/#(?=__)/g, "#\\")
      .replace(/^(?=\s*prettier-ignore)/, "\\")
  );
}

/** A doc comment and the line break after it, or nothing for no text. */
export function docComment(text: string | undefined): string {
  if (text === undefined || text.trim() === "") return "";
  const lines = text
    .trim()
    .split(/\r\n?|\n/)
    .map((line) => commentText(line).trimEnd());
  if (lines.length === 1) return `/** ${lines.join("")} */\n`;
  const body = lines.map((line) => ` * ${line}`.trimEnd()).join("\n");
  return `/**\n${body}\n */\n`;
}
