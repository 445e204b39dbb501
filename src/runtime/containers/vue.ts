/** Talking to Vue through its proxies, without importing it. */

/** A container, or a library's proxy for one. */
export interface Face extends Record<PropertyKey, unknown> {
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
  const inner = (value as Face | null | undefined)?.__v_raw;
  return inner ? toRaw(inner) : value;
}

/**
 * Makes the running effect depend on `$contents`. Returns the proxy on which
 * setting that runs the effect again, if `face` is reactive.
 */
export function track(face: Face): Face | undefined {
  Reflect.get(face, "$contents");
  while (face.__v_isReadonly) face = face.__v_raw as Face;
  return face.__v_raw ? face : undefined;
}

/** A container's getter of this name gives `passing()`. */
export const PASSAGE: unique symbol = /* @__PURE__ */ Symbol("passage");

let passenger: unknown;

export function passing(): unknown {
  return passenger;
}

/** Vue makes whatever is read through a proxy as reactive as the proxy. */
export function asReactive(face: Face, value: unknown): unknown {
  if (!face.__v_raw) return value;
  // It would also unwrap a ref, which it does not do for a `Map`.
  if ((value as Face | null | undefined)?.__v_isRef) return value;
  passenger = value;
  const result = face[PASSAGE];
  passenger = undefined;
  return result;
}
