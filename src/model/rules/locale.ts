/** `Intl.Collator` skips whatever it does not know. So what was asked is compared with what it resolves. */
import type { LocaleOptions } from "../../ir/types.js";
import { didYouMean, quote } from "../../schema/diagnostics.js";
import type { Place } from "../../schema/place.js";
import type { Problems } from "../../schema/problems.js";

type Option = keyof LocaleOptions;

/** The keywords of a tag's `-u-` extension that ask for the same as an option. */
const AS_OPTION = new Map<string, readonly [Option, string | boolean]>([
  ["kn", ["numeric", true]],
  ["kn-false", ["numeric", false]],
  ["kf-upper", ["caseFirst", "upper"]],
  ["kf-lower", ["caseFirst", "lower"]],
  ["kf-false", ["caseFirst", "false"]],
  ["ks-level1", ["sensitivity", "base"]],
  ["ks-level2", ["sensitivity", "accent"]],
  ["ks-level3", ["sensitivity", "variant"]],
  ["kc", ["sensitivity", "case"]],
  ["ka-shifted", ["ignorePunctuation", true]],
  ["ka-noignore", ["ignorePunctuation", false]],
]);

/** Reports each part of the tag, and each option, that would have no effect. */
export function localeIsHonoured(
  tag: string,
  place: Place,
  given: readonly { name: Option; value: unknown; place: Place }[],
  problems: Problems,
): void {
  const resolved = new Intl.Collator(
    tag,
    Object.fromEntries(given.map(({ name, value }) => [name, value])),
  ).resolvedOptions();
  for (const { name, value, place } of given) {
    if (resolved[name] === value) continue;
    problems.report(
      place,
      `the locale ${quote(tag)} has ${name}: ${resolved[name]} here, whatever is asked`,
      "remove this option, or add codepoint as a second level to break the ties",
    );
  }

  const kept = keywordsOf(new Intl.Collator(tag).resolvedOptions().locale);
  const ignored = (part: string, hint: string): void =>
    problems.report(
      place,
      `${quote(part)} in the locale ${quote(tag)} would be ignored`,
      hint,
    );
  const asked = keywordsOf(new Intl.Locale(tag).toString());
  for (const keyword of asked) {
    // Strength 1 with a case level is one option, not two.
    if (keyword === "ks-level1" && asked.includes("kc")) continue;
    const [option, value] = AS_OPTION.get(keyword) ?? [];
    if (option !== undefined) {
      if (resolved[option] === value) continue;
      ignored(keyword, `remove it, and write ${option}: ${value}`);
    } else if (!kept.includes(keyword) && !asksNothing(keyword, tag)) {
      ignored(keyword, keywordHint(keyword, tag));
    }
  }
  for (const part of strayParts(tag)) ignored(part, keywordHint(part, tag));
}

/** `co-phonebk` and `kn` of `de-u-co-phonebk-kn`. */
function keywordsOf(tag: string): string[] {
  const unicode = /-u((?:-\w{2,8})+)/.exec(tag.replace(/-x-.*/, ""))?.[1];
  return unicode?.slice(1).split(/-(?=\w\w(?:-|$))/) ?? [];
}

/** Other extensions, a key's second value, and a collation's name that lacks its `-u-co-`. */
function strayParts(tag: string): string[] {
  const [base = "", ...extensions] = tag.toLowerCase().split(/-(?=\w-)/);
  const collations = Intl.supportedValuesOf("collation");
  const keyOf = (keyword: string): string => keyword.slice(0, 2);
  return [
    ...base.split("-").filter((part, i) => i > 0 && collations.includes(part)),
    ...extensions.filter((extension) => !extension.startsWith("u-")),
    ...keywordsOf(tag.toLowerCase()).filter(
      (keyword, _, all) =>
        all.find((each) => keyOf(each) === keyOf(keyword)) !== keyword,
    ),
  ];
}

/** Whether a keyword names the default order, or is about something other than order. */
function asksNothing(keyword: string, tag: string): boolean {
  const value = keyword.slice(3);
  switch (keyword.slice(0, 2)) {
    case "co":
      // Chinese defaults to pinyin or strokes, and Swedish has had two names for its default.
      return value === "standard"
        ? !/^(zh|yue)\b/i.test(tag)
        : value === "reformed" && /^sv\b/i.test(tag);
    case "ca":
      return Intl.supportedValuesOf("calendar").includes(value);
    case "nu":
      return Intl.supportedValuesOf("numberingSystem").includes(value);
    case "hc":
      return /^h(11|12|23|24)$/.test(value);
    default:
      return false;
  }
}

function keywordHint(part: string, tag: string): string {
  const { language } = new Intl.Locale(tag);
  const tagFor = (name: string): string => `${language}-u-co-${name}`;
  const available = Intl.supportedValuesOf("collation").filter((name) =>
    new Intl.Collator(tagFor(name)).resolvedOptions().locale.endsWith(name),
  );
  const meant = didYouMean(part.slice(part.lastIndexOf("-") + 1), available);
  if (meant !== undefined) return `did you mean ${quote(`-u-co-${meant}`)}?`;
  return part.startsWith("co-")
    ? `the collations of ${language} here are: ${available.join(", ")}`
    : "remove it: after -u-, a collator reads only co, kn and kf";
}
