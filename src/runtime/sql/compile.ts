/** From an ordering and a caller's options to an order in one database. */
import { show, type OrderTerms } from "../order-by/terms.js";
import type { SqlSorts } from "./chosen.js";
import type { SqlDialect } from "./dialect.js";
import type { SqlContext } from "./form.js";
import { printSql } from "./fragment.js";
import {
  keysBothWays,
  orderItems,
  orderList,
  placedKeys,
  type PlacedKey,
} from "./keys.js";
import { columnsIn, type AnySqlOptions } from "./options.js";
import type { PagedOrder } from "./page.js";
import { compileTerm, type CompiledTerm, type SqlTerm } from "./term.js";

/** A page's parameters grow with the square of its keys, and SQLite takes 32,766. */
const MOST_SQL_KEYS = 160;

/** An ordering, as generated code states it. */
export interface SqlPlan<R> {
  readonly type: string;
  readonly name: string;
  readonly dialects: readonly SqlDialect[];
  readonly fields: readonly string[];
  readonly terms: readonly SqlTerm<R>[];
  /** Set if records with distinct keys can tie. */
  readonly ties?: true;
  /** Throws unless `fields` is a prefix, and says how many of `terms` it gives. */
  readonly prefix: (fields: never) => number;
  readonly check: (key: R) => void;
  readonly choose?: (given: OrderTerms<string>) => SqlTerm<R>[];
  readonly sorts?: SqlSorts<R>;
}

export interface CompiledOrder extends PagedOrder {
  readonly dialect: SqlDialect;
  readonly context: SqlContext;
  readonly terms: readonly CompiledTerm[];
  readonly keys: readonly PlacedKey[];
  /** The same, reversed. */
  readonly backward: readonly PlacedKey[];
  /** Another term, under the same options. */
  readonly compile: (term: SqlTerm<never>) => CompiledTerm;
}

/** The terms in force: a sort's, or else the ordering's after any that the caller chose. */
export function termsInForce(
  plan: SqlPlan<never>,
  { orderBy, sort }: Omit<AnySqlOptions, "dialect">,
): readonly SqlTerm<never>[] {
  if (sort != null && !plan.sorts)
    throw new TypeError(
      `To take \`sort\`, ${plan.type} must have \`sortable\`.`,
    );
  const sorted = plan.sorts?.termsOf(sort);
  if (orderBy == null) return sorted ?? plan.terms;
  if (sorted) throw new TypeError("Give `sort` or `orderBy`, but not both.");
  if (plan.choose) return [...plan.choose(orderBy), ...plan.terms];
  throw new TypeError(`To take \`orderBy\`, ${plan.type} must emit it.`);
}

/** What a page needs to know, however its rows are fetched. */
export function pageSettings(
  { name, ties, sorts }: SqlPlan<never>,
  options: Partial<AnySqlOptions>,
): Omit<PagedOrder, "identity" | "terms"> {
  const {
    sort,
    codec,
    maxPageSize = 10_000,
    maxCursorLength = 65_536,
  } = options;
  for (const [option, value] of Object.entries({
    maxPageSize,
    maxCursorLength,
  })) {
    if (typeof value !== "number" || !(value >= 0))
      throw new TypeError(
        `\`${option}\` must be a number that is not negative.`,
      );
  }
  // A sort ends in the key, whatever the ordering does.
  const hasTies = !!ties && !sorts?.termsOf(sort);
  return { name, ties: hasTies, codec, maxPageSize, maxCursorLength };
}

function dialectNamed({ dialects }: SqlPlan<never>, name: unknown): SqlDialect {
  const dialect = dialects.find((each) => each.name === name);
  if (dialect) return dialect;
  const names = dialects.map((each) => each.name).join(" or ");
  throw new TypeError(`The dialect is ${names}, not ${show(name)}.`);
}

export function compileOrder(
  plan: SqlPlan<never>,
  options: AnySqlOptions,
): CompiledOrder {
  const dialect = dialectNamed(plan, options?.dialect);
  const columnOf = columnsIn(plan, options);
  const context: SqlContext = { dialect, setup: new Set(), functions: {} };
  const compile = (term: SqlTerm<never>): CompiledTerm =>
    compileTerm(term, plan.type, context, columnOf);
  const terms = termsInForce(plan, options).map(compile);
  const [keys, backward] = keysBothWays(placedKeys(terms), dialect);
  const count = orderItems(keys, dialect).length;
  if (count > MOST_SQL_KEYS) {
    throw new RangeError(
      `${plan.name} has ${count} keys in ${dialect.title}, and the limit is ${MOST_SQL_KEYS}.`,
    );
  }
  // A column's cells may differ though its key is the same.
  const marks = terms.map(({ byColumn }, i) => (byColumn ? ` ${i}` : ""));
  return {
    ...pageSettings(plan, options),
    identity: `${plan.name} ${dialect.name} ${printSql(orderList(keys, dialect))}${marks.join("")}`,
    dialect,
    context,
    terms,
    keys,
    backward,
    compile,
  };
}
