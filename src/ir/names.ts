/** Every public generated name is derived here, and nowhere else. */
import type { Feature } from "../schema/vocabulary.js";
import type { Decl, Module, Ordering } from "./types.js";

/** `order-line` gives `OrderLine`. The result is always an identifier, and never a reserved word. */
export function typeName(text: string): string {
  const name = nameSuffix(text);
  return /^[\p{ID_Start}$_]/u.test(name) ? name : `_${name}`;
}

/** As `typeName`, for the end of an identifier, where a digit may come first. */
export function nameSuffix(text: string): string {
  return text
    .split(/[^\p{ID_Continue}$]+/u)
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join("");
}

/** The names that every record, union and ordering exports. */
export function coreNames(
  stem: string,
): Record<"key" | "compare" | "equals" | "hash", string> {
  return {
    key: `${stem}Key`,
    compare: `compare${stem}`,
    equals: `equals${stem}`,
    hash: `hash${stem}`,
  };
}

/** The name of the main export of an `emit` entry. */
export function featureName(stem: string, feature: Feature): string {
  if (feature === "sort") return `sort${stem}`;
  if (feature === "sql" || feature === "page") return feature + stem;
  if (feature === "orderBy") return `order${stem}By`;
  if (feature === "bytes") return byteNames(stem).encode;
  return stem + nameSuffix(feature);
}

/** What `emit: [page]` also exports for Drizzle. */
export function tableSqlName(stem: string): string {
  return `sql${stem}Of`;
}

export function toSortedName(stem: string): string {
  return `toSorted${stem}`;
}

/** What an ordering with `params` exports in place of functions of its own. */
export function paramNames(
  stem: string,
): Record<"key" | "params" | "create", string> {
  return {
    key: coreNames(stem).key,
    params: `${stem}Params`,
    create: `create${stem}`,
  };
}

/** What a type with `sortable` exports. */
export function sortNames(
  stem: string,
): Record<"sort" | "name" | "key" | "parse", string> {
  const sort = `${stem}Sort`;
  return {
    sort,
    name: `${sort}Name`,
    key: coreNames(sort).key,
    parse: `parse${sort}`,
  };
}

/** The runtime's error classes that a module passes on. A schema's own name wins. */
export function errorNames(module: Module): ("CursorError" | "SortError")[] {
  const own = exportedNames(module).map(({ name }) => name);
  const needed = {
    CursorError: module.records
      .flatMap(({ key, orderings }) => [key, ...orderings])
      .some(({ emit }) => emit.includes("sql")),
    SortError: module.records.some(({ sortable }) => sortable.length > 0),
  };
  return (["CursorError", "SortError"] as const).filter(
    (name) => needed[name] && !own.includes(name),
  );
}

export function byteNames(
  stem: string,
): Record<
  "encode" | "encodeInto" | "decode" | "range" | "fingerprint" | "canRead",
  string
> {
  return {
    encode: `encode${stem}Key`,
    encodeInto: `encode${stem}KeyInto`,
    decode: `decode${stem}Key`,
    range: `range${stem}Key`,
    fingerprint: `${stem}KeyFingerprint`,
    canRead: `canRead${stem}Keys`,
  };
}

/** The type of the leading fields that prefix queries take. */
export function prefixName(stem: string): string {
  return `${stem}Prefix`;
}

export interface ExportedName {
  readonly name: string;
  /** The declaration or ordering that the name comes from. */
  readonly owner: Decl | Ordering;
}

const TAKES_PREFIX: readonly Feature[] = [
  "sortedMap",
  "sortedSet",
  "sortedMultiSet",
  "sortedMultiMap",
  "bytes",
  "sql",
];

/** Whether the ordering's module exports its prefix type. */
export function hasPrefix(ordering: Ordering): boolean {
  if (ordering.params) return false;
  return (
    ordering.record.key.emit.includes("table") ||
    ordering.emit.some((feature) => TAKES_PREFIX.includes(feature))
  );
}

/** Every name that a schema's generated module may export, repeats included. */
export function exportedNames(module: Module): ExportedName[] {
  const owned = (owner: Decl | Ordering, names: string[]): ExportedName[] =>
    names.map((name) => ({ name, owner }));
  return [
    ...module.enums.flatMap((decl) => owned(decl, [decl.name])),
    ...module.unions.flatMap((decl) =>
      owned(decl, [decl.name, ...Object.values(coreNames(decl.name))]),
    ),
    ...module.records
      .flatMap((record) => [record.key, ...record.orderings])
      .flatMap((each) => owned(each, [each.name, ...orderingNames(each)])),
    ...module.records.flatMap(({ name, sortable: [owner] }) =>
      owner ? owned(owner, Object.values(sortNames(name))) : [],
    ),
  ];
}

function orderingNames(ordering: Ordering): string[] {
  const { name, emit } = ordering;
  if (ordering.params) return Object.values(paramNames(name));
  return [
    ...Object.values(coreNames(name)),
    ...(hasPrefix(ordering) ? [prefixName(name)] : []),
    ...(emit.includes("sort") ? [toSortedName(name)] : []),
    ...(emit.includes("page") ? [tableSqlName(name)] : []),
    ...emit.flatMap((feature) =>
      feature === "bytes"
        ? Object.values(byteNames(name))
        : [featureName(name, feature)],
    ),
  ];
}
