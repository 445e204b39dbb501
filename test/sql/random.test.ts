import { describe, test } from "vitest";
import { seeds } from "../differential/seeds.js";
import { EMBEDDED } from "./engines.js";
import { checkRandomTables } from "./random-checks.js";

describe.each(EMBEDDED)("%s", (_, open) => {
  test.each(seeds(1))(
    "orders and pages as the generated sort does, on random schema %i",
    async (seed) => checkRandomTables(await open(), seed, 6),
  );
});
