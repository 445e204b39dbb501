/**
 * Reads a tree as a zod shape asks, and has zod judge each part, from the leaves
 * up. Judging only the whole would leave nothing usable beside a bad part.
 */
import { z } from "zod";
import { didYouMean, quote, suggest } from "./diagnostics.js";
import { recogniseGuess } from "./guesses.js";
import { describeShape, failedCheck, mismatch } from "./issues.js";
import type { Place } from "./place.js";
import type { Problems } from "./problems.js";
import {
  isBlank,
  isNull,
  untyped,
  type List,
  type Mapping,
  type Node,
  type Scalar,
} from "./tree.js";
import { alternatives, keyword, spellingOf, type Shape } from "./zod-shapes.js";

/** `T`, with a place on every part. A part that was refused is left out. */
export type Located<T> = unknown extends T
  ? Node
  : T extends string | number | boolean
    ? Token<T>
    : T extends readonly (infer Item)[]
      ? Items<Located<Item>>
      : string extends keyof T
        ? Names<Located<T[keyof T]>>
        : Properties<T> & {
            readonly [K in keyof T]: Located<Exclude<T[K], undefined>>;
          };

export interface Token<T = string> extends Scalar {
  readonly value: T;
}

interface Part<T = unknown> {
  readonly place: Place;
  /** As plain data, which zod has passed. Absent if something inside was refused. */
  readonly value?: T;
}

interface Properties<T> extends Part<T> {
  readonly kind: "object";
  /** The properties that are absent, perhaps only because of a mistake. */
  readonly lost: readonly string[];
}

export interface Items<T> extends Part {
  readonly kind: "list";
  readonly items: readonly T[];
  /** Whether an item was refused, so that its absence is no further mistake. */
  readonly damaged: boolean;
}

export interface Names<T> extends Part {
  readonly kind: "names";
  readonly entries: readonly Named<T>[];
}

export interface Named<T> {
  readonly name: Scalar;
  readonly value: T | undefined;
}

/** `name` is what the node stands under, if the author chose that. */
export function conform<S extends Shape>(
  node: Node,
  shape: S,
  problems: Problems,
  name?: string,
): (Located<z.infer<S>> & Part) | undefined {
  const guess = recogniseGuess(node, shape, name);
  if (guess) return problems.report(node.place, guess.message, guess.hint);
  const part = read(node, shape, problems);
  // Of a value with a refused part, zod would only repeat that.
  const error =
    part?.value !== undefined && z.safeParse(shape, part.value).error;
  if (!error) return part as Located<z.infer<S>> & Part;
  for (const issue of error.issues) problems.add(failedCheck(issue, node));
  return undefined;
}

function read(node: Node, shape: Shape, problems: Problems): Part | undefined {
  for (const option of alternatives(shape)) {
    if (option instanceof z.ZodUnknown)
      return { ...node, value: untyped(node) };
    const spelling = spellingOf(option);
    if (spelling.kind !== node.kind || isBlank(node)) continue;
    if (node.kind === "scalar") {
      // A scalar is only text: the first option that can read it says what it means.
      const value = spelling.read?.(node.text);
      if (value !== undefined) return { ...node, value };
    } else if (node.kind === "list") {
      return readList(node, (option as z.ZodArray).element, problems);
    } else if (option instanceof z.ZodRecord) {
      return readNames(node, option.valueType, problems);
    } else return readObject(node, (option as z.ZodObject).shape, problems);
  }
  problems.add(mismatch(node, shape));
  return undefined;
}

function readList(node: List, shape: Shape, problems: Problems): Items<Part> {
  const parts = node.items.map((item) => conform(item, shape, problems));
  const items = parts.filter((part) => part !== undefined);
  const value = parts.every(isWhole)
    ? items.map((item) => item.value)
    : undefined;
  return { ...node, items, damaged: items.length < parts.length, value };
}

function readNames(
  node: Mapping,
  shape: Shape,
  problems: Problems,
): Names<Part> {
  const entries = node.entries.map(({ name, value }) => ({
    name,
    value: conform(value, shape, problems, name.text),
  }));
  const value = objectOf(entries.map(({ name, value }) => [name.text, value]));
  return { kind: "names", place: node.place, entries, value };
}

function readObject(
  node: Mapping,
  shapes: z.ZodRawShape,
  problems: Problems,
): Properties<unknown> | undefined {
  const { place } = node;
  const given = matchProperties(node, Object.keys(shapes), problems);
  // Any absent property may be what an unmatched one was meant for.
  const unsure = given.size < node.entries.length;
  const parts: [string, Part | undefined][] = [];
  let complete = true;
  for (const [property, shape] of Object.entries(shapes)) {
    const written = given.get(property);
    const optional = shape instanceof z.ZodOptional;
    if (optional && (written ? isLeftOut(written, shape) : !unsure)) continue;
    if (!written && !unsure) {
      const hint = `add it, with ${describeShape(shape)} as its value`;
      problems.report(place, `missing property ${quote(property)}`, hint);
    }
    const part = written && conform(written, shape, problems);
    parts.push([property, part]);
    complete &&= optional || part !== undefined;
  }
  if (!complete) return undefined;
  const lost = parts.flatMap(([property, part]) => (part ? [] : property));
  const kept = Object.fromEntries(parts.filter(([, part]) => part));
  return { ...kept, kind: "object", place, lost, value: objectOf(parts) };
}

function isWhole(part: Part | undefined): boolean {
  return part?.value !== undefined;
}

function objectOf(parts: [string, Part | undefined][]): object | undefined {
  return parts.every(([, part]) => isWhole(part))
    ? Object.fromEntries(parts.map(([name, part]) => [name, part?.value]))
    : undefined;
}

/** A misspelt property is reported, then read as meant, to check its value too. */
function matchProperties(
  node: Mapping,
  known: readonly string[],
  problems: Problems,
): Map<string, Node> {
  const given = new Map<string, Node>();
  const misspelt = new Map<string, Node>();
  for (const { name, value } of node.entries) {
    const { text, place } = name;
    const property = keyword(text, known);
    if (property === undefined) {
      const meant = didYouMean(text, known);
      if (meant !== undefined) misspelt.set(meant, value);
      const hint =
        meant === undefined && isBlank(value) && text.includes(" ")
          ? "inside { }, put quotes around text that holds a comma"
          : suggest(text, known);
      problems.report(place, `unknown property ${quote(text)}`, hint);
    } else if (given.has(property)) {
      problems.report(
        place,
        `duplicate key ${quote(text)}`,
        `remove one of the two: ${quote(property)} is the same in any letter case`,
      );
    } else given.set(property, value);
  }
  return new Map([...misspelt, ...given]);
}

/** `null` leaves a property out, except where it could be the text "null". */
function isLeftOut(node: Node, shape: Shape): boolean {
  const takesText = alternatives(shape).some(
    (each) => each instanceof z.ZodString,
  );
  return takesText ? isBlank(node) : isNull(node);
}
