import { readFileSync } from "node:fs";

export const PAGE = readFileSync(
  new URL("../../docs/byte-keys.md", import.meta.url),
  "utf8",
);

/** The page's code samples in one language, in order. */
export function samples(language: string): string[] {
  const fenced = new RegExp(`\`\`\`${language}\\r?\\n([^]*?)\`\`\``, "g");
  return Array.from(PAGE.matchAll(fenced), ([, code = ""]) => code);
}
