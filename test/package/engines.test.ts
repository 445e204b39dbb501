import { readFileSync } from "node:fs";
import { subset } from "semver";
import { expect, test } from "vitest";

const read = (name) =>
  JSON.parse(readFileSync(new URL(`../../${name}`, import.meta.url), "utf8"));

test("every Node that the package claims is one that its dependencies support", () => {
  const { node } = read("package.json").engines;
  const needs = Object.entries(read("package-lock.json").packages).filter(
    ([, { dev, engines }]) => !dev && engines?.node,
  );
  expect(needs.map(([name]) => name)).toContain("node_modules/yargs");
  expect(
    needs
      .filter(([, { engines }]) => !subset(node, engines.node))
      .map(([name, { engines }]) => `${name} ${engines.node}`),
  ).toEqual([]);
});
