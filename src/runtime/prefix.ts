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
  const given = terms.map((term) => givenPath(prefix, term));
  const length = given.indexOf(undefined);
  if (length < 0) return terms.length;
  // What served a leading term can give a later one too, without skipping any.
  const used = given.slice(0, length) as string[][];
  const stray = given
    .slice(length)
    .find((path) => path && !used.some((other) => overlap(path, other)));
  if (stray === undefined) return length;
  const skipped = (terms[length] as PrefixTerm).filter((step) => step !== true);
  throw new TypeError(
    `A prefix that gives ${stray.join(".")} must also give ${skipped.join(".")}.`,
  );
}

function overlap(a: readonly string[], b: readonly string[]): boolean {
  return a.every((step, i) => i >= b.length || step === b[i]);
}

/** The path at which `prefix` gives the term, cut short at a missing value. */
function givenPath(prefix: object, term: PrefixTerm): string[] | undefined {
  const path: string[] = [];
  let value: unknown = prefix;
  for (const step of term) {
    if (step === true || value == null) break;
    const record = value as Record<string, unknown>;
    const inherited = step in Object.prototype && !Object.hasOwn(record, step);
    if (inherited || !(step in record)) return undefined;
    path.push(step);
    value = record[step];
  }
  return value != null || term.at(-1) === true ? path : undefined;
}
