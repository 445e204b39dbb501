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

/** A path through the key. A last entry of `true` says that it may be missing. */
type PrefixPath = readonly (string | true)[];

/** What a term reads: one path, or several. */
export type PrefixTerm = PrefixPath | { readonly all: readonly PrefixPath[] };

export function pathsOfTerm(term: PrefixTerm): readonly PrefixPath[] {
  return "all" in term ? term.all : [term];
}

export function showPath(path: PrefixPath): string {
  return path.filter((step) => step !== true).join(".") || "value";
}

/** How many leading terms `prefix` gives. Throws if it skips one. */
export function prefixLength(
  prefix: unknown,
  terms: readonly PrefixTerm[],
): number {
  const given = terms.map((term) =>
    pathsOfTerm(term).map((path) => givenPath(prefix, path)),
  );
  const length = given.findIndex((paths) => paths.includes(undefined));
  if (length < 0) return terms.length;
  // What served a leading term can give a later one too, without skipping any.
  const used = given.slice(0, length).flat() as string[][];
  const stray = given
    .slice(length)
    .flat()
    .find((path) => path && !used.some((other) => overlap(path, other)));
  if (stray === undefined) return length;
  const skipped = pathsOfTerm(terms[length] as PrefixTerm).filter(
    (path) => !givenPath(prefix, path),
  );
  throw new TypeError(
    `A prefix that gives ${stray.join(".")} must also give ${skipped.map(showPath).join(" and ")}.`,
  );
}

function overlap(a: readonly string[], b: readonly string[]): boolean {
  return a.every((step, i) => i >= b.length || step === b[i]);
}

/** The path at which `prefix` gives the term, cut short at a missing value. */
function givenPath(prefix: unknown, term: PrefixPath): string[] | undefined {
  const path: string[] = [];
  let value: unknown = prefix;
  for (const step of term) {
    if (step === true || value == null) break;
    const record = Object(value) as Record<string, unknown>;
    const inherited = step in Object.prototype && !Object.hasOwn(record, step);
    if (inherited || !(step in record)) return undefined;
    path.push(step);
    value = record[step];
  }
  return value != null || term.at(-1) === true ? path : undefined;
}
