/** What holds for the whole manual. Each page's own test runs its samples. */
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ENTRIES, ROOT, withGenerated, writeFiles } from "./support/build.js";
import { createProgram, describeErrors } from "./support/compile.js";
import { expectSampleHolds, readPage } from "./support/manual.js";

const PAGES = [
  "README.md",
  ...readdirSync(path.join(ROOT, "docs")).map((name) => `docs/${name}`),
];

/** Pages whose TypeScript needs other packages or a whole project, with the test that compiles it. */
const COMPILED_ELSEWHERE = {
  "README.md": "test/readme.test.ts",
  "docs/containers.md": "test/containers/docs.test.ts",
  "docs/monorepos.md": "test/toolchains/workspaces.slow.test.ts",
  "docs/sorting.md": "test/toolchains/sorting.slow.test.ts",
  "docs/sql.md": "test/sql/docs.slow.test.ts",
  "docs/tutorial.md": "test/tutorial.test.ts",
};

/** What a page's samples take as given, beside the exports of its first schema. */
const GIVEN = {
  "docs/byte-keys.md": `import type { Database } from "lmdb";
    import { canReadMessageKeys, decodeMessageKey, encodeMessageKey, MessageKeyFingerprint, rangeMessageKey } from "./generated/schema.js";
    declare const db: Database<string, Uint8Array>, meta: Database<string, string>;`,
};

const withSamples = PAGES.filter(
  (page) => readPage(page).samples("ts").length > 0,
);

test.each(withSamples.filter((page) => !(page in COMPILED_ELSEWHERE)))(
  "the TypeScript in %s compiles",
  (page) => {
    const { samples } = readPage(page);
    return withGenerated(page in GIVEN ? samples("yaml")[0] : {}, ({ dir }) => {
      const files = samples("ts").map((code, i): [string, string] => [
        `sample-${i}.ts`,
        `${GIVEN[page] ?? ""}\n${code}\nexport {};`,
      ]);
      writeFiles(dir, files);
      const entries = {
        ...ENTRIES,
        "keygen-ts": path.join(ROOT, "src/index.ts"),
        "keygen-ts/laws": path.join(ROOT, "src/laws/index.ts"),
      };
      const program = createProgram(
        files.map(([name]) => path.join(dir, name)),
        {
          lib: ["lib.es2023.d.ts"],
          types: ["node"],
          noUnusedLocals: false,
          paths: Object.fromEntries(
            Object.entries(entries).map(([name, file]) => [name, [file]]),
          ),
        },
      );
      const errors = files.flatMap(([name]) =>
        describeErrors(
          dir,
          program,
          program.getSourceFile(path.join(dir, name)),
        ),
      );
      expect(errors).toEqual([]);
    });
  },
);

test.each(Object.entries(COMPILED_ELSEWHERE))(
  "%s is read by %s",
  (page, file) => {
    expect(readPage(file).text).toContain(`"${page}"`);
  },
);

test("the first and last samples on sorting give the results in their comments", async () => {
  const { samples } = readPage("docs/sorting.md");
  const [first, ...rest] = samples("ts");
  const program = `${first.replace(/^import .*\n/, "")}${rest.at(-1)}issues.map(({ id }) => id); // [1, 3, 2]\n`;
  await expectSampleHolds(
    samples("yaml")[0].replace("[sql]", "[orderBy]"),
    program,
  );
});

const anchorsOf = (page: string) =>
  Array.from(readPage(page).text.matchAll(/^#+ (.+)$/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

test.each(PAGES)("the links in %s lead somewhere", (page) => {
  const prose = readPage(page).text.replace(/^`{3}[^]*?^`{3}/gm, "");
  const broken = Array.from(
    prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g),
  ).filter(([, file, anchor]) => {
    const target = file ? path.join(path.dirname(page), file) : page;
    return (
      !existsSync(path.join(ROOT, target)) ||
      (anchor && !anchorsOf(target).includes(anchor))
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test("the README lists every page", () => {
  const { text } = readPage("README.md");
  expect(PAGES.slice(1).filter((page) => !text.includes(`](${page})`))).toEqual(
    [],
  );
});
