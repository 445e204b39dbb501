/** Writes a reference schema as the files that a user would write. */
import type { RecordType, Term, Type, Via } from "./schema.js";

export function spellType(type: Type): string {
  switch (type.kind) {
    case "enum":
    case "record":
    case "union":
      return type.name;
    case "optional":
      return `${spellType(type.of)}?`;
    case "list":
      return `${spellType(type.of)}[]`;
    case "set":
      return `set<${spellType(type.of)}>`;
    case "tuple":
      return `tuple<${type.of.map(spellType).join(", ")}>`;
    case "map":
      return `map<${spellType(type.key)}, ${spellType(type.value)}>`;
    default:
      return type.kind;
  }
}

/** The types directly inside a type. */
export function partsOf(type: Type): readonly Type[] {
  if (type.kind === "record") return [...type.fields.values()];
  if (type.kind === "union") return type.variants.map(([, record]) => record);
  if (type.kind === "map") return [type.key, type.value];
  return "of" in type ? [type.of].flat() : [];
}

/** As text where that can say it all, and otherwise as an object. */
function spellTerm({ path, via, ...term }: Term): unknown {
  const { direction, nulls, collation, normalize } = term;
  const field = path.join(".");
  if (
    via ||
    normalize ||
    typeof collation === "object" ||
    /[^\w.]/.test(field)
  ) {
    return {
      field,
      ...term,
      via: via && {
        function: `./via.ts#${via.name}`,
        type: spellType(via.type),
      },
    };
  }
  return [
    field,
    direction,
    nulls && `nulls ${nulls}`,
    collation && `collate ${collation}`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** The schema declares the records and every type that they use. */
export function spellFiles(
  records: readonly RecordType[],
  emit: readonly string[],
): Record<string, string> {
  const schema = { enums: {}, unions: {}, types: {} } as Record<
    "enums" | "unions" | "types",
    Record<string, unknown>
  >;
  const vias = new Set<Via>();
  const spellTerms = (terms: readonly Term[]) => {
    for (const { via } of terms) if (via) vias.add(via);
    return terms.map(spellTerm);
  };
  const types = new Set<Type>(records);
  for (const type of types) {
    for (const part of partsOf(type)) types.add(part);
    if (type.kind === "enum") {
      schema.enums[type.name] = type.values;
    } else if (type.kind === "union") {
      schema.unions[type.name] = {
        tag: type.tag,
        variants: toObject(type.variants, spellType),
      };
    } else if (type.kind === "record") {
      schema.types[type.name] = {
        fields: toObject(type.fields, spellType),
        key: type.key && spellTerms(type.key),
        orderings: toObject(type.orderings, ({ by, ties }) => ({
          by: spellTerms(by),
          ties,
          emit,
        })),
        emit,
      };
    }
  }
  return {
    "schema.yaml": JSON.stringify(schema, null, 1),
    "via.ts": Array.from(
      vias,
      ({ name, source }) => `export const ${name} = ${source};\n`,
    ).join(""),
  };
}

function toObject<T>(
  entries: Iterable<readonly [string, T]>,
  spell: (value: T) => unknown,
): Record<string, unknown> {
  return Object.fromEntries(
    Array.from(entries, ([name, value]) => [name, spell(value)]),
  );
}
