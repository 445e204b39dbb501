/** Limits on what types add up to. A few lines can nest them very deep, or double a value at each step. */
import { partsOf } from "../../ir/members.js";
import { everyOrdering } from "../../ir/terms.js";
import type { Decl, RecordDecl, Type } from "../../ir/types.js";
import { recordsOf } from "../../kinds/index.js";
import { cached } from "../../schema/cached.js";
import { LIMITS, pastLimit } from "../../schema/limits.js";
import type { Problems } from "../../schema/problems.js";
import { orderedType } from "../../values/index.js";

interface Extent {
  /** Records and collections inside one another, as far as they go without repeating. */
  readonly depth: number;
  /** The scalars that a value cannot do without. */
  readonly values: number;
}

const SCALAR: Extent = { depth: 0, values: 1 };

/** For a chain so long that following it further could exhaust the stack. */
const TOO_DEEP: Extent = { depth: Infinity, values: 1 };

/** Reports the first record that is past a limit, since those around it are too. */
export function nestingIsWithinLimits(
  records: readonly RecordDecl[],
  problems: Problems,
): void {
  const known = new Map<Decl, Extent>();

  const once = (decl: Decl, measure: () => Extent): Extent =>
    cached(known, decl, () => {
      // A cycle adds nothing.
      known.set(decl, SCALAR);
      return measure();
    });

  const ofRecord = (record: RecordDecl, level: number): Extent =>
    once(record, () => {
      const of = (type: Type): Extent => ofType(type, level + 1);
      const fields = record.fields.map(({ type }) => of(type));
      // The result of a `via` may be a record that no field holds.
      const terms = everyOrdering(record)
        .flatMap(({ ownTerms }) => ownTerms)
        .map((term) => of(orderedType(term)));
      return { depth: around([...fields, ...terms]), values: total(fields) };
    });

  const ofType = (type: Type, level: number): Extent => {
    if (level > LIMITS.depth) return TOO_DEEP;
    if (type.kind === "record") return ofRecord(type.decl, level);
    if (type.kind === "optional")
      return { ...ofType(type.inner, level), values: 1 };
    if (type.kind === "union") {
      return once(type.decl, () => {
        const variants = recordsOf(type).map((each) =>
          ofRecord(each, level + 1),
        );
        return { depth: around(variants), values: most(variants, "values") };
      });
    }
    const parts = partsOf(type).map((part) => ofType(part, level + 1));
    if (parts.length === 0) return SCALAR;
    const values = type.kind === "tuple" ? total(parts) : 1;
    return { depth: around(parts), values };
  };

  for (const record of records) {
    const { place, name } = record;
    const { depth, values } = ofRecord(record, 0);
    if (depth > LIMITS.depth) {
      return problems.report(
        place,
        `${name} nests types deeper than the limit of ${LIMITS.depth} levels`,
        "let one record refer to itself, or give a payload field the type unknown",
      );
    }
    if (values > LIMITS.values) {
      return problems.report(
        place,
        pastLimit(`one ${name}`, values, "values inside it", LIMITS.values),
        "make a nested record optional, or give a payload field the type unknown",
      );
    }
  }
}

function most(extents: readonly Extent[], measure: keyof Extent): number {
  return extents.reduce((max, each) => Math.max(max, each[measure]), 0);
}

function around(extents: readonly Extent[]): number {
  return 1 + most(extents, "depth");
}

function total(extents: readonly Extent[]): number {
  return extents.reduce((sum, { values }) => sum + values, 0);
}
