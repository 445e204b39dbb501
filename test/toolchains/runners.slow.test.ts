/** Each runner, really started, on correct code and then on wrong code. */
import { spawnSync } from "node:child_process";
import path from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { linkPackages } from "../package/install.js";
import { ROOT, withGenerated, writeFiles } from "../support/build.js";
import { compileErrors } from "../support/compile.js";

const SCHEMA = `
types:
  Upload:
    fields: { name: string, at: date?, digest: bytes, tags: set<string>, size: int }
    key: [name collate nocase, at desc, digest, tags]
    emit: [sort, hashMap, sortedSet, bytes]
    examples:
      - equal: [{ name: a, at: "2020-01-02", digest: ff }, { name: A, at: "2020-01-02", digest: ff }]
`;

const bin = (file: string) => path.join(ROOT, "node_modules", file);
const own = (file: string) =>
  path.join(import.meta.dirname, "node_modules", file);

const JEST_CONFIG = {
  transform: {
    "\\.ts$": [
      own("ts-jest"),
      {
        tsconfig: {
          target: "es2022",
          module: "commonjs",
          isolatedModules: true,
        },
      },
    ],
  },
};

it.each([
  [
    "vitest",
    "js",
    [bin("vitest/vitest.mjs"), "run"],
    /Tests +12 passed \(12\)/,
  ],
  [
    "jest",
    "none",
    [own("jest/bin/jest.js"), "--cacheDirectory=cache"],
    /Tests: +12 passed, 12 total/,
  ],
  [
    "node",
    "ts",
    [
      "--import",
      "tsx",
      "--test",
      "--test-reporter=tap",
      "generated/schema.test.ts",
    ],
    /# pass 12\n# fail 0/,
  ],
] as const)(
  "%s passes correct code and fails wrong code",
  (tests, importExtension, args, summary) =>
    withGenerated(
      {
        "schema.yaml": SCHEMA,
        "jest.config.json": JSON.stringify(JEST_CONFIG),
      },
      async (generated) => {
        const { dir, files } = generated;
        await linkPackages(dir);
        const run = () => {
          const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined };
          const child = spawnSync(process.execPath, args, {
            cwd: dir,
            env,
            encoding: "utf8",
          });
          return { status: child.status, output: child.stdout + child.stderr };
        };
        expect(run()).toEqual({
          status: 0,
          output: expect.stringMatching(summary),
        });
        const options = {
          types: ["node"],
          typeRoots: [bin("@types")],
          paths: { "@jest/globals": [own("@jest/globals")] },
          allowImportingTsExtensions: true,
          module: ts.ModuleKind.Preserve,
        };
        expect(compileErrors(generated, undefined, options)).toEqual([]);

        const flipped = files
          .get("schema.ts")
          ?.replace(/(function compareUpload\()a(.*?)b:/, "$1b$2a:");
        writeFiles(dir, [["generated/schema.ts", flipped ?? ""]]);
        expect(run()).toEqual({
          status: 1,
          output: expect.stringContaining("Wrong order: by the schema"),
        });
      },
      { tests, importExtension },
    ),
);
