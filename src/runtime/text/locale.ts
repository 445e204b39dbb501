/** `locale`: exactly `Intl.Collator`, so it follows the host's ICU version. */
import type { Compare } from "../compare.js";

/** The collator is made on first use, so that importing a module costs nothing. */
export function localeOrder(
  locale: string,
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
  locale: string,
  options: Intl.CollatorOptions,
): (a: string, b: string) => number {
  // Left alone, Intl would silently use the host's own locale instead.
  if (Intl.Collator.supportedLocalesOf(locale).length === 0) {
    throw new RangeError(
      `Cannot order text by the locale "${locale}": this host's Intl.Collator has no data for it.`,
    );
  }
  const collator = new Intl.Collator(locale, options);
  return collator.compare.bind(collator);
}
