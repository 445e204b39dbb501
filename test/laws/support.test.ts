import { describe, expect, it } from "vitest";
import * as collations from "../../src/laws/shapes/collations.js";
import { codeunit } from "../../src/laws/shapes/scalars.js";
import { show } from "../../src/laws/show.js";
import { foldCase } from "../../src/runtime/text/nocase.js";

describe("the tests' own collations", () => {
  it("fold case as the generated table does, wherever both know the character", () => {
    const mismatches: number[] = [];
    for (let code = 0; code < 0x20000; code++) {
      const character = String.fromCodePoint(code);
      const folded = foldCase(character);
      if (/\p{Unassigned}/u.test(character + folded)) continue;
      if (collations.fold(character) !== folded) mismatches.push(code);
    }
    expect(mismatches).toEqual([]);
  });

  it("have samples that tell each from every other", () => {
    const { alphabet, locale, levels, nocase } = collations;
    const all = Object.entries({
      codeunit,
      codepoint: collations.codepoint,
      nocase,
      asciiNocase: collations.asciiNocase,
      natural: collations.natural,
      naturalNocase: collations.naturalNocase,
      semver: collations.semver,
      shortlex: collations.shortlex,
      alphabet: alphabet("ba"),
      levels: levels(nocase, codeunit),
      english: locale("en", {}),
      swedish: locale("sv", {}),
      base: locale("en", { sensitivity: "base" }),
      accent: locale("en", { sensitivity: "accent" }),
      case: locale("en", { sensitivity: "case" }),
      numeric: locale("en", { numeric: true }),
      upperFirst: locale("en", { caseFirst: "upper" }),
      noPunctuation: locale("en", { ignorePunctuation: true }),
    });
    const confused = all.flatMap(([name, { samples, compare }]) =>
      all
        .filter(([other]) => other !== name)
        .filter(([, other]) =>
          samples.every((a) =>
            samples.every((b) => compare(a, b) === other.compare(a, b)),
          ),
        )
        .map(([other]) => `${name} and ${other}`),
    );
    expect(confused).toEqual([]);
  });
});

describe("show", () => {
  it.each<[unknown, string]>([
    [-0, "-0"],
    [5n, "5n"],
    ["e\u0301", '"e\\u0301"'],
    [new Date(NaN), "new Date(NaN)"],
    [Uint8Array.of(1), "new Uint8Array([1])"],
    [new Map([[1, new Set([null])]]), "new Map([[1, new Set([null])]])"],
    [{ "first-name": undefined, a: {} }, '{ "first-name": undefined, a: {} }'],
  ])("writes %o as code", (value, code) => {
    expect(show(value)).toBe(code);
  });

  it("stops at a cycle", () => {
    const list: unknown[] = [];
    list.push(list);
    expect(show(list)).toBe("[[circular]]");
  });
});
