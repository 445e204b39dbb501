/** Keys of numbers, dates and strings in code-unit order. */
import { defineShape, parsed } from "./shape.js";
import { DEPARTMENTS, personName, url } from "./words.js";

/** NaN is equal to itself and above every number. */
function compareNumbers(a: number, b: number): number {
  if (a < b) return -1;
  if (a > b) return 1;
  if (a === b) return 0;
  return a === a ? -1 : b === b ? 1 : 0;
}

/** The same order, apart so that the engine can keep it to integers. */
export function compareInts(a: number, b: number): number {
  if (a === b) return 0;
  return a < b ? -1 : a > b ? 1 : compareNumbers(a, b);
}

export function sameNumber(a: number, b: number): boolean {
  return a === b || (a !== a && b !== b);
}

export const ints = defineShape<{ x: number; y: number; z: number }>({
  name: "ints",
  description: "three ints: tiles in a 2,000 × 2,000 × 256 grid",
  make: (random) => ({
    x: random.below(2000) - 1000,
    y: random.below(2000) - 1000,
    z: random.below(256),
  }),
  copy: ({ x, y, z }) => ({ x, y, z }),
  compare: (a, b) =>
    compareInts(a.x, b.x) || compareInts(a.y, b.y) || compareInts(a.z, b.z),
  equals: (a, b) =>
    (a.x === b.x || (a.x !== a.x && b.x !== b.x)) &&
    (a.y === b.y || (a.y !== a.y && b.y !== b.y)) &&
    (a.z === b.z || (a.z !== a.z && b.z !== b.z)),
  join: (row) => `${row.x},${row.y},${row.z}`,
  fields: [
    { read: (row) => row.x },
    { read: (row) => row.y },
    { read: (row) => row.z },
  ],
  fieldsOrder: true,
});

const TEN_YEARS = 10 * 365 * 86_400_000;

export const mixed = defineShape<{ dept: string; at: Date; name: string }>({
  name: "mixed",
  description: "one of 26 strings, a descending date, and a name",
  make: (random) => ({
    dept: random.pick(DEPARTMENTS),
    at: new Date(Date.UTC(2015, 0) + random.fraction() * TEN_YEARS),
    name: personName(random),
  }),
  copy: ({ dept, at, name }) => ({
    dept: parsed(dept),
    at: new Date(at),
    name: parsed(name),
  }),
  compare(a, b) {
    if (a.dept !== b.dept) return a.dept < b.dept ? -1 : 1;
    return (
      compareNumbers(b.at.getTime(), a.at.getTime()) ||
      (a.name === b.name ? 0 : a.name < b.name ? -1 : 1)
    );
  },
  equals: (a, b) =>
    a.dept === b.dept &&
    sameNumber(a.at.getTime(), b.at.getTime()) &&
    a.name === b.name,
  join: (row) => `${row.dept}\0${row.at.getTime()}\0${row.name}`,
  fields: [
    { read: (row) => row.dept },
    { read: (row) => row.at.getTime(), descending: true },
    { read: (row) => row.name },
  ],
  fieldsOrder: true,
});

export const floats = defineShape<{ lat: number; lon: number }>({
  name: "floats",
  description: "two doubles at full precision: latitude and longitude",
  make: (random) => ({
    lat: random.fraction() * 180 - 90,
    lon: random.fraction() * 360 - 180,
  }),
  copy: ({ lat, lon }) => ({ lat, lon }),
  compare: (a, b) =>
    compareNumbers(a.lat, b.lat) || compareNumbers(a.lon, b.lon),
  equals: (a, b) => sameNumber(a.lat, b.lat) && sameNumber(a.lon, b.lon),
  join: (row) => `${row.lat},${row.lon}`,
  fields: [{ read: (row) => row.lat }, { read: (row) => row.lon }],
  fieldsOrder: true,
});

export const urls = defineShape<{ url: string }>({
  name: "urls",
  description: "a URL of about 55 characters, under one of 24 folders",
  make: (random) => ({ url: url(random) }),
  copy: (row) => ({ url: parsed(row.url) }),
  compare: (a, b) => (a.url === b.url ? 0 : a.url < b.url ? -1 : 1),
  equals: (a, b) => a.url === b.url,
  join: (row) => row.url,
  fields: [{ read: (row) => row.url }],
  fieldsOrder: true,
});

export const nullable = defineShape<{
  team: string | null;
  score: number | null;
  id: number;
}>({
  name: "nullable",
  description: "a string and a descending int, each null one time in 8; an id",
  make: (random) => ({
    team: random.below(8) === 0 ? null : random.pick(DEPARTMENTS),
    score: random.below(8) === 0 ? null : random.below(1000),
    id: random.below(100_000_000),
  }),
  copy: ({ team, score, id }) => ({
    team: team === null ? null : parsed(team),
    score,
    id,
  }),
  compare(a, b) {
    const teamA = a.team ?? null;
    const teamB = b.team ?? null;
    if (teamA !== teamB) {
      if (teamA === null) return 1;
      return teamB === null || teamA < teamB ? -1 : 1;
    }
    const scoreA = a.score ?? null;
    const scoreB = b.score ?? null;
    if (scoreA !== scoreB) {
      if (scoreA === null) return 1;
      if (scoreB === null) return -1;
      const order = compareInts(scoreB, scoreA);
      if (order !== 0) return order;
    }
    return compareInts(a.id, b.id);
  },
  equals(a, b) {
    if ((a.team ?? null) !== (b.team ?? null)) return false;
    const x = a.score ?? null;
    const y = b.score ?? null;
    return (x === y || (x !== x && y !== y)) && sameNumber(a.id, b.id);
  },
  join: (row) => `${row.team ?? "\x01"}\0${row.score ?? ""}\0${row.id}`,
  fields: [
    { read: (row) => row.team },
    { read: (row) => (row.score === null ? null : -row.score) },
    { read: (row) => row.id },
  ],
  fieldsOrder: true,
});
