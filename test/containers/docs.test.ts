import { readFileSync } from "node:fs";
import path from "node:path";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { load, ROOT, withGenerated } from "../support/build.js";
import { compileErrors } from "../support/compile.js";

const page = readFileSync(path.join(ROOT, "docs/containers.md"), "utf8");

function blocks(language: string): string {
  const fenced = page.matchAll(
    new RegExp(`^\`{3}${language}\\r?\\n([^]*?)^\`{3}`, "gm"),
  );
  return Array.from(fenced, ([, code]) => code).join("\n");
}

test("the manual's samples compile, and give the results in their comments", () =>
  withGenerated(blocks("yaml"), (generated) => {
    const exports = load(generated);
    const names = `{ ${Object.keys(exports).join(", ")} }`;
    const usage = `import ${names} from "./generated/schema.js";\n${blocks("ts")}`;
    expect(compileErrors(generated, usage, { noUnusedLocals: false })).toEqual(
      [],
    );

    const checked = blocks("ts").replace(
      /^(.+); \/\/ (.+)$/gm,
      "expect($1).toEqual($2);",
    );
    expect.assertions(checked.split("expect(").length);
    new Function(
      "expect",
      names,
      transformSync(checked, { loader: "ts" }).code,
    )(expect, exports);
  }));
