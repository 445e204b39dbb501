/**
 * A fingerprint is a digest of an ordering's layout, then the number of enums and
 * unions in it, if any, and a digest of each. Those may grow at the end, which no
 * single digest could tell from a change.
 */

/** For each part, the digests of its first member, its first two, and so on. */
export type Digests = readonly (readonly string[])[];

/** Whether keys that were stored under the fingerprint `stored` are valid under `digests`. */
export function accepts(digests: Digests, stored: string): boolean {
  const [layout, count, ...lists] = stored.split(".");
  const known = new Set(digests.flat());
  return (
    layout === digests[0]?.[0] &&
    count === String(lists.length) &&
    lists.every((list) => known.has(list))
  );
}
