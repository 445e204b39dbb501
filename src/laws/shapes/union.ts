import { once, pick } from "../choices.js";
import { Domain } from "./domain.js";
import { Oracle } from "./oracle.js";
import type { Declared } from "./record.js";
import { boolean, oneOf } from "./scalars.js";
import {
  ascending,
  complete,
  type Fields,
  type Shape,
  thin,
  type Row,
} from "./shape.js";
import { Slot } from "./slot.js";

type Variant = readonly [tag: string | number | boolean, record: Shape<Row>];

export interface UnionDefinition {
  readonly tag: string;
  /** Ascending. */
  readonly variants: readonly Variant[];
  /** The fields that every variant has with one type. */
  readonly shared?: readonly string[];
  /** False where a locale is involved, since no hash can follow one. */
  readonly hashed?: boolean;
}

export function union(define: () => UnionDefinition): Declared {
  const definition = once(define);
  const tagged = ([tag]: Variant, row: Row): Row => ({
    ...row,
    [definition().tag]: tag,
  });
  const rank = (row: Row): number =>
    definition().variants.findIndex(([tag]) => tag === row[definition().tag]);
  const variantOf = (row: Row): Variant => {
    const variant = definition().variants[rank(row)];
    if (!variant) throw new TypeError("The value is of no variant.");
    return variant;
  };
  /** In a recursive union, some variants have no value until another has one. */
  const plainest = once((): Row => {
    let failure: unknown;
    for (const variant of definition().variants) {
      try {
        return tagged(variant, variant[1].plainest());
      } catch (error) {
        failure = error;
      }
    }
    throw failure;
  });

  const shape: Declared = {
    plainest,
    fields() {
      const { tag, variants, shared = [] } = definition();
      const tags = variants
        .map(([value]) => value)
        .filter((x) => typeof x !== "boolean");
      const first = variants[0]?.[1].fields?.() ?? {};
      return Object.fromEntries([
        [tag, tags.length > 0 ? oneOf(...tags) : boolean],
        ...shared.map((name) => [name, first[name]]),
      ]) as Fields;
    },
    with(row, name, part) {
      const { tag, variants, shared = [] } = definition();
      const changed = { ...row, [name]: part };
      const [, other] = variants[rank(changed)] ?? [];
      if (!other || changed[tag] === row[tag]) return changed;
      const kept = [tag, ...shared].map((each) => [each, changed[each]]);
      return { ...other.plainest(), ...Object.fromEntries(kept) };
    },
    complete: (row) => complete(variantOf(row)[1], row),
    get stranger() {
      return { [definition().tag]: "no such variant" };
    },
    samples(sampling) {
      const { variants } = definition();
      const share = Math.max(sampling.limit / variants.length, 6);
      const rows = variants.map((variant) =>
        thin(variant[1].samples(sampling), share).map((x) =>
          tagged(variant, x),
        ),
      );
      return [
        ...rows.flatMap((all) => all.slice(0, 1)),
        ...rows.flatMap((all) => all.slice(1)),
      ];
    },
    vary(row, choose, sampling) {
      const other = pick(definition().variants, choose);
      if (choose(4) === 0) return tagged(other, other[1].plainest());
      const own = variantOf(row);
      return tagged(own, own[1].vary(row, choose, sampling));
    },
    compare: (a, b, collation) =>
      ascending(rank(a), rank(b)) || variantOf(a)[1].compare(a, b, collation),
    oracle() {
      const { hashed = true } = definition();
      const whole = new Slot(shape, { field: [], direction: "asc", hashed });
      return new Oracle(shape, [whole], new Domain(shape, []));
    },
  };
  return shape;
}
