/**
 * Reads a tree as a zod shape asks, and has zod judge each part, from the leaves
 * up. Judging only the whole would leave nothing usable beside a bad part.
 */
import { z } from "zod";
import { didYouMean, quote, suggest } from "./diagnostics.js";
import { recogniseGuess } from "./guesses.js";
import { reportIssues, reportMismatch, reportMissing } from "./issues.js";
import type { Place } from "./place.js";
import type { Problems } from "./problems.js";
import {
  booleanOf,
  isBlank,
  isNull,
  numberOf,
  type List,
  type Mapping,
  type Node,
  type Scalar,
} from "./tree.js";
import { alternatives, kindOf, type Shape } from "./zod-shapes.js";

/** `T`, with a place on every part. A part that was refused is left out. */
export type Located<T> = unknown extends T
  ? Node
  : T extends string | number | boolean
    ? Token<T>
    : T extends readonly (infer Item)[]
      ? Items<Located<Item>>
      : string extends keyof T
        ? Names<Located<T[keyof T]>>
        : Properties & {
            readonly [K in keyof T]: Located<Exclude<T[K], undefined>>;
          };

export interface Token<T = string> extends Scalar {
  readonly value: T;
}

interface Properties {
  readonly kind: "object";
  readonly place: Place;
  /** The properties that are absent, perhaps only because of a mistake. */
  readonly lost: readonly string[];
}

export interface Items<T> {
  readonly kind: "list";
  readonly place: Place;
  readonly items: readonly T[];
  /** Whether an item was refused, so that its absence is no further mistake. */
  readonly damaged: boolean;
}

export interface Names<T> {
  readonly kind: "names";
  readonly place: Place;
  readonly entries: readonly Named<T>[];
}

export interface Named<T> {
  readonly name: Scalar;
  readonly value: T | undefined;
}

export function conform<S extends z.ZodType>(
  node: Node,
  shape: S,
  problems: Problems,
): Located<z.infer<S>> | undefined {
  return read(node, shape, problems)?.located as
    Located<z.infer<S>> | undefined;
}

/** Finds a keyword in any letter case. */
export function keyword<T extends string>(
  text: string,
  keywords: readonly T[],
): T | undefined {
  const lower = text.toLowerCase();
  return keywords.find((each) => each.toLowerCase() === lower);
}

interface Part {
  readonly located: object;
  /** What zod is shown. Absent if something inside was refused: zod would only repeat that. */
  readonly value: unknown;
}

function read(
  node: Node,
  shape: Shape,
  problems: Problems,
  name?: string,
): Part | undefined {
  const guess = recogniseGuess(node, shape, name);
  if (guess) {
    return problems.report(node.place, guess.message, guess.hint);
  }
  const part = interpret(node, shape, problems);
  if (part?.value === undefined) return part;
  const { error } = z.safeParse(shape, part.value);
  if (error === undefined) return part;
  reportIssues(error.issues, node, shape, problems);
  return undefined;
}

function interpret(
  node: Node,
  shape: Shape,
  problems: Problems,
): Part | undefined {
  const options = alternatives(shape);
  if (options.some((each) => each instanceof z.ZodUnknown)) {
    return { located: node, value: plainValue(node) };
  }
  const fitting = options.filter((each) => kindOf(each) === node.kind);
  const [option] = fitting;
  if (option && node.kind === "scalar" && !isBlank(node)) {
    return readScalar(node, fitting);
  }
  if (option instanceof z.ZodArray && node.kind === "list") {
    return readList(node, option.element, problems);
  }
  if (option instanceof z.ZodRecord && node.kind === "mapping") {
    return readNames(node, option.valueType, problems);
  }
  if (option instanceof z.ZodObject && node.kind === "mapping") {
    return readObject(node, option.shape, problems);
  }
  reportMismatch(node, shape, problems);
  return undefined;
}

function plainValue(node: Node): unknown {
  if (node.kind === "scalar") return node.text;
  if (node.kind === "list") return node.items.map(plainValue);
  return Object.fromEntries(
    node.entries.map(({ name, value }) => [name.text, plainValue(value)]),
  );
}

/** A scalar is only text: the first option that can read it says what it means. */
function readScalar(node: Scalar, options: readonly Shape[]): Part {
  const value =
    options
      .map((option) => meaning(node.text, option))
      .find((each) => each !== undefined) ?? node.text;
  return { located: { ...node, value }, value };
}

function meaning(text: string, shape: Shape): unknown {
  if (shape instanceof z.ZodEnum)
    return keyword(text, shape.options.map(String));
  if (shape instanceof z.ZodBoolean) return booleanOf(text);
  if (shape instanceof z.ZodNumber) return numberOf(text);
  if (shape instanceof z.ZodLiteral) {
    return [numberOf(text), booleanOf(text), text].find(
      (each) => each !== undefined && shape.values.has(each),
    );
  }
  return text;
}

function readList(node: List, shape: Shape, problems: Problems): Part {
  const parts = node.items.map((item) => read(item, shape, problems));
  const items = parts.flatMap((part) => (part ? [part.located] : []));
  const values = parts.map((part) => part?.value);
  return {
    located: { ...node, items, damaged: items.length < parts.length },
    value: values.includes(undefined) ? undefined : values,
  };
}

function readNames(node: Mapping, shape: Shape, problems: Problems): Part {
  const values = new Map<string, unknown>();
  const entries = node.entries.map(({ name, value }) => {
    const part = read(value, shape, problems, name.text);
    values.set(name.text, part?.value);
    return { name, value: part?.located };
  });
  return {
    located: { kind: "names", place: node.place, entries },
    value: objectIfWhole(values),
  };
}

function readObject(
  node: Mapping,
  shapes: z.ZodRawShape,
  problems: Problems,
): Part | undefined {
  const given = matchProperties(node, Object.keys(shapes), problems);
  // Any absent property may be what an unmatched one was meant for.
  const unsure = given.size < node.entries.length;
  const properties: Record<string, object> = {};
  const values = new Map<string, unknown>();
  const lost: string[] = [];
  let complete = true;
  for (const [property, shape] of Object.entries(shapes)) {
    const value = given.get(property);
    const optional = shape instanceof z.ZodOptional;
    if (optional && value && isLeftOut(value, shape)) continue;
    const part = value && read(value, shape, problems);
    if (part) properties[property] = part.located;
    else if (value !== undefined || unsure) lost.push(property);
    else if (!optional) reportMissing(node, property, shape, problems);
    if (value !== undefined || unsure) values.set(property, part?.value);
    complete &&= optional || part !== undefined;
  }
  if (!complete) return undefined;
  return {
    located: { ...properties, kind: "object", place: node.place, lost },
    value: objectIfWhole(values),
  };
}

function objectIfWhole(values: Map<string, unknown>): object | undefined {
  return [...values.values()].includes(undefined)
    ? undefined
    : Object.fromEntries(values);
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
