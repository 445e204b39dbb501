import { expect, test } from "vitest";
import { build } from "../support/build.js";
import { readPage } from "../support/manual.js";
import { openPglite } from "./engines.js";

const { text, samples } = readPage("docs/sql.md");

test("the manual's program runs, and its SQL is what the schema gives", async () => {
  const { sqlEmployeeByHire } = await build(samples("yaml")[0]);
  const engine = await openPglite();
  await engine.exec(`CREATE TABLE staff AS SELECT
    md5(i::text)::uuid id, 'ops' dept, to_timestamp(i) hired_at, i FROM generate_series(1, 70) i`);
  const pool = {
    query: async (query) =>
      typeof query === "string"
        ? engine.exec(query)
        : { rows: await engine.run(query) },
  };
  const program = new Function(
    "sqlEmployeeByHire",
    "pool",
    `return (async () => { ${samples("ts")[0]}; return { q, page, next }; })();`,
  );
  const { q, page, next } = await program(sqlEmployeeByHire, pool);
  expect([...page.rows, ...next.rows].map(({ i }) => i)).toEqual(
    Array.from({ length: 70 }, (_, i) => 70 - i),
  );

  const lite = sqlEmployeeByHire({
    dialect: "sqlite",
    columns: { hiredAt: "hired_at" },
  });
  expect(samples("sql").map((sql) => sql.trim().replaceAll("\n", " "))).toEqual(
    [q.orderBy, lite.orderBy],
  );
});

test("the manual's drivers are joined up as those of the slow tests are", () => {
  const bare = (code: string) =>
    code.replace(/\s/g, "").replace(/(kysely|drizzle)Sql/g, "sql");
  const tested = bare(readPage("test/sql/drivers/index.ts").text);
  const shown = Array.from(
    text.matchAll(/`([^`\n]* => [^`\n]*)` *\|$/gm),
    ([, code]) => bare(code),
  );
  expect(shown).toHaveLength(5);
  for (const code of shown) expect(tested).toContain(code);
});
