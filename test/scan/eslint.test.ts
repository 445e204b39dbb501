import { ESLint } from "eslint";
import tseslint from "typescript-eslint";
import { expect, test } from "vitest";
import keygen from "../../src/scan/eslint.js";
import { isReported, scan } from "../../src/scan/index.js";
import { project } from "../cli/project.js";

const FILES = {
  "a.js": `import { byName } from "./order.js";
rows.sort((a, b) => a.n > b.n);
rows.sort((a, b) => a.n - b.n);
rows.sort(byName);
rows.sort(byName); // keygen-ignore
`,
  "b.tsx": `export const List = ({ rows }: { rows: Row[] }) => (
  <ul>{rows.toSorted((a: Row, b: Row) => (a.at && b.at ? +a.at! - +b.at : 0))}</ul>
);
`,
  "order.ts":
    "export const byName = (a: Row, b: Row) => (a.name < b.name ? -1 : 1);\n",
};

async function lint(cwd, rules = {}) {
  const eslint = new ESLint({
    cwd,
    overrideConfigFile: true,
    overrideConfig: [
      {
        files: ["**/*.{ts,tsx}"],
        languageOptions: { parser: tseslint.parser },
      },
      keygen.configs.recommended,
      { rules },
    ],
  });
  const results = await eslint.lintFiles(["a.js", "b.tsx", "order.ts"]);
  return results.flatMap(({ filePath, messages }) =>
    messages.map((message) => ({ file: filePath, ...message })),
  );
}

test("the rule reports what the command does, in JavaScript and TypeScript", async () => {
  const { root } = project(FILES);
  const messages = await lint(root);
  const { findings } = await scan({ cwd: root, paths: [] });
  expect(messages.map((each) => each.messageId)).toEqual([
    "broken",
    "ties",
    "broken",
  ]);
  expect(messages).toMatchObject(
    findings
      .filter(isReported)
      .map(({ file, line, column, method, fault }) => ({
        file,
        line,
        column,
        endColumn: column + method.length,
        ruleId: "keygen/lawful-comparator",
        message: expect.stringContaining(fault.counterexample[0]),
      })),
  );
});

test("ties can be left out, and an edit to an imported comparator is seen", async () => {
  const app = project(FILES);
  const rules = { "keygen/lawful-comparator": ["warn", { ties: false }] };
  expect(await lint(app.root, rules)).toHaveLength(2);
  app.write({ "order.ts": "export const byName = (a, b) => a.name < b.name;" });
  expect(await lint(app.root, rules)).toHaveLength(3);
});

test("the rule uses the parser's types, and suggests the edit that --fix makes", async () => {
  const text = `interface Row { seq?: number; at: Date }
export function f(rows: Row[], times: number[]) {
  rows.sort((a, b) => a.seq! - b.seq!);
  rows.sort((a, b) => (a.at && b.at ? +a.at - +b.at : 0));
  times.sort();
}
`;
  const app = project({
    "a.ts": text,
    "tsconfig.json": '{ "compilerOptions": { "lib": ["es2022"] } }',
  });
  const messagesWith = async (parserOptions) => {
    const languageOptions = { parser: tseslint.parser, parserOptions };
    const overrideConfig = [
      { files: ["*.ts"], languageOptions },
      keygen.configs.recommended,
    ];
    const eslint = new ESLint({
      cwd: app.root,
      overrideConfigFile: true,
      overrideConfig,
    });
    return (await eslint.lintFiles(["a.ts"]))[0].messages;
  };
  expect((await messagesWith({})).map(({ line }) => line)).toEqual([4]);
  const messages = await messagesWith({
    project: true,
    tsconfigRootDir: app.root,
  });
  expect(messages.map(({ line }) => line)).toEqual([3, 5]);
  const suggested = messages
    .map(({ suggestions }) => suggestions[0].fix)
    .reduceRight(
      (code, { range, text }) =>
        code.slice(0, range[0]) + text + code.slice(range[1]),
      text,
    );
  await scan({ cwd: app.root, paths: [], fix: true });
  expect(suggested).toBe(app.read("a.ts"));
});
