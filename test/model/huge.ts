/** Ways for a schema to be huge. Each declares a record `A` that has a field `x`. */
import { LIMITS } from "../../src/schema/limits.js";

const times = (n, make) => Array.from({ length: n }, (_, i) => make(i));
const named = (n, make) => Object.fromEntries(times(n, make));
const ints = (n) => named(n, (i) => [i ? `f${i}` : "x", "int"]);
const nameOf = (i) => (i ? `R${i}` : "A");
const one = (schema) => ({ "schema.json": JSON.stringify(schema) });
const record = (more = {}) => ({ fields: { x: "int" }, ...more });

/** Each record holds the next in the fields `links`, and the last has only `x`. */
const linked = (n, links, own) =>
  one({
    types: named(n, (i) => {
      const next = i < n - 1 ? links.map((link) => [link, nameOf(i + 1)]) : [];
      const fields = {
        ...((own || i === 0 || i === n - 1) && { x: "int" }),
        ...Object.fromEntries(next),
      };
      return [nameOf(i), { fields, ...(i > 0 && { emit: [] }) }];
    }),
  });

export const SHAPES = {
  terms: {
    largest: LIMITS.terms,
    refusal: "the key of A has 501 terms",
    files: (n) => one({ types: { A: { fields: ints(n) } } }),
  },
  "an ordering's terms": {
    largest: LIMITS.terms,
    refusal: "the ordering has 501 terms",
    files: (n) =>
      one({
        types: {
          A: {
            fields: ints(n),
            key: ["x"],
            orderings: { byAll: Object.keys(ints(n)) },
          },
        },
      }),
  },
  fields: {
    largest: LIMITS.fields,
    refusal: "A has 5,001 fields",
    files: (n) => one({ types: { A: { fields: ints(n), key: ["x"] } } }),
  },
  orderings: {
    largest: LIMITS.orderings,
    refusal: "A has 201 orderings",
    files: (n) =>
      one({
        types: {
          A: record({
            orderings: named(n, (i) => [`by${i}`, ["x desc"]]),
            emit: ["sort", "table"],
          }),
        },
      }),
  },
  "enum values": {
    largest: LIMITS.enumValues,
    refusal: "E has 20,001 values",
    files: (n) =>
      one({
        enums: { E: times(n, (i) => `v${i}`) },
        types: { A: { fields: { x: "int", e: "E?" } } },
      }),
  },
  variants: {
    largest: LIMITS.variants,
    refusal: "U has 1,001 variants",
    files: (n) =>
      one({
        unions: {
          U: { tag: "kind", variants: named(n, (i) => [`v${i}`, "V"]) },
        },
        types: {
          A: { fields: { x: "int", u: "U?" } },
          V: record({ emit: [] }),
        },
      }),
  },
  declarations: {
    largest: LIMITS.declarations,
    refusal: "the file has 2,001 declarations",
    files: (n) =>
      one({
        types: named(n, (i) => [nameOf(i), record(i ? { emit: [] } : {})]),
      }),
  },
  "tie-breaks": {
    // 200 for the fields and the key, and 101 for each ordering.
    largest: Math.floor((LIMITS.parts - 200) / 101),
    refusal: "fields and terms, with tie-breaks",
    files: (n) =>
      one({
        types: {
          A: {
            fields: ints(100),
            orderings: named(n, (i) => [
              `by${i}`,
              { by: ["x desc"], emit: [] },
            ]),
          },
        },
      }),
  },
  "a path": {
    largest: LIMITS.pathSteps,
    refusal: "longer than the limit of 64 fields",
    files: (n) =>
      one({
        types: {
          A: {
            fields: { x: "int", n: "A?" },
            key: ["x", `${"n.".repeat(n - 1)}x`],
          },
        },
      }),
  },
  "a chain of records": {
    largest: LIMITS.depth,
    refusal: "A nests types deeper",
    files: (n) => linked(n, ["next"], true),
  },
  doubling: {
    largest: Math.floor(Math.log2(LIMITS.values)) + 1,
    refusal: "one A has 16,385 values",
    files: (n) => linked(n, ["left", "right"], false),
  },
  "nested maps and sets": {
    largest: LIMITS.nesting,
    refusal: "limit of 64",
    files: (n) => {
      const opening = times(n, (i) => (i % 2 ? "set<" : "map<int,")).join("");
      return one({
        types: {
          A: { fields: { x: "int", m: `${opening}int${">".repeat(n)}?` } },
        },
      });
    },
  },
  "a chain of imports": {
    largest: LIMITS.importDepth,
    refusal: "longer than the limit of 200 files",
    files: (n) =>
      named(n, (i) => [
        i ? `${i}.json` : "schema.json",
        JSON.stringify({
          imports: i < n - 1 ? [`./${i + 1}.json`] : [],
          types: { [nameOf(i)]: record(i ? { emit: [] } : {}) },
        }),
      ]),
  },
};
