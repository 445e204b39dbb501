import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { alphabetOrder } from "../../src/runtime/text/alphabet.js";
import { foldAscii } from "../../src/runtime/text/ascii-nocase.js";
import { localeOrder } from "../../src/runtime/text/locale.js";
import { compareNatural } from "../../src/runtime/text/natural.js";
import { foldCase } from "../../src/runtime/text/nocase.js";
import { toNfc, toNfkc } from "../../src/runtime/text/normalize.js";

describe("foldCase", () => {
  const changed = Array.from({ length: 0x110000 }, (_, point) =>
    String.fromCodePoint(point),
  ).filter((character) => foldCase(character) !== character);

  test.each([
    ["ΟΔΟΣ οδος", "οδοσ οδοσ"],
    ["STRAẞE Straße", "strasse strasse"],
    ["Iıİ", "iıi\u0307"],
    ["\uab70\u13a0", "\u13a0\u13a0"],
    ["\ua7ce\u{16ea0}", "\ua7cf\u{16ebb}"],
    ["\udc00A\ud801", "\udc00a\ud801"],
  ])("folds %j to %j", (text, folded) => {
    expect(foldCase(text)).toBe(folded);
  });

  test("is the folding of Unicode 17.0.0, on which stored byte keys depend", () => {
    // The digest of CaseFolding.txt's rows with status C or F, each as the character and then its folding.
    const rows = changed.map((character) => character + foldCase(character));
    expect(rows).toHaveLength(1585);
    expect(createHash("sha256").update(rows.join("\n")).digest("hex")).toBe(
      "ef08b22d969b928737ae158c7a0d2bc4b800769b178f99db69f21bd68255fc13",
    );
  });

  test("changes nothing the second time", () => {
    const folded = foldCase(changed.join(""));
    expect(foldCase(folded)).toBe(folded);
  });
});

test("foldAscii leaves other capitals alone", () => {
  expect(foldAscii("@AZ[`az{")).toBe("@az[`az{");
  expect(foldAscii("ÅA\u212aZ")).toBe("Åa\u212az");
});

test("natural tells apart runs that differ in their 100,000th digit", () => {
  const run = "7".repeat(99_999);
  expect(compareNatural(`a${run}1z`, `a0${run}2a`)).toBe(-1);
  expect(compareNatural(`a${run}10`, `a00${run}9`)).toBe(1);
});

test("an alphabet's ranks lead back to their code points", () => {
  const { rank, codePointOf } = alphabetOrder("b😀a");
  const points = [0x62, 0x1f600, 0x61, 0, 0x63, 0xd83d, 0x10ffff];
  const ranks = points.map((point) => rank(point));
  expect(ranks).toEqual([0, 1, 2, 3, 0x66, 0xd840, 0x110002]);
  expect(ranks.map((position) => codePointOf(position))).toEqual(points);
});

describe("localeOrder", () => {
  test("follows its locale and options", () => {
    expect(localeOrder("sv", {})("z", "å")).toBe(-1);
    expect(localeOrder("de", {})("z", "å")).toBe(1);
    expect(localeOrder("en", { numeric: true })("a10", "a9")).toBe(1);
    expect(
      localeOrder("en", { sensitivity: "base" })("Straße", "strasse"),
    ).toBe(0);
  });

  test.each(["und", "xx"])(
    "refuses %s on first use, not on import",
    (locale) => {
      const compare = localeOrder(locale, {});
      expect(() => compare("a", "a")).toThrow(`the locale "${locale}"`);
    },
  );
});

test("normalization composes, and only NFKC replaces compatibility characters", () => {
  expect(["plain", "e\u0301ﬁ²\ud800"].map(toNfc)).toEqual([
    "plain",
    "éﬁ²\ud800",
  ]);
  expect(["plain", "e\u0301ﬁ²\ud800"].map(toNfkc)).toEqual([
    "plain",
    "éfi2\ud800",
  ]);
});
