import { test } from "vitest";
import { expectSampleHolds, readPage } from "../support/manual.js";

const { samples } = readPage("docs/containers.md");

test("the manual's samples compile, and give the results in their comments", () =>
  expectSampleHolds(samples("yaml").join("\n"), samples("ts").join("\n"), [
    "node",
  ]));
