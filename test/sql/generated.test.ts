/** The SQL case of generated tests: it passes on right code, fails on wrong code, and says when it is skipped. */
import { describe, expect, onTestFinished, test, vi } from "vitest";
import * as laws from "../../src/laws/testing.js";
import { loadSource, withGenerated, writeFiles } from "../support/build.js";
import { Random } from "../reference/random.js";
import { RandomTable, schemaOf } from "./random-table.js";

const SCHEMA = `
enums: { Level: [low, high], Code: [2, 1] }
types:
  Name: { of: string, key: [this collate natural], emit: [sql] }
  Pair: { of: "tuple<Name, int?>", emit: [sql] }
  Task:
    fields: { id: int, title: string, level: Level, code: Code?, due: date?, price: string, seen: string?, file: Name? }
    key: [id]
    sortable: { due: due, file: file, price: price collate decimal }
    orderings:
      byLevel: { by: [level desc, code], ties: keep, emit: [sql] }
      bySeen: { by: [seen collate instant], emit: [sql] }
      byTitle: { by: [{ field: title, collation: { locale: sv } }], emit: [sql] }
    emit: [sql]
`;

const PACKAGES = {
  "@electric-sql/pglite": () => import("@electric-sql/pglite"),
  "node-sqlite3-wasm": () => import("node-sqlite3-wasm"),
};

/** Each SQL case's body, in a project that has these packages. `edit` changes the tuned file. */
function sqlCases(
  schema: string,
  installed: string[],
  edit = (text: string) => text,
) {
  const load = (name: string) =>
    installed.includes(name)
      ? PACKAGES[name]()
      : Promise.reject(new Error("Not found"));
  return withGenerated(
    schema,
    ({ dir, files }) => {
      const tests = files
        .get("schema.test.ts")
        .replace(/import .* from "(node:test|keygen-ts\/testing)";/g, "")
        .replaceAll("(name) => import(name)", "load");
      writeFiles(dir, [
        ["generated/schema.tuned.ts", edit(files.get("schema.tuned.ts"))],
      ]);
      const bodies = [];
      vi.stubGlobal("given", {
        laws,
        load,
        describe: (_, body) => body(),
        it: (title, body) =>
          title.endsWith("in a database") && bodies.push(body),
      });
      loadSource(
        `const { laws, load, describe, it } = given; ${tests}`.replace(
          /: laws\.Declared/g,
          "",
        ),
        `${dir}/generated`,
      );
      return bodies;
    },
    { tests: "node" },
  );
}

describe.each(Object.keys(PACKAGES))("with %s", (name) => {
  test("right code passes", async () => {
    const random = new Random(3);
    const tables = random.list(
      4,
      4,
      (i) => new RandomTable(random, `T${i}`, "sqlite"),
    );
    const bodies = [
      ...(await sqlCases(SCHEMA, [name])),
      ...(await sqlCases(schemaOf(tables), [name])),
    ];
    expect(bodies).toHaveLength(10);
    const skip = vi.fn();
    for (const body of bodies) await body({ skip });
    expect(skip).not.toHaveBeenCalled();
  });

  test.each([
    ["rt.sqlNatural", "rt.sqlCodeunit"],
    ['nulls: "last"', 'nulls: "first"'],
    ['["low", "high"]', '["high", "low"]'],
  ])("code with %s changed fails", async (right, wrong) => {
    const bodies = await sqlCases(SCHEMA, [name], (text) =>
      text.replaceAll(right, wrong),
    );
    await expect(Promise.all(bodies.map((body) => body()))).rejects.toThrow(
      /^In (postgres|sqlite), ORDER BY/,
    );
  });
});

test("without a database, the case says that it was skipped", async () => {
  const [body] = await sqlCases(SCHEMA, []);
  const [skip, warn] = [
    vi.fn(),
    vi.spyOn(console, "warn").mockImplementation(() => {}),
  ];
  onTestFinished(() => warn.mockRestore());
  expect(body).toHaveLength(0);
  await body({ skip });
  expect(skip).toHaveBeenCalledWith(expect.stringMatching(/skipped.*pglite/));
  expect(warn).toHaveBeenCalledOnce();
});
