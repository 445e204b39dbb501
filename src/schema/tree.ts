/**
 * What YAML and JSON are both parsed to. Scalars stay as the text that was
 * written: only the place where one is used says whether `007` is a number.
 */
import { LineCounter } from "yaml";
import type { Place } from "./place.js";
import { quote, SchemaError } from "./diagnostics.js";
import { LIMITS } from "./limits.js";
import type { Problems } from "./problems.js";

export type Node = Scalar | List | Mapping;

export interface Scalar {
  readonly kind: "scalar";
  readonly text: string;
  /** Unquoted, so that it may stand for a number, a boolean or null. */
  readonly plain: boolean;
  readonly place: Place;
  /** Where `text` starts, if it stands in the file letter for letter. */
  readonly textPlace?: Place;
  /** Set in JSON, where a number cannot be unquoted text. */
  readonly isNumber?: boolean;
}

export interface List {
  readonly kind: "list";
  readonly items: readonly Node[];
  readonly place: Place;
}

export interface Mapping {
  readonly kind: "mapping";
  /** In written order, with distinct names. */
  readonly entries: readonly Entry[];
  readonly place: Place;
}

export interface Entry {
  readonly name: Scalar;
  readonly value: Node;
}

/** The place of one character of a scalar, or failing that of the scalar. */
export function placeIn(scalar: Scalar, index: number): Place {
  const start = scalar.textPlace;
  return start ? { ...start, column: start.column + index } : scalar.place;
}

/** Whether nothing was written: `doc:` in YAML, `null` in JSON. */
export function isBlank(node: Node): boolean {
  return node.kind === "scalar" && node.plain && node.text === "";
}

export function isNull(node: Node): boolean {
  return (
    node.kind === "scalar" &&
    node.plain &&
    /^(|~|null|Null|NULL)$/.test(node.text)
  );
}

/** The number that a text spells in YAML, JSON or JavaScript. */
export function numberOf(text: string): number | undefined {
  if (/^\.?nan$/i.test(text)) return NaN;
  if (/^[-+]?(\.inf|infinity)$/i.test(text)) {
    return text.startsWith("-") ? -Infinity : Infinity;
  }
  return /^([-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?|0x[\da-f]+|0o[0-7]+)$/i.test(
    text,
  )
    ? Number(text)
    : undefined;
}

export function booleanOf(text: string): boolean | undefined {
  return /^(true|false)$/i.test(text) ? /^t/i.test(text) : undefined;
}

/** With no type to go by, a value means what it does in YAML or JSON. */
export function untyped(node: Node): unknown {
  if (node.kind === "list") return node.items.map(untyped);
  if (node.kind === "mapping") {
    return Object.fromEntries(
      node.entries.map(({ name, value }) => [name.text, untyped(value)]),
    );
  }
  if (!node.plain) return node.text;
  if (isNull(node)) return null;
  return booleanOf(node.text) ?? numberOf(node.text) ?? node.text;
}

/** For "expected …, found …". */
export function describeNode(node: Node): string {
  if (node.kind !== "scalar") return `a ${node.kind}`;
  return isBlank(node) ? "nothing" : quote(node.text);
}

const DEBRIS: readonly (readonly [RegExp, string])[] = [
  [/^\s*```/, "remove the Markdown code fence"],
  [/^(<{7}|={7}|>{7})/, "resolve the merge conflict"],
  [
    /[^\S \t]/,
    "the line holds a no-break or other special space: retype its spaces",
  ],
  [/[“”]/, 'replace the curly quotes with straight ones: "'],
];

/** Makes the nodes of one file, with what both syntaxes check as they go. */
export class TreeBuilder {
  readonly file: string;
  readonly text: string;
  readonly problems: Problems;
  readonly #lines = new LineCounter();

  constructor(file: string, text: string, problems: Problems) {
    this.file = file;
    this.text = text;
    this.problems = problems;
    for (const { index } of text.matchAll(/(?<=^|\n)/g))
      this.#lines.addNewLine(index);
  }

  placeAt(offset: number): Place {
    const { line, col } = this.#lines.linePos(offset);
    return { file: this.file, line, column: col };
  }

  scalar(text: string, plain: boolean, offset: number): Scalar {
    const start = /["']/.test(this.text.charAt(offset)) ? offset + 1 : offset;
    const verbatim = this.text.startsWith(text, start) && !text.includes("\n");
    return {
      kind: "scalar",
      text,
      plain,
      place: this.placeAt(offset),
      ...(verbatim && { textPlace: this.placeAt(start) }),
    };
  }

  /** Reports every repeated name, and keeps the first of each. */
  distinct(entries: readonly Entry[]): Entry[] {
    const seen = new Map<string, Entry>();
    for (const entry of entries) {
      const { text, place } = entry.name;
      const first = seen.get(text);
      if (first === undefined) seen.set(text, entry);
      else {
        this.problems.report(
          place,
          `duplicate key ${quote(text)}`,
          "remove or rename one of the two",
          { place: first.name.place, message: "first given here" },
        );
      }
    }
    return [...seen.values()];
  }

  /** Gives up on the file. `readSchema` reports what is thrown. */
  refusal(offset: number, message: string, hint: string): SchemaError {
    return new SchemaError([{ place: this.placeAt(offset), message, hint }]);
  }

  /** A syntax error. What pasting left on the line is likelier than `hint`. */
  syntaxError(offset: number, message: string, hint: string): SchemaError {
    const line = this.text.split("\n")[this.placeAt(offset).line - 1] ?? "";
    const debris = DEBRIS.find(([pattern]) => pattern.test(line));
    return this.refusal(offset, message, debris?.[1] ?? hint);
  }

  tooDeep(offset: number): SchemaError {
    return this.refusal(
      offset,
      `nesting is deeper than the limit of ${LIMITS.nesting} levels`,
      "look for brackets that are never closed",
    );
  }
}
