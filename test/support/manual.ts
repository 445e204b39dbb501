/** Reads the manual, so that tests can run its samples. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { transformSync } from "esbuild";
import { expect } from "vitest";
import { load, ROOT, withGenerated } from "./build.js";
import { compileErrors } from "./compile.js";

export function readPage(file: string) {
  const text = readFileSync(path.join(ROOT, file), "utf8").replaceAll(
    "\r\n",
    "\n",
  );
  /** The code samples in one language, in order, each with its last line break. */
  const samples = (language: string) =>
    Array.from(
      text.matchAll(new RegExp(`^\`{3}${language}\n([^]*?)^\`{3}`, "gm")),
      ([, code = ""]) => code,
    );
  return { text, samples };
}

/** `program` must compile against the schema's exports, and give the result in each `x; // result`. */
export function expectSampleHolds(
  schema: string,
  program: string,
  types: string[] = [],
) {
  return withGenerated(schema, (generated) => {
    const exports = load(generated);
    const names = `{ ${Object.keys(exports).join(", ")} }`;
    const usage = `import ${names} from "./generated/schema.js";\n${program}`;
    const options = { noUnusedLocals: false, types };
    expect(compileErrors(generated, usage, options)).toEqual([]);

    const checked = program.replace(
      /^(.+); \/\/ (.+)$/gm,
      "expect($1).toEqual($2);",
    );
    expect(checked).not.toBe(program);
    const { code } = transformSync(checked, { loader: "ts", format: "cjs" });
    const require = createRequire(import.meta.url);
    new Function("expect", "require", names, code)(expect, require, exports);
  });
}
