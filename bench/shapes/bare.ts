/** Values with no record around them. Their comparators are the usual ones, which suit this data. */
import { defineShape, parsed, type Shape } from "./shape.js";
import { personName } from "./words.js";

function bare<T>(shape: Omit<Shape<T>, "equals">): Shape {
  return defineShape({ ...shape, equals: (a, b) => a === b });
}

export const numbers = bare<number>({
  name: "numbers",
  description: "a bare double",
  make: (random) => random.fraction() * 2000 - 1000,
  copy: (value) => value,
  compare: (a, b) => a - b,
});

export const integers = bare<number>({
  name: "integers",
  description: "a bare int below a million",
  make: (random) => random.below(1_000_000),
  copy: (value) => value,
  compare: (a, b) => a - b,
});

export const strings = bare<string>({
  name: "strings",
  description: "a bare name",
  make: personName,
  copy: parsed,
  compare: (a, b) => (a === b ? 0 : a < b ? -1 : 1),
});

export const instants = bare<string>({
  name: "instants",
  description: "a bare timestamp within ten years, as `toISOString` writes it",
  make: (random) =>
    new Date(Date.UTC(2015, 0) + random.fraction() * 3.15e11).toISOString(),
  copy: parsed,
  compare: (a, b) => Date.parse(a) - Date.parse(b),
});
