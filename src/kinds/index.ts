/** The register of field types. Each has one module beside this one. */
import { nameOf } from "../code/code.js";
import type { SourceFile } from "../code/source-file.js";
import { textRule, type TextSettings } from "../collations/index.js";
import type { Decl, Type, TypeOf } from "../ir/types.js";
import { bigint } from "./bigint.js";
import { boolean } from "./boolean.js";
import { bytes } from "./bytes.js";
import { date } from "./date.js";
import { enumeration } from "./enum.js";
import { identity } from "./identity.js";
import { int } from "./int.js";
import type { FileTypes, Kind, Part, Site } from "./kind.js";
import { list } from "./list.js";
import { map } from "./map.js";
import { number } from "./number.js";
import { optional } from "./optional.js";
import { record } from "./record/index.js";
import { set } from "./set.js";
import { string } from "./string.js";
import { tuple } from "./tuple.js";
import { union } from "./union.js";
import { unknown } from "./unknown.js";

const KINDS: { [K in Type["kind"]]: Kind<TypeOf<K>> } = {
  string,
  number,
  int,
  bigint,
  boolean,
  date,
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

/** Whether ordering by `parts` meets one that passes `test`, at any depth. */
export function reaches(
  parts: readonly Part[],
  test: (part: Part) => boolean,
): boolean {
  const entered = new Set<Decl>();
  const visit = (part: Part): boolean => {
    if (test(part)) return true;
    const { type } = part;
    if ("decl" in type) {
      if (entered.has(type.decl)) return false;
      entered.add(type.decl);
    }
    const kind = kindOf(type);
    const inner = kind.parts?.(type).map((each) => ({ ...part, type: each }));
    return (inner ?? kind.terms?.(type) ?? []).some(visit);
  };
  return parts.some(visit);
}

export function typesOf(file: SourceFile): FileTypes {
  const types: FileTypes = {
    file,
    reaches: (parts, test) => reaches(parts, ({ type }) => test(type)),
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
  const site: Site = {
    file,
    types,
    field,
    text: textRule(settings),
    shortlex: settings.collation.kind === "shortlex",
    label: (type) => kindOf(type).label(type, site),
    scalar: (type) => kindOf(type).scalar?.(type, site),
    code: (operation, type) => kindOf(type).code[operation](type, site),
    named: (operation, type) =>
      nameOf(site.code(operation, type), operation, {
        file,
        label: site.label(type),
        type: () => types.typeOf(type, true),
      }),
  };
  return site;
}
