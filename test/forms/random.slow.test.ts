/** Random schemas, with random bare types, expressions, pins and params added. */
import { expect, test } from "vitest";
import { seeds } from "../differential/seeds.js";
import { runInline } from "../generated-tests/run-inline.js";
import { required } from "../reference/order.js";
import { RandomSchema } from "../reference/random-schema.js";
import { Random } from "../reference/random.js";
import type { Type } from "../reference/schema.js";
import { spellFiles, spellType } from "../reference/spell.js";
import { withGenerated } from "../support/build.js";
import { compileErrors } from "../support/compile.js";

const LITERALS = {
  string: ["", "a"],
  number: [0, 2],
  int: [0, 10],
  bigint: [1],
  boolean: [true],
  enum: ["mid"],
};
const EMIT = ["sort", "hashMap", "sortedMap", "bytes"];

/** Each way into a value, with the type at its end. */
function pathsOf(type: Type, path: string, depth = 0): [string, Type][] {
  const inner = required(type);
  const members: [string | number, Type][] =
    inner.kind === "record"
      ? [...inner.fields]
      : inner.kind === "tuple"
        ? [...inner.of.entries()]
        : [];
  const below =
    depth < 2
      ? members.flatMap(([name, part]) =>
          pathsOf(part, `${path}.${name}`, depth + 1),
        )
      : [];
  return inner.kind === "unknown" ? [] : [[path, inner], ...below];
}

function randomTerms(random: Random, paths: [string, Type][]): object[] {
  const terms = random.list(1, 3, () => {
    const [path, type] = random.pick(paths);
    const value = random.pick(LITERALS[type.kind] ?? []);
    const literal = typeof value === "string" ? `'${value}'` : value;
    const [other] = random.pick(
      paths.filter(
        ([name, each]) =>
          spellType(each) === spellType(type) && !name.startsWith(`${path}.`),
      ),
    );
    const hasLength = ["string", "list", "set", "map", "bytes"].includes(
      type.kind,
    );
    const choices = [
      { field: path },
      { field: `coalesce(${path}, ${other})` },
      ...(hasLength
        ? [
            { field: `length(${path})` },
            {
              field: `coalesce(length(${path}), length(${other}), 1)`,
              pin: [1],
            },
          ]
        : []),
      ...(value === undefined
        ? []
        : [
            { field: path, pin: [value] },
            { field: `nullif(${path}, ${literal})` },
            {
              field: `coalesce(nullif(${path}, ${literal}), ${other}, ${literal})`,
              pin: [value],
            },
          ]),
    ];
    return {
      ...random.pick(choices),
      direction: random.pick(["asc", "desc"]),
      nulls: random.pick(["first", "last"]),
    };
  });
  return terms.filter(
    (term, i) => terms.findIndex(({ field }) => field === term.field) === i,
  );
}

test.each(seeds(2))(
  "random schema %i compiles, and passes its generated tests",
  (seed) => {
    const random = new Random(seed);
    const { records } = new RandomSchema(random, true, 5);
    const files = spellFiles(records, []);
    const schema = JSON.parse(files["schema.yaml"]);
    for (const record of records) {
      const paths = pathsOf(record, "this").slice(1);
      Object.assign(schema.types[record.name].orderings, {
        byTerms: {
          by: randomTerms(random, paths),
          emit: [...EMIT, "orderBy"],
          ties: random.pick(["keep", "break"]),
        },
        byParams: {
          by: randomTerms(random, paths),
          params: { given: spellType(random.pick(paths)[1]) },
        },
      });
      const [, type] = random.pick([...paths, ["", record]]);
      schema.types[`Bare${record.name}`] = {
        of: spellType(type),
        key: randomTerms(random, pathsOf(type, "this")),
        emit: [...EMIT, "table"],
      };
      schema.types[`Holder${record.name}`] = {
        fields: { one: `Bare${record.name}?`, many: `set<Bare${record.name}>` },
        emit: ["sort", "bytes"],
      };
    }
    return withGenerated(
      { ...files, "schema.yaml": JSON.stringify(schema, null, 1) },
      (generated) => {
        expect.soft(compileErrors(generated)).toEqual([]);
        const { failed, passed } = runInline(
          generated,
          /^(Bare|Holder|\w+By(Terms|Params))/,
        );
        expect(failed).toEqual({});
        expect(passed.length).toBeGreaterThan(100);
      },
      { tests: "vitest" },
    );
  },
);
