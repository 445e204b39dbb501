/**
 * A fingerprint is a digest of an ordering's layout, then one of each enum and union
 * in it. Those may grow at the end, which no single digest could tell from a change.
 */

/** For each part, the digests of its first member, its first two, and so on. */
export type Digests = readonly (readonly string[])[];

/** Whether keys that were stored under the fingerprint `stored` are valid under `digests`. */
export function accepts(digests: Digests, stored: string): boolean {
  const [layout, ...lists] = stored.split(".");
  const known = new Set(digests.flat());
  return layout === digests[0]?.[0] && lists.every((list) => known.has(list));
}
