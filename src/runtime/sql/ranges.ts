/** The rows from a place in an order, as ranges that an index reads from end to end. */

export interface SeekKey {
  readonly desc: boolean;
  /** Set if it is this key that places its term's missing values. */
  readonly nulls?: "first" | "last" | undefined;
  /** Where the database would put the nulls of a required field, if it held any. */
  readonly strays?: "first" | "last" | undefined;
}

/** The rows that are at the place in every key before `at`, and pass `test` in that one. */
export interface SeekRange {
  readonly at: number;
  readonly test: "from" | "past" | "missing" | "present" | "stray";
}

export function otherEnd(end: SeekKey["nulls"]): SeekKey["nulls"] {
  if (end === undefined) return undefined;
  return end === "first" ? "last" : "first";
}

export function reversedKeys<K extends SeekKey>(keys: readonly K[]): K[] {
  return keys.map((key) => ({
    ...key,
    desc: !key.desc,
    nulls: otherEnd(key.nulls),
    strays: otherEnd(key.strays),
  }));
}

/** What follows one value of a key, in order. */
export function testsBeyond(
  { nulls }: SeekKey,
  isNull: boolean,
): SeekRange["test"][] {
  if (isNull) return nulls === "first" ? ["present"] : [];
  return nulls === "last" ? ["past", "missing"] : ["past"];
}

/**
 * The rows at a place and after it, as ranges that follow one another. No comparison
 * finds a null, so those that should not exist get a range too, where a page will meet them.
 */
export function seekRanges(
  keys: readonly SeekKey[],
  isNull: (at: number) => boolean,
): SeekRange[] {
  const ranges = keys.map((key, at) => {
    const tests = testsBeyond(key, isNull(at));
    if (key.strays === "last") tests.push("stray");
    if (at === keys.length - 1) {
      if (isNull(at)) tests.unshift("missing");
      else tests[0] = "from";
    }
    return tests.map((test) => ({ at, test }));
  });
  return ranges.reverse().flat();
}

/** All rows, with the nulls of one key apart, so that an index may have those at either end. */
export function rangesByNulls({ nulls }: SeekKey, at: number): SeekRange[] {
  const tests = ["present", "missing"] as const;
  const ranges = tests.map((test) => ({ at, test }));
  return nulls === "first" ? ranges.reverse() : ranges;
}
