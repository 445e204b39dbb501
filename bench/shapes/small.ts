/** Keys of a few small fields, as most programs have. */
import { compareInts, sameNumber } from "./plain.js";
import { defineShape, parsed } from "./shape.js";
import { DEPARTMENTS, personName } from "./words.js";

export const pair = defineShape<{ x: number; y: number }>({
  name: "pair",
  description: "two ints below 5,000",
  make: (random) => ({ x: random.below(5000), y: random.below(5000) }),
  copy: ({ x, y }) => ({ x, y }),
  compare: (a, b) => compareInts(a.x, b.x) || compareInts(a.y, b.y),
  equals: (a, b) => sameNumber(a.x, b.x) && sameNumber(a.y, b.y),
  join: (row) => `${row.x},${row.y}`,
  fields: [{ read: (row) => row.x }, { read: (row) => row.y }],
  fieldsOrder: true,
});

export const quad = defineShape<Record<"a" | "b" | "c" | "d", number>>({
  name: "quad",
  description: "four ints, below 20, 50, 100 and 1,000",
  make: (random) => ({
    a: random.below(20),
    b: random.below(50),
    c: random.below(100),
    d: random.below(1000),
  }),
  copy: ({ a, b, c, d }) => ({ a, b, c, d }),
  compare: (x, y) =>
    compareInts(x.a, y.a) ||
    compareInts(x.b, y.b) ||
    compareInts(x.c, y.c) ||
    compareInts(x.d, y.d),
  equals: (x, y) =>
    sameNumber(x.a, y.a) &&
    sameNumber(x.b, y.b) &&
    sameNumber(x.c, y.c) &&
    sameNumber(x.d, y.d),
  join: (row) => `${row.a},${row.b},${row.c},${row.d}`,
  fields: [
    { read: (row) => row.a },
    { read: (row) => row.b },
    { read: (row) => row.c },
    { read: (row) => row.d },
  ],
  fieldsOrder: true,
});

export const tagged = defineShape<{ team: string; id: number }>({
  name: "tagged",
  description: "one of 26 strings, and an int below a million",
  make: (random) => ({
    team: random.pick(DEPARTMENTS),
    id: random.below(1_000_000),
  }),
  copy: ({ team, id }) => ({ team: parsed(team), id }),
  compare: (a, b) =>
    a.team === b.team ? compareInts(a.id, b.id) : a.team < b.team ? -1 : 1,
  equals: (a, b) => a.team === b.team && sameNumber(a.id, b.id),
  join: (row) => `${row.team}\0${row.id}`,
  fields: [{ read: (row) => row.team }, { read: (row) => row.id }],
  fieldsOrder: true,
});

export const names = defineShape<{ name: string }>({
  name: "names",
  description: "one string: a person's name",
  make: (random) => ({ name: personName(random) }),
  copy: (row) => ({ name: parsed(row.name) }),
  compare: (a, b) => (a.name === b.name ? 0 : a.name < b.name ? -1 : 1),
  equals: (a, b) => a.name === b.name,
  join: (row) => row.name,
});
