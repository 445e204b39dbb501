/** `locale`: exactly `Intl.Collator`, so it follows the host's ICU version. */
import type { Compare } from "../compare.js";

/** The collator is made on first use, so that importing a module costs nothing. */
export function localeOrder(
  locale: string | undefined,
  options: Intl.CollatorOptions,
): Compare<string> {
  let collate: ((a: string, b: string) => number) | undefined;
  return (a, b) => {
    collate ??= collatorFor(locale, options);
    const order = a === b ? 0 : collate(a, b);
    return order < 0 ? -1 : order > 0 ? 1 : 0;
  };
}

function collatorFor(
  locale: string | undefined,
  options: Intl.CollatorOptions,
): (a: string, b: string) => number {
  // Left alone, Intl would silently use the host's own locale instead.
  const problem = locale === undefined ? undefined : problemWith(locale);
  if (problem)
    throw new RangeError(
      `Cannot order text by the locale "${locale}": ${problem}.`,
    );
  const collator = new Intl.Collator(locale, options);
  return collator.compare.bind(collator);
}

function problemWith(locale: string): string | undefined {
  try {
    if (Intl.Collator.supportedLocalesOf(locale).length > 0) return undefined;
    return "this host's Intl.Collator has no data for it";
  } catch {
    return 'it is not a language tag, such as "en-US"';
  }
}

/** For a tag that a caller gives, which is judged at once. A missing one asks for the host's locale. */
export function chosenLocaleOrder(
  locale: string | null | undefined,
  options: Intl.CollatorOptions,
): Compare<string> {
  const compare = localeOrder(locale ?? undefined, options);
  compare("", "");
  return compare;
}
