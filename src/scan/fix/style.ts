/** Writes statements in the style of a file. */
import type { ts } from "ts-morph";
import type { Draft } from "./draft.js";

export class Style {
  readonly eol: string;
  readonly unit: string;
  readonly semicolon: string;
  /** The file's longest line, within reason. */
  readonly width: number;
  readonly #opening: string;
  readonly #usesBraces: boolean;

  constructor({ original }: Draft) {
    const { text, statements } = original.getSourceFile();
    this.eol = text.includes("\r\n") ? "\r\n" : "\n";
    this.unit =
      /^([ \t]*)\S.*[{(]\r?\n\1([ \t]+)\S/m.exec(text)?.[2] ??
      (/^\t/m.test(text) ? "\t" : "  ");
    const isEnded = (node: ts.Node): boolean => /;[\s}]*$/.test(node.getText());
    this.semicolon = [original, ...statements].some(isEnded) ? ";" : "";
    const longest = text
      .split(this.eol)
      .reduce((most, { length }) => Math.max(most, length), 80);
    this.width = Math.min(longest, 120);
    this.#opening = /\bif ?\( ?/.exec(text)?.[0] ?? "if (";
    this.#usesBraces =
      /\bif ?\(.*\{\r?$/m.test(text) && !/\bif ?\(.*\) return\b/.test(text);
  }

  /** The lines of `if (test) body`, less their `indent`. */
  ifLines(
    test: string,
    body: readonly string[],
    indent: string,
    braces = this.#usesBraces,
  ): string[] {
    const head = `${this.#opening}${test}${this.#opening.endsWith(" ") ? " " : ""})`;
    const line = `${head} ${body[0]}`;
    return braces || body.length > 1 || (indent + line).length > this.width
      ? [`${head} {`, ...body.map((each) => this.unit + each), "}"]
      : [line];
  }
}
