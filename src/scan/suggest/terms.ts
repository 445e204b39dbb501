/** A draft as a schema's terms, one for each direction and place for missing values, with what they would change. */
import { show } from "../../laws/show.js";
import type { Collation } from "../terms/operations.js";
import type { ElementType } from "../types/declared.js";
import { isFolded, type Draft } from "./candidates.js";
import { operandOf, type Operand } from "./operand.js";

export interface Written {
  readonly draft: Draft;
  readonly operands: readonly Operand[];
  readonly fallback: unknown;
  /** Whether a note says that missing values move. */
  readonly movesMissing: boolean;
  /** As a schema has it. What is undefined is left out. */
  readonly term: Record<string, unknown>;
  readonly notes: readonly string[];
  /** Whether it means the same with `from`, which reads a union of literals as an enum. */
  readonly allowsFrom: boolean;
}

const BLANKS: Record<string, unknown> = { string: "", number: 0 };

export function termsOf(
  draft: Draft,
  type: ElementType | undefined,
): Written[] {
  const { field, others = [], conversions, pin, standIn, tiesRest } = draft;
  const all = [field, ...others].map((each) =>
    operandOf(each, conversions, type),
  );
  const [first] = all;
  if (
    !first ||
    !all.every((each): each is Operand => each?.kind === first.kind)
  )
    return [];
  const [{ kind, values }, { method }] = [first, field];
  const label = first.text === "this" ? "the value" : first.text;
  const [collation, ...notes] = collationOf(draft, kind, label);

  // A test for truth makes 0 or "" count as missing.
  const operands: Operand[] = [];
  let isOptional = true;
  for (const each of all) {
    if (!isOptional) break;
    const { table, variable } = each.field;
    const isTested =
      variable.roles.has("truthy") || variable.roles.has("empty");
    const isSame = each === all.at(-1) && draft.fallback === BLANKS[kind];
    const isBlanked = isTested && !isSame && !table && !method && !each.values;
    const blank = isBlanked ? BLANKS[kind] : undefined;
    operands.push({ ...each, blank });
    isOptional = each.isOptional || blank !== undefined;
  }
  const fallback = isOptional ? draft.fallback : undefined;
  const extra = fallback === undefined ? [] : [fallback];
  const isValid =
    collation !== null &&
    [...extra, ...(pin ?? [])].every((value) => typeof value === kind) &&
    !(method && all.length + extra.length > 1) &&
    !operands.slice(1).some(({ text }) => /^\d+$/.test(text));
  if (!isValid) return [];
  const parts = operands
    .map(({ text, blank }) =>
      blank === undefined ? text : `nullif(${text}, ${spell(blank)})`,
    )
    .concat(extra.map(spell));
  const mayLack = isOptional && fallback === undefined;
  const movesMissing =
    mayLack && standIn != null && Math.abs(Number(standIn)) !== Infinity;
  const isPinnedEnum =
    tiesRest && parts.length === 1 && pin?.every((x) => values?.includes(x));
  const allowsFrom = all.every(
    (each) => !each.isGuessed && (isPinnedEnum || !each.values),
  );
  const pinNote =
    tiesRest &&
    !values?.every((value) => pin?.includes(value)) &&
    `Other values of ${label} than those pinned are in order among themselves, where the comparator may tie them or have no answer.`;
  return (mayLack ? [undefined, "first"] : [undefined]).flatMap((nulls) =>
    [undefined, "desc"].map((direction) => ({
      draft,
      operands,
      fallback,
      movesMissing,
      allowsFrom,
      term: {
        field: parts.length > 1 ? `coalesce(${parts.join(", ")})` : parts[0],
        via: method && { method, type: kind },
        direction,
        nulls,
        collation,
        pin,
      },
      notes: [
        ...notes,
        movesMissing &&
          `A missing ${label} goes ${nulls ?? "last"}, where the comparator takes it as ${show(standIn)}.`,
        pinNote,
      ].filter((note) => typeof note === "string"),
    })),
  );
}

function spell(value: unknown): string {
  return typeof value === "string"
    ? `'${value.replaceAll("'", "''")}'`
    : String(value);
}

/** The collation is undefined for the default, and null where none does what the comparator does. */
function collationOf(
  draft: Draft,
  kind: string,
  label: string,
): [collation: unknown, ...notes: (string | false)[]] {
  const { conversions, collation, field } = draft;
  const has = (pattern: RegExp): boolean => pattern.test(conversions);
  if (has(/truth/)) return [kind === "boolean" ? undefined : null];
  if (kind !== "string")
    return [
      collation || has(/lower|upper|text|toString/) ? null : undefined,
      has(/parseInt/) &&
        `Fractions of ${label} count, where parseInt drops them.`,
    ];
  const trimmed =
    has(/\b(trim|normalize)\b/) &&
    `${label} is compared as it is, with no trim() or normalize().`;
  if (has(/date/))
    return [
      "instant",
      trimmed,
      `instant reads only RFC 3339 text, and takes a time with no offset as UTC, where Date uses the host's zone.`,
    ];
  if (collation)
    return [
      localeOf(collation, isFolded(draft)),
      trimmed,
      isFolded(draft) &&
        `The collator ignores the case of ${label}, and also such differences as width, which toLowerCase and toUpperCase keep.`,
    ];
  if (
    has(/number|parse/) ||
    (!field.table && field.variable.kinds.has("number"))
  )
    return [
      "decimal",
      trimmed,
      `decimal compares all of ${label} exactly, and puts text that is no plain number last.`,
    ];
  if (!isFolded(draft)) return [undefined, trimmed];
  return [
    "nocase",
    trimmed,
    `nocase folds case by Unicode's table, so that "ß" ties with "ss" and "ς" with "σ", unlike toLowerCase; and "_" comes before letters, unlike toUpperCase.`,
  ];
}

const OPTIONS = ["sensitivity", "numeric", "caseFirst", "ignorePunctuation"];

function localeOf(
  { locale, options }: Collation,
  isFolded: boolean,
): object | null {
  if (!options || options.usage === "search" || options.collation) return null;
  const asked = Object.fromEntries(
    Object.entries(options).filter(
      ([name, value]) => OPTIONS.includes(name) && value !== undefined,
    ),
  );
  if (isFolded && asked.sensitivity !== "base")
    asked.sensitivity = asked.sensitivity === "case" ? "base" : "accent";
  try {
    const [tag] = Intl.Collator.supportedLocalesOf(locale ?? []);
    const resolved = new Intl.Collator(tag, asked).resolvedOptions();
    const isHonoured = Object.entries(asked).every(
      ([name, value]) => Reflect.get(resolved, name) === value,
    );
    if (!isHonoured || /-[a-z]-/.test(tag ?? "")) return null;
    return { locale: tag ?? "$locale", ...asked };
  } catch {
    // The comparator would throw on this tag or option too.
    return null;
  }
}
