/** What may stand in a literal as it is. A query builder could take `$` and `?` for placeholders. */
const ESCAPED_IN_POSTGRES = /[^ -~]|[$'?\\]/gu;

/** Means the same whatever `standard_conforming_strings` is. */
export function postgresString(text: string): string {
  const escaped = text.replace(ESCAPED_IN_POSTGRES, (character) => {
    if (character === "'" || character === "\\") return character + character;
    const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
    return hex.length > 4
      ? `\\U${hex.padStart(8, "0")}`
      : `\\u${hex.padStart(4, "0")}`;
  });
  return `${escaped.includes("\\") ? "E" : ""}'${escaped}'`;
}
