import { expect, test } from "vitest";
import { scan } from "../../src/scan/index.js";
import { project } from "../cli/project.js";

const BROKEN = "rows.sort((a, b) => a.n > b.n);\n";
const TIES = "rows.toSorted((a, b) => (a.n > b.n ? 1 : -1));\n";

test("json has every verdict; a file that does not parse is named, and nothing is run", async () => {
  const app = project({
    "a.ts": `\uFEFF${BROKEN}  ${TIES}rows.sort((a, b) => a - b);\r\nrows.sort(other);`,
    "bad.ts": "rows.sort((a, b) => {",
    "c.cjs": `require("fs").writeFileSync("ran", ""); ${BROKEN.trim()} // keygen-ignore`,
  });
  const { code, stdout, stderr } = await app.keygen("scan", "--format", "json");
  expect(JSON.parse(stdout)).toMatchObject([
    {
      file: "a.ts",
      line: 1,
      column: 6,
      verdict: "broken",
      law: "never negative",
    },
    { file: "a.ts", line: 2, column: 8, verdict: "ties", law: "reflexivity" },
    { file: "a.ts", line: 3, column: 6, verdict: "lawful" },
    { file: "a.ts", line: 4, column: 6, verdict: "unknown" },
    { file: "c.cjs", verdict: "broken", silenced: true },
  ]);
  expect(stderr).toBe(
    "bad.ts:1:22: skipped, as it does not parse: '}' expected.\n",
  );
  expect(code).toBe(1);
  expect(app.has("ran")).toBe(false);
});

test("ties fail only with --strict, a silenced finding never does, and bad usage gives 2", async () => {
  const app = project({
    "a.js": `${TIES}// keygen-ignore\n${BROKEN}`,
    "notes.md": "",
  });
  const [plain, strict, wrong] = await Promise.all([
    app.keygen("scan"),
    app.keygen("scan", "--strict", "a.js"),
    app.keygen("scan", "nowhere", "notes.md"),
  ]);
  expect([plain.code, strict.code, wrong.code]).toEqual([0, 1, 2]);
  expect(plain.stdout).toContain(
    "0 broken, 1 wrong on ties, 0 lawful, 0 unknown, 1 silenced.",
  );
  expect(plain.stdout).not.toContain("a.js:3");
  expect(wrong.stderr).toMatch(
    /nowhere does not exist\n.*notes.md is not a source file/,
  );
});

test("what git ignores is skipped, and so is node_modules, unless it is named", async () => {
  const names = [
    "app/a.ts",
    "app/a.d.ts",
    "app/a.min.js",
    "app/kept.min.js",
    "app/local/a.ts",
    "app/node_modules/p/a.js",
    "dist/deep/a.js",
    "node_modules/p/dist/a.js",
    "node_modules/p/node_modules/q/a.js",
  ];
  const app = project({
    ...Object.fromEntries(names.map((name) => [name, BROKEN])),
    ".git/HEAD": "",
    ".gitignore": "dist/\r\n*.min.js\r\n",
    "app/.gitignore": "/local\n!kept.min.js\n",
    "node_modules/p/.gitignore": "dist",
  });
  const found = async (cwd, ...paths) => {
    const { findings } = await scan({ cwd: app.path(cwd), paths });
    return findings.map(({ file }) =>
      names.find((name) => app.path(name) === file),
    );
  };
  const tracked = ["app/a.ts", "app/kept.min.js"];
  expect(await found(".")).toEqual(tracked);
  expect(await found("app", ".", "a.ts")).toEqual(tracked);
  expect(await found(".", "dist", "app/a.min.js")).toEqual([
    "app/a.min.js",
    "dist/deep/a.js",
  ]);
  expect(await found(".", "node_modules/p")).toEqual(names.slice(-2));
});

test("a nested .gitignore can let a folder back in, as in git", async () => {
  const app = project({
    ".gitignore": "lib/\n/\n*.min.js\n",
    "[app]/.gitignore": "!lib/\n",
    "[app]/lib/a.ts": BROKEN,
    "[app]/lib/deep/a.ts": BROKEN,
    "[app]/lib/deep/a.min.js": BROKEN,
    "other/lib/a.ts": BROKEN,
  });
  await app.succeed("git", ["init", "-q"]);
  const list = ["ls-files", "--others", "--exclude-standard", "*.[jt]s"];
  const tracked = (await app.succeed("git", list)).trim().split("\n");
  expect(tracked).toHaveLength(2);
  for (const paths of [[], ["[app]/lib"]]) {
    const { findings } = await scan({ cwd: app.root, paths });
    expect(findings.map(({ file }) => file)).toEqual(
      tracked.map((name) => app.path(name)),
    );
  }
});

test("progress counts the files, and UTF-16 is read", async () => {
  const app = project({
    "a.ts": "",
    "b.ts": Buffer.from(`\uFEFF${BROKEN}`, "utf16le"),
  });
  const calls = [];
  const onProgress = (done, total) => calls.push(`${done}/${total}`);
  const { findings } = await scan({ cwd: app.root, paths: [], onProgress });
  expect(calls).toEqual(["0/2", "1/2"]);
  expect(findings).toMatchObject([{ verdict: "broken", column: 6 }]);
});
