/** The register of field types. */
import { nameOf, type Operation } from "../code/code.js";
import type { SourceFile } from "../code/source-file.js";
import { textRule } from "../collations/index.js";
import { partsOf } from "../ir/members.js";
import type {
  RecordDecl,
  Term,
  TextSettings,
  Type,
  TypeOf,
} from "../ir/types.js";
import { comparedTypes } from "../values/index.js";
import { bytes } from "./bytes.js";
import { enumeration } from "./enum.js";
import { identity } from "./identity.js";
import type { FileTypes, Kind, Site } from "./kind.js";
import { list } from "./list.js";
import { map } from "./map.js";
import { NUMERIC } from "./numeric.js";
import { optional } from "./optional.js";
import { record } from "./record/index.js";
import { set } from "./set.js";
import { string } from "./string.js";
import { tuple } from "./tuple.js";
import { union } from "./union.js";
import { unknown } from "./unknown.js";

const KINDS: { [K in Type["kind"]]: Kind<TypeOf<K>> } = {
  string,
  ...NUMERIC,
  bytes,
  identity,
  unknown,
  enum: enumeration,
  record,
  union,
  list,
  tuple,
  set,
  map,
  optional,
};

export function kindOf(type: Type): Kind<Type> {
  return KINDS[type.kind] as Kind<Type>;
}

/** The type and all inside it, stopping at records and unions, as collations do. */
export function flatten(type: Type): Type[] {
  return [type, ...partsOf(type).flatMap(flatten)];
}

/** The types that a term compares, and all inside them. */
export function typesWithin(term: Term): Type[] {
  return comparedTypes(term).flatMap(flatten);
}

/** The record itself, or a union's variants. */
export function recordsOf(type: Type): readonly RecordDecl[] {
  return kindOf(type).records(type);
}

/**
 * The one walk over nested types: `terms`, then the key terms of each record
 * that comparing them can come to and that `enters` admits, nearest first.
 */
export function reachedTerms(
  terms: readonly Term[],
  enters: (record: RecordDecl) => boolean = () => true,
): Term[] {
  const entered = new Set<RecordDecl>();
  const reached = [...terms];
  // The loop also visits what it adds.
  for (const term of reached) {
    for (const record of typesWithin(term).flatMap(recordsOf)) {
      if (entered.has(record) || !enters(record)) continue;
      entered.add(record);
      reached.push(...record.key.terms);
    }
  }
  return reached;
}

/** Whether ordering by `terms` meets a type that passes `test`, at any depth. */
export function reaches(
  terms: readonly Term[],
  test: (type: Type, term: Term) => boolean,
): boolean {
  return reachedTerms(terms).some((term) =>
    typesWithin(term).some((type) => test(type, term)),
  );
}

export function typesOf(file: SourceFile): FileTypes {
  const types: FileTypes = {
    file,
    reachesRecord: (terms, test = () => true) =>
      reaches(terms, (type) => recordsOf(type).some(test)),
    typeOf: (type, keysOnly) =>
      kindOf(type).declare(type, {
        file,
        types,
        keysOnly,
        declare: (inner) => types.typeOf(inner, keysOnly),
      }),
    site: (settings, field) => createSite(types, settings, field),
  };
  return types;
}

function createSite(
  types: FileTypes,
  settings: TextSettings,
  field: string,
): Site {
  const { file } = types;
  // A set names its elements' functions twice, which would double the work at each level.
  const names = new Map<Type, Partial<Record<Operation, string>>>();
  const site: Site = {
    file,
    types,
    field,
    text: textRule(settings),
    label: (type) => kindOf(type).label(type, site),
    scalar: (type) => kindOf(type).scalar(type, site),
    code: (operation, type) => kindOf(type).code(operation, type, site),
    named: (operation, type) => {
      const known = names.get(type) ?? {};
      names.set(type, known);
      return (known[operation] ??= nameOf(
        site.code(operation, type),
        operation,
        file,
        site.label(type),
        () => types.typeOf(type, true),
      ));
    },
  };
  return site;
}
