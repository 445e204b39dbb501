import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { KEYGEN, project, schema } from "../cli/project.js";

const FILES = {
  "schemas/Ideas.yaml": "enums:\n  Idea: [I, i, ı, İ]\n",
  "schemas/ärende.yaml": schema("Item", { key: "label desc" }),
  "schemas/z/log.yaml": `
imports: [../Ideas.yaml, ../ärende.yaml]
types:
  Log:
    fields: { idea: Idea, item: Item, at: date, size: number, title: string }
    key: [at, idea, item, size, { field: title, collation: { locale: sv } }]
    emit: []
    examples:
      - sorted: [{ at: "2024-03-31", size: 1234.5 }, { at: "2024-03-31T01:30:00Z", size: 0 }]
`,
};

test("output is the same in any folder, locale, time zone and order of paths", async () => {
  const plain = project(FILES);
  await plain.generate({ tests: "vitest" });

  const folder = "a folder/[née] $1";
  const moved = Object.entries(FILES).reverse();
  const other = project(
    Object.fromEntries(
      moved.map(([name, text]) => [`${folder}/${name}`, text]),
    ),
  );
  const paths = moved.map(([name]) => other.path(`${folder}/${name}`));
  const env = {
    LC_ALL: "tr_TR.UTF-8",
    LANG: "tr_TR.UTF-8",
    TZ: "Pacific/Kiritimati",
  };
  await other.succeed(
    process.execPath,
    [...KEYGEN, ...paths, "--out", "../generated"],
    env,
    `${folder}/schemas`,
  );

  expect(other.texts(`${folder}/generated`)).toEqual(plain.texts());
});

test("output is the same when paths reach the project through a link", async () => {
  const p = project({ "real/schemas/a.yaml": schema("A") });
  symlinkSync("real", p.path("link"));
  const cwd = p.path("real");
  await p.generate({ cwd });
  expect(await p.drift({ cwd, schemas: p.path("link/schemas") })).toEqual([]);
  expect(await p.drift({ cwd, out: p.path("link/generated") })).toEqual([]);
  expect(
    await p.drift({ cwd: p.path("link"), schemas: p.path("real/schemas") }),
  ).toEqual([]);
});
