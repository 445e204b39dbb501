const serials = /* @__PURE__ */ new WeakMap<object, number>();
let count = 0;

/** Numbers objects in the order of first sight, without keeping them alive. */
export function serialOf(value: object): number {
  let serial = serials.get(value);
  if (serial === undefined) serials.set(value, (serial = count++));
  return serial;
}
