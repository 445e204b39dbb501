/** Talking to Vue through its proxies, without importing it. */

/** A container, or a library's proxy for one. */
export interface Receiver extends Record<PropertyKey, unknown> {
  __v_raw?: unknown;
  __v_isRef?: unknown;
  __v_isReadonly?: unknown;
  $contents?: unknown;
  size?: unknown;
  get?: unknown;
  view?: unknown;
}

/** What Vue's `toRaw` gives. */
export function toRaw(value: unknown): unknown {
  const inner = (value as Receiver | null | undefined)?.__v_raw;
  return inner ? toRaw(inner) : value;
}

/**
 * Makes the running effect depend on `$contents`. Returns the proxy on which
 * setting that runs the effect again, if `receiver` is reactive.
 */
export function track(receiver: Receiver): Receiver | undefined {
  Reflect.get(receiver, "$contents");
  while (receiver.__v_isReadonly) receiver = receiver.__v_raw as Receiver;
  return receiver.__v_raw ? receiver : undefined;
}

/** A container's getter of this name gives `relayedValue()`. */
export const RELAY: unique symbol = /* @__PURE__ */ Symbol("relay");

let relayed: unknown;

export function relayedValue(): unknown {
  return relayed;
}

/** Vue makes whatever is read through a proxy as reactive as the proxy. */
export function asReactive(receiver: Receiver, value: unknown): unknown {
  if (!receiver.__v_raw) return value;
  // It would also unwrap a ref, which it does not do for a `Map`.
  if ((value as Receiver | null | undefined)?.__v_isRef) return value;
  relayed = value;
  const result = receiver[RELAY];
  relayed = undefined;
  return result;
}
