import { call } from "../code/code.js";
import type { Type, TypeOf } from "../ir/types.js";
import { cached } from "../schema/cached.js";
import { DEFAULTS, type Kind } from "./kind.js";
import { asSortedList } from "./set.js";

/** One object for each map, so that a site knows it again. */
const entries = new WeakMap<Type, Type>();

export function entryType(map: TypeOf<"map">): Type {
  const elements = [map.key, map.value];
  return cached(entries, map, (): Type => ({ kind: "tuple", elements }));
}

/** Orders as the set of its entries. */
export const map: Kind<TypeOf<"map">> = {
  ...DEFAULTS,
  sequence: true,
  // A generated map holds keys alone, so that is all its key type can promise.
  declare: ({ key, value }, { file, types, declare }) =>
    `${file.global("ReadonlyMap")}<${types.typeOf(key, true)}, ${declare(value)}>`,
  label: ({ key, value }, site) =>
    `${site.label(key)}To${site.label(value)}Map`,
  layout: (type, context) =>
    context.layout({ kind: "set", element: entryType(type) }),
  code: asSortedList(
    entryType,
    (list, { file }) => call(file.runtime("toMap"), list),
    "checkMap",
  ),
  state: ({ key, value }, n, inner) =>
    n.shape("map", [inner(key), inner(value)]),
};
