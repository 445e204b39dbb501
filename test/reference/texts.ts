/** Awkward strings, made from pieces that tie, nearly tie, or join into surrogate pairs. */
import type { Random } from "./random.js";

/** Pieces in one group are equal, or close, under some collation or normalization. */
const GROUPS: readonly (readonly string[])[] = [
  ["a", "A", "Ａ", "ａ"],
  ["b", "B", "z", "Z"],
  ["@", "[", "`", "{", "_"],
  ["k", "K", "\u212a"],
  ["ss", "SS", "ß", "ẞ", "ſs", "s"],
  ["σ", "ς", "Σ"],
  ["i", "I", "ı", "İ", "i\u0307"],
  ["ffi", "ﬃ", "fﬁ", "FFI"],
  ["é", "É", "e\u0301", "e"],
  ["å", "Å", "\u212b", "aa", "a\u030a"],
  ["\u0390", "\u03b9\u0308\u0301", "\u03b9"],
  ["\u00b5", "\u03bc", "я", "Я"],
  ["\uab70", "\u13a0", "\ua7ce", "\ua7cf"],
  ["\u{10400}", "\u{10428}", "\u{16ea0}", "\u{16ebb}"],
  ["\ud801", "\udc00", "\udc28", "\ud83d", "\ude00", "\udbff", "\udfff"],
  ["\ud7ff", "\ue000", "\uff04", "\uffff", "\u{10000}", "😀", "\u{10ffff}"],
  ["\0", "\x01", "\x02", "\0\0", ""],
  ["\x7f", "\x80", "\xfe", "\xff", "\u07ff", "\u0800"],
  ["0", "00", "000"],
  ["1", "01", "001", "²"],
  ["2", "9", "10", "010"],
  ["99999999", "100000000", "9007199254740992", "9007199254740993"],
  ["/", ":", " ", "-", ".", "+"],
];

const PIECES = GROUPS.flat();
const ASCII_PIECES = PIECES.filter((piece) => !/[\u0080-\uffff]/.test(piece));

export function awkwardText(random: Random): string {
  if (random.oneIn(4))
    return random.pick([versionText, versionText, decimalText, instantText])(
      random,
    );
  const pieces = random.oneIn(3) ? ASCII_PIECES : PIECES;
  return random.list(0, 4, () => random.pick(pieces)).join("");
}

/** A version, or something that just fails to be one. */
export function versionText(random: Random): string {
  const number = () =>
    random.pick(["0", "1", "1", "1", "2", "10", "9007199254740993", "300"]);
  const word = () =>
    random.pick([
      "0",
      "1",
      "2",
      "11",
      "a",
      "A",
      "a1",
      "1a",
      "01a",
      "-",
      "a-",
      "rc",
    ]);
  const words = (mark: string, odds: number) =>
    random.oneIn(odds) ? mark + random.list(1, 3, word).join(".") : "";
  const core = [
    random.pick(["1", number()]),
    random.pick(["0", number()]),
    number(),
  ];
  const text =
    random.pick(["", "", "v"]) + core.join(".") + words("-", 2) + words("+", 4);
  return perhapsFlawed(random, text);
}

export function decimalText(random: Random): string {
  const digits = () =>
    random.pick([
      "",
      "0",
      "00",
      "1",
      "5",
      "10",
      "15",
      "050",
      "9007199254740992",
      "9007199254740993",
    ]);
  const exponent = random.pick([
    "0",
    "1",
    "02",
    "308",
    "400",
    "999999999999999",
    "1000000000000000",
    "1000000000000001",
    "999999999999999999",
    "1000000000000000000",
  ]);
  const sign = () => random.pick(["", "", "-", "+"]);
  const tail = random.oneIn(2)
    ? random.pick(["e", "E"]) + sign() + exponent
    : "";
  return perhapsFlawed(
    random,
    sign() + digits() + (random.oneIn(2) ? `.${digits()}` : "") + tail,
  );
}

export function instantText(random: Random): string {
  const { 0: day } = random.shuffled([
    ..."2024-02-28 2024-02-29 2024-03-01 2023-02-29 1900-02-29 2000-02-29 2023-12-31 2024-01-01 0000-01-01 9999-12-31".split(
      " ",
    ),
    `${String(random.below(10_000)).padStart(4, "0")}-${String(random.below(14)).padStart(2, "0")}-${random.pick(["00", "01", "30", "31"])}`,
  ]);
  const time =
    random.pick(["T", "T", "t", " "]) +
    random.pick([
      "00:00",
      "00:59",
      "01:00",
      "23:00",
      "23:59",
      "24:00",
      "12:60",
    ]);
  const seconds = random.pick([
    "",
    ":00",
    ":59",
    ":60",
    ":00.0",
    ":00.5",
    ":00.500",
    ":00.5001",
    ":00.500100",
    ":59.9999999999999999999",
    ":00.0001",
  ]);
  const zone = random.pick([
    "",
    "Z",
    "Z",
    "z",
    "+00",
    "-00:00",
    "+01",
    "+0100",
    "-01:00",
    "+23:59",
    "+24",
    "+01:60",
  ]);
  return perhapsFlawed(
    random,
    random.oneIn(6) ? day : day + time + seconds + zone,
  );
}

function perhapsFlawed(random: Random, text: string): string {
  if (!random.oneIn(5)) return text;
  const at = random.below(text.length + 1);
  const flaw = random.pick(["", "0", ".", "-", "+", "v", "V", " ", "\n", "é"]);
  return text.slice(0, at) + flaw + text.slice(at + random.below(2));
}

/** The text with a small change, which many collations will not notice. */
export function nearbyText(random: Random, text: string): string {
  const groups = GROUPS.filter((group) =>
    group.some((piece) => piece !== "" && text.includes(piece)),
  );
  if (groups.length === 0 || random.oneIn(4)) {
    return random.pick([
      text + random.pick(PIECES),
      text.slice(0, -1),
      text.startsWith("v") ? text.slice(1) : `v${text}`,
      `${text}+b`,
    ]);
  }
  const group = random.pick(groups);
  const found = random.pick(group.filter((piece) => text.includes(piece)));
  return text.replace(found, random.pick(group));
}

/** `count` strings, most of them near another. */
export function textFamily(random: Random, count: number): string[] {
  const texts = [awkwardText(random)];
  while (texts.length < count) {
    texts.push(
      random.oneIn(4)
        ? awkwardText(random)
        : nearbyText(random, random.pick(texts)),
    );
  }
  return texts;
}
