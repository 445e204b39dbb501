import { expect, test } from "vitest";
import { runInline } from "../generated-tests/run-inline.js";
import { withGenerated } from "../support/build.js";
import { compileErrors } from "../support/compile.js";
import { BARE, COMPUTED, WITH_PARAMS } from "./schemas.js";

test.each(Object.entries({ BARE, COMPUTED, WITH_PARAMS }))(
  "%s compiles, and passes its generated tests",
  (_, files) =>
    withGenerated(
      files,
      (generated) => {
        expect.soft(compileErrors(generated)).toEqual([]);
        const { passed, failed, todo } = runInline(generated);
        expect(failed).toEqual({});
        expect(todo).toEqual([]);
        expect(passed.length).toBeGreaterThan(50);
      },
      { tests: "vitest" },
    ),
);
