import { expect, test } from "vitest";
import { withGenerated } from "../support/build.js";
import { compileErrors } from "../support/compile.js";
import { EVERY_TYPE } from "./every-type.js";

test("every type and collation compiles under the strictest flags", () =>
  withGenerated(EVERY_TYPE, (generated) => {
    expect(compileErrors(generated)).toEqual([]);
  }));

test("a prefix that skips a field does not compile", () =>
  withGenerated(EVERY_TYPE, (generated) => {
    const usage = [
      `import { rangeScalarsKey, rangePathsKey } from "./generated/schema.js";`,
      `rangeScalarsKey({}); rangeScalarsKey({ s: "", n: 1, i: null });`,
      `rangePathsKey({ home: null }); rangePathsKey({ home: { geo: { lon: 1 } } });`,
      `rangeScalarsKey({ n: 1 });`,
      `rangeScalarsKey({ s: "", n: 1, big: 1n });`,
      `rangePathsKey({ home: { zip: 1 } });`,
      `rangePathsKey({ id: 1 });`,
    ].join("\n");
    const places = compileErrors(generated, usage).map(
      (error) => error.split(": ")[0],
    );
    expect(places).toEqual([
      "usage.ts:4",
      "usage.ts:5",
      "usage.ts:6",
      "usage.ts:7",
    ]);
  }));
