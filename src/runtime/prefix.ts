/** Prefixes: the leading fields of a key. */

/**
 * The first of `Fields`, or the first two, and so on. `null` or `undefined` in an
 * optional field asks for the keys where it is missing.
 */
export type Prefix<
  Key,
  Fields extends readonly (keyof Key)[],
  Given extends keyof Key = never,
  Shorter = never,
> = Fields extends readonly [
  infer Next extends keyof Key,
  ...infer Rest extends (keyof Key)[],
]
  ? Prefix<Key, Rest, Given | Next, Shorter | Only<Key, Given, Fields[number]>>
  : Shorter | Only<Key, Given, never>;

/** Without `Extract`, an optional field would stay optional, and could be skipped. */
type Only<Key, Given extends keyof Key, Rest extends PropertyKey> = {
  readonly [F in Extract<Given, PropertyKey>]: Key[F];
} & { readonly [F in Rest]?: never };

/** A term's path through the key. A last entry of `true` says that it may be missing. */
export type PrefixTerm = readonly (string | true)[];

/** How many leading terms `prefix` gives. Throws if it skips one. */
export function prefixLength(
  prefix: object,
  terms: readonly PrefixTerm[],
): number {
  const length = terms.findIndex((term) => !gives(prefix, term));
  if (length < 0) return terms.length;
  // A field can serve in a second term, further on.
  const used = terms.slice(0, length);
  const stray = terms
    .slice(length)
    .find(
      (term) =>
        gives(prefix, term) && !used.some((other) => overlap(term, other)),
    );
  if (stray === undefined) return length;
  const skipped = fieldsOf(terms[length] as PrefixTerm).join(".");
  throw new TypeError(
    `A prefix that gives ${fieldsOf(stray).join(".")} must also give ${skipped}.`,
  );
}

function fieldsOf(term: PrefixTerm): PrefixTerm {
  return term.filter((step) => step !== true);
}

function overlap(a: PrefixTerm, b: PrefixTerm): boolean {
  const other = fieldsOf(b);
  return fieldsOf(a).every((step, i) => i >= other.length || step === other[i]);
}

function gives(prefix: object, term: PrefixTerm): boolean {
  let value: unknown = prefix;
  for (const step of term) {
    if (step === true || value == null) break;
    const record = value as Record<string, unknown>;
    const inherited = step in Object.prototype && !Object.hasOwn(record, step);
    if (inherited || !(step in record)) return false;
    value = record[step];
  }
  return value != null || term.at(-1) === true;
}
