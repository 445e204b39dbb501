import semver from "semver";
import { expect, test } from "vitest";
import {
  compareSemver,
  semverIdentifiers,
} from "../../src/runtime/text/semver.js";
import { readVersion } from "../reference/collations.js";
import { Random } from "../reference/random.js";
import { versionText } from "../reference/texts.js";

const random = new Random(2);
const texts = random.list(4000, 4000, () => versionText(random));

/** The semver package rounds numbers above 2^53, and trims white space. */
const comparable = texts.filter(
  (text) => !/\d{16}/.test(text) && text === text.trim(),
);

test("accepts the versions that the semver package accepts", () => {
  const valid = comparable.filter(
    (text) => semverIdentifiers(text) !== undefined,
  );
  expect(valid).toEqual(
    comparable.filter((text) => semver.valid(text) !== null),
  );
  expect(valid.length).toBeGreaterThan(1000);
  expect(comparable.length - valid.length).toBeGreaterThan(100);
});

test("orders them as the semver package does", () => {
  const versions = comparable
    .flatMap((text) => semver.parse(text) ?? [])
    .slice(0, 400);
  for (const a of versions) {
    const wrong = versions.filter(
      (b) => compareSemver(a.raw, b.raw) !== a.compare(b),
    );
    expect(
      wrong.map((b) => b.raw),
      a.raw,
    ).toEqual([]);
  }
});

test("splits a version into the identifiers that decide precedence", () => {
  expect(semverIdentifiers("v1.2.3-rc-1.0+x-y")).toEqual([
    "1",
    "2",
    "3",
    "rc-1",
    "0",
  ]);
  expect(texts.map(semverIdentifiers)).toEqual(
    texts.map(readVersion).map((x) => x && [...x.core, ...x.prerelease]),
  );
});

test("is exact above 2^53, and puts invalid versions last", () => {
  const ascending = [
    "1.0.0-9007199254740992",
    "1.0.0-9007199254740993",
    "1.0.0--",
    "1.0.0",
    "9007199254740992.0.0",
    "9007199254740993.0.0",
    "",
    " 1.0.0",
    "01.0.0",
    "1.0",
    "1.0.0\n",
    "V1.0.0",
  ];
  expect([...ascending].reverse().sort(compareSemver)).toEqual(ascending);
});

test("reads a version with a million identifiers", () => {
  const long = `1.0.0-${"a.".repeat(1_000_000)}`;
  expect(compareSemver(`${long}10`, `${long}9`)).toBe(1);
  expect(compareSemver(long, "2.0.0")).toBe(1);
});
