/** `lang: js`, run by Node and each test runner as it is. */
import { describe, expect, test } from "vitest";
import { project } from "../cli/project.js";
import { linkPackages } from "../package/install.js";
import { BIOME, generateEverything, MAIN_OUTPUT, tool, TSC } from "./set-up.js";

const TYPEDEF = `/**
 * @typedef {object} Issue
 * @property {number} id
 * @property {"low" | "high"} level
 * @property {string} [title]
 */

/** @param {string} text */
function sizeOf(text) {
  return text.length;
}
`;

const SCHEMA = `types:
  Issue:
    from: ../src/model.js#Issue
    key: [level desc, { field: title, via: { function: ../src/model.js#sizeOf, type: int } }, id]
    sortable: { title: title }
    emit: [sort, hashMap, bytes]
`;

const USE = `
const rows = [{ id: 1, level: "low" }, { id: 2, level: "high", title: "aa" }, { id: 3, level: "high", title: "b" }];
const ids = (list) => list.map(({ id }) => id).join("");
const found = new IssueHashMap([[rows[0], "found"]]).get({ ...rows[0] });
console.log(ids(sortIssue(rows)), ids(parseIssueSort("title").toSorted(rows)), found, SortError.name);`;
const NAMES = "{ IssueHashMap, parseIssueSort, SortError, sortIssue }";

async function app(type: string | undefined) {
  const p = project({
    "package.json": JSON.stringify({ type }),
    "schemas/issues.yaml": SCHEMA,
    "src/model.js":
      TYPEDEF +
      (type === "module"
        ? "export { sizeOf };"
        : type
          ? "module.exports = { sizeOf };"
          : "module.exports = { sizeOf: (text) => sizeOf(text) };"),
    "main.mjs": `import ${NAMES} from "./generated/issues.js";${USE}`,
    "main.cjs": `const ${NAMES} = require("./generated/issues.js");${USE}`,
  });
  await linkPackages(p.root);
  const expectRuns = async () => {
    for (const main of ["main.mjs", "main.cjs"]) {
      expect(await p.run(process.execPath, [main])).toEqual({
        code: 0,
        stdout: "321 231 found SortError\n",
        stderr: "",
      });
    }
  };
  return { p, expectRuns };
}

describe.each(["module", "commonjs", undefined])(
  "in a package of the type %s",
  (type) => {
    test.each([
      [
        "vitest",
        ["node_modules/vitest/vitest.mjs", "run"],
        /Tests +1\d passed/,
      ],
      [
        "jest",
        [
          ...(type === "module" ? ["--experimental-vm-modules"] : []),
          tool("jest/bin/jest.js"),
          "--cacheDirectory=cache",
        ],
        /Tests: +1\d passed/,
      ],
      ["node", ["--test", "--test-reporter=tap"], /# pass 1\d\n/],
    ] as const)(
      "a JSDoc type's output runs, and %s passes it and fails wrong code",
      async (tests, args, summary) => {
        const { p, expectRuns } = await app(type);
        expect(await p.keygen("--lang=js", `--tests=${tests}`)).toMatchObject({
          code: 0,
          stderr: "",
        });
        await expectRuns();
        const run = async () => {
          const { code, stdout, stderr } = await p.run(process.execPath, [
            ...args,
          ]);
          return [code, stdout + stderr];
        };
        expect(await run()).toEqual([0, expect.stringMatching(summary)]);
        p.write({
          "generated/issues.js": p
            .read("generated/issues.js")
            .replace("compareIssue(a, b)", "compareIssue(b, a)"),
        });
        expect(await run()).toEqual([
          1,
          expect.stringContaining("Wrong order"),
        ]);
      },
    );

    test.each(["keygen-ts/runtime", "./support/keys.js"])(
      "it runs on the runtime %s",
      async (runtime) => {
        const { p, expectRuns } = await app(type);
        if (runtime.startsWith(".")) {
          expect((await p.keygen("runtime", runtime)).code).toBe(0);
          expect(p.list("support")).toEqual(["keys.d.ts", "keys.js"]);
          expect((await p.keygen("runtime", runtime, "--check")).code).toBe(0);
        }
        await p.generate({ lang: "js", runtime });
        expect(p.list().filter((name) => name.startsWith("_"))).toEqual([]);
        await expectRuns();
      },
    );
  },
);

test("the declarations type a JavaScript project under checkJs", async () => {
  const { p } = await app("module");
  const compilerOptions = {
    module: "nodenext",
    checkJs: true,
    strict: true,
    noEmit: true,
    types: [],
  };
  p.write({
    "tsconfig.json": JSON.stringify({
      compilerOptions,
      include: ["src", "generated"],
    }),
    "src/use.js": `import { sortIssue } from "../generated/issues.js";
      sortIssue([{ id: 1, level: "low" }]);
      // @ts-expect-error: there is no such level
      sortIssue([{ id: 1, level: "mid" }]);`,
  });
  await p.generate({ lang: "js" });
  await p.succeed(process.execPath, [TSC.newest]);
});

test.each(["module", "commonjs"] as const)(
  "every feature runs and has sound declarations, as %s",
  async (type) => {
    const compilerOptions = {
      module: "nodenext",
      target: "es2022",
      strict: true,
      types: [],
    };
    const p = await generateEverything(
      { type, compilerOptions, ending: ".js" },
      { lang: "js" },
    );
    await p.succeed(process.execPath, [TSC.oldest]);
    expect(p.read("src/keys/_runtime.js")).not.toMatch(/^var |@ts-/m);
    expect(await p.succeed(process.execPath, ["src/main.js"])).toBe(
      MAIN_OUTPUT,
    );
    await p.succeed(process.execPath, [
      "node_modules/prettier/bin/prettier.cjs",
      "--check",
      "src/keys",
    ]);
    await p.succeed(process.execPath, [BIOME, "lint", "src/keys"]);
    p.remove();
  },
);
