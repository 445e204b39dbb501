import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/build.js";

const SRC = path.join(ROOT, "src");

/** For each folder or file directly under src/, the others that it imports. */
function dependencies() {
  const top = (file) => file.split(path.sep)[0].replace(/\.[jt]s$/, "");
  const graph = new Map();
  for (const file of readdirSync(SRC, { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".ts")) continue;
    const text = readFileSync(path.join(SRC, file), "utf8");
    const used = graph.get(top(file)) ?? new Set();
    for (const [, target] of text.matchAll(
      /(?:from |import\()"(\..+?\.js)"/g,
    )) {
      used.add(top(path.join(path.dirname(file), target)));
    }
    used.delete(top(file));
    graph.set(top(file), used);
  }
  return graph;
}

test("no folder of src/ leads back to itself", () => {
  const graph = dependencies();
  expect(graph.get("emit")).toContain("kinds");
  const cyclic = [...graph.keys()].filter((folder) => {
    const reached = new Set(graph.get(folder));
    for (const each of reached) {
      for (const next of graph.get(each) ?? []) reached.add(next);
    }
    return reached.has(folder);
  });
  expect(cyclic).toEqual([]);
});

test.each(["runtime", "laws"])("src/%s stands alone", (folder) => {
  expect([...dependencies().get(folder)]).toEqual([]);
});
