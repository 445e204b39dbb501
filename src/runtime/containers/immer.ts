/** What Immer publishes for the objects in its states. */

export const DRAFTABLE: unique symbol =
  /* @__PURE__ */ Symbol.for("immer-draftable");

const DRAFT_STATE = /* @__PURE__ */ Symbol.for("immer-state");

export function isDraft(receiver: object): boolean {
  return Reflect.get(receiver, DRAFT_STATE) !== undefined;
}

/**
 * Freezes what Immer would, had it been able to look inside the container.
 * Otherwise a change to a value would alter earlier states too.
 */
export function frozen(value: unknown): unknown {
  const pending = [value];
  for (const each of pending) {
    if (typeof each !== "object" || each === null) continue;
    if (Object.isFrozen(each)) continue;
    const prototype: unknown = Object.getPrototypeOf(each);
    const isData =
      Array.isArray(each) || !prototype || prototype === Object.prototype;
    if (!isData && !Reflect.get(each, DRAFTABLE)) continue;
    for (const part of Object.values(Object.freeze(each))) pending.push(part);
  }
  return value;
}
