/** Case folding for the characters that tests use, written out apart from the product's table. */

const FOLDINGS: Readonly<Record<string, string>> = {
  Å: "å",
  É: "é",
  Æ: "æ",
  ß: "ss",
  ẞ: "ss",
  ſ: "s",
  İ: "i\u0307",
  Σ: "σ",
  ς: "σ",
  Ο: "ο",
  Δ: "δ",
  Я: "я",
  ﬁ: "fi",
  ﬃ: "ffi",
  Ａ: "ａ",
  "\u00b5": "\u03bc", // micro sign
  "\u212a": "k", // Kelvin sign
  "\u212b": "å", // Ångström sign
  "\u0390": "\u03b9\u0308\u0301",
  "\uab70": "\u13a0", // Cherokee folds to upper case
  "\ua7ce": "\ua7cf", // new in Unicode 17
  "\u{10400}": "\u{10428}",
  "\u{16ea0}": "\u{16ebb}", // new in Unicode 17
};

export function fold(text: string): string {
  return Array.from(text, (character) => {
    if (/[A-Z]/.test(character)) return character.toLowerCase();
    const folded = FOLDINGS[character];
    if (folded !== undefined) return folded;
    if (/\p{Changes_When_Casefolded}/u.test(character)) {
      throw new Error(`The reference has no folding for "${character}".`);
    }
    return character;
  }).join("");
}
