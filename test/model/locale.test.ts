import { expect, test } from "vitest";
import { failure, load } from "./support.js";

const loadLocale = (text) => load(`collations: { c: { locale: ${text} } }`);

test.each([
  ["de-u-co-phonbk", "co-phonbk", 'did you mean "-u-co-phonebk"?'],
  ["de-u-oc-phonebk", "oc-phonebk", '"-u-co-phonebk"'],
  ["de-u-ca-phonebk", "ca-phonebk", '"-u-co-phonebk"'],
  ["de-u-phonebk", "phonebk", '"-u-co-phonebk"'],
  ["de-co-phonebk", "phonebk", '"-u-co-phonebk"'],
  ["de-x-phonebk", "x-phonebk", '"-u-co-phonebk"'],
  ["en-u-co-phonebk", "co-phonebk", "the collations of en here are"],
  ["de-u-co-search", "co-search", "phonebk"],
  ["zh-u-co-standard", "co-standard", "stroke"],
  ["en-u-ks-level1", "ks-level1", "sensitivity: base"],
  ["EN-U-KS-LEVEL2", "ks-level2", "sensitivity: accent"],
  ["en-u-ks-level1-kc-true", "kc", "sensitivity: case"],
  ["en-u-ka-shifted", "ka-shifted", "ignorePunctuation: true"],
  ["en-u-kn-ture", "kn-ture", "remove it"],
  ["en-u-kn-kn-false", "kn-false", "remove it"],
  ["en-u-kr-grek", "kr-grek", "remove it"],
  ["en-u-kn, numeric: false", "kn", "numeric: true"],
  ["en-u-kf-upper, caseFirst: lower", "kf-upper", "caseFirst: upper"],
])("%s is refused for %s", async (text, part, hint) => {
  expect((await failure(loadLocale(text))).diagnostics).toMatchObject([
    {
      place: { line: 1, column: 28 },
      message: expect.stringMatching(`^"${part}" in the locale .* ignored$`),
      hint: expect.stringContaining(hint),
    },
  ]);
});

test.each([
  "de-CH-u-co-phonebk",
  "de-1996",
  "de-u-co-standard",
  "sv-u-co-reformed",
  "zh-u-co-pinyin",
  "es-u-co-trad",
  "en-US-posix",
  "en-u-kn-true-kf-upper",
  "en-u-kn, numeric: true",
  "en-u-ks-level1, sensitivity: base",
  "ar-u-ca-gregory-nu-latn",
  "da, caseFirst: false",
  "th",
  "th, ignorePunctuation: true",
])("%s does what it says, and is accepted", async (text) => {
  const { modules } = await loadLocale(text);
  expect(modules[0].collations).toMatchObject([{ locale: text.split(",")[0] }]);
});

test("Thai is asked to heed punctuation only where it would", async () => {
  const thai = new Intl.Collator("th", { ignorePunctuation: false });
  const outcome = await loadLocale("th, ignorePunctuation: false").then(
    () => "accepted",
    String,
  );
  expect(outcome).toContain(
    thai.compare("a-b", "ab") === 0
      ? '1:51: the locale "th" has ignorePunctuation: true here'
      : "accepted",
  );
});
