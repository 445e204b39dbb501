/** A draft as a schema's term, now that types are known or guessed, with what it would change. */
import { show } from "../../laws/show.js";
import type { Collation } from "../terms/operations.js";
import type { Draft } from "./candidates.js";
import type { Field } from "./fields.js";
import type { ElementType, Known } from "../types/declared.js";

/** A field that a term reads, with the type of each step that leads to it; the element's comes first. */
export interface Column {
  readonly path: readonly string[];
  readonly steps: readonly Known[];
  readonly isGuessed: boolean;
}

/** One of the fields of a term. */
export interface Operand extends Known {
  readonly field: Field;
  readonly isLength?: boolean;
  /** The value that `nullif` turns into a missing one. */
  readonly blank?: unknown;
}

export interface Written {
  readonly draft: Draft;
  readonly operands: readonly Operand[];
  readonly fallback: unknown;
  /** Whether a note says that missing values move. */
  readonly movesMissing: boolean;
  readonly term: Record<string, unknown>;
  readonly columns: readonly Column[];
  readonly notes: readonly string[];
  /** Whether it means the same with `from`, which reads a union of literals as an enum. */
  readonly allowsFrom: boolean;
  readonly needsFrom: boolean;
}

const SCALARS = /^(string|number|bigint|boolean|date)$/;

export function writeTerm(
  draft: Draft,
  type: ElementType | undefined,
): Written | undefined {
  const { fields, pin, fallback } = draft;
  const values = fields.map((field) => valueOf(field, draft, type));
  const [first] = values;
  if (
    !first ||
    !values.every((each): each is Value => each?.kind === first.kind)
  )
    return undefined;
  const { kind, method } = first;
  const label = first.text === "this" ? "the value" : first.text;
  const notes: string[] = [];
  const collation = collationOf(draft, kind, label, notes);
  if (collation === null || (method && values.length > 1)) return undefined;

  const blank = kind === "string" ? "" : kind === "number" ? 0 : undefined;
  const parts: string[] = [];
  const operands: Operand[] = [];
  let isOptional = true;
  for (const [i, value] of values.entries()) {
    if (!isOptional) break;
    const isLast = i === values.length - 1;
    const isBlanked =
      fields[i]?.isTested &&
      blank !== undefined &&
      !(isLast && fallback === blank) &&
      !method &&
      !value.values;
    if (i > 0 && /^\d+$/.test(value.text)) return undefined;
    parts.push(
      isBlanked ? `nullif(${value.text}, ${spell(blank)})` : value.text,
    );
    operands.push({ ...value, blank: isBlanked ? blank : undefined });
    isOptional = value.isOptional || Boolean(isBlanked);
  }
  const isCoalesced = isOptional && fallback !== undefined;
  if (isCoalesced) {
    if (typeof fallback !== kind || method) return undefined;
    parts.push(spell(fallback));
    isOptional = false;
  }
  const { standIn } = draft;
  const movesMissing =
    isOptional &&
    standIn !== undefined &&
    standIn !== null &&
    Math.abs(Number(standIn)) !== Infinity;
  if (movesMissing)
    notes.push(
      `A missing ${label} goes ${draft.nullsFirst ? "first" : "last"}, where the comparator takes it as ${show(standIn)}.`,
    );
  if (pin?.some((value) => typeof value !== kind)) return undefined;
  const isCovered = first.values?.every((value) => pin?.includes(value));
  if (draft.tiesRest && !isCovered)
    notes.push(
      `Other values of ${label} than those pinned are in order among themselves, where the comparator may tie them or have no answer.`,
    );

  const term = {
    field: parts.length > 1 ? `coalesce(${parts.join(", ")})` : parts[0],
    ...(method && { via: { method, type: kind } }),
    ...(draft.isDescending && { direction: "desc" }),
    ...(isOptional && draft.nullsFirst && { nulls: "first" }),
    ...(collation && { collation }),
    ...(pin && { pin }),
  };
  const isPinnedEnum =
    draft.tiesRest &&
    parts.length === 1 &&
    pin?.every((value) => first.values?.includes(value));
  const allowsFrom =
    values.every(({ column }) => !column.isGuessed) &&
    (Boolean(isPinnedEnum) || values.every((value) => !value.values));
  const columns = values.map(({ column }) => column);
  return {
    draft,
    operands,
    fallback: isCoalesced ? fallback : undefined,
    movesMissing,
    term,
    columns,
    notes,
    allowsFrom,
    needsFrom: Boolean(method) && first.column.steps.at(-1)?.kind !== "date",
  };
}

function spell(value: unknown): string {
  return typeof value === "string"
    ? `'${value.replaceAll("'", "''")}'`
    : String(value);
}

interface Value extends Operand {
  readonly text: string;
  readonly column: Column;
  readonly method?: string | undefined;
}

function valueOf(
  field: Field,
  draft: Draft,
  type: ElementType | undefined,
): Value | undefined {
  const { method } = field;
  const owner = type?.at(field.path.slice(0, -1));
  const isLength =
    field.path.at(-1) === "length" &&
    (owner ? owner.kind !== "record" : !field.hasSiblings) &&
    !method;
  const path = isLength ? field.path.slice(0, -1) : field.path;
  let isGuessed = false;
  const steps = [...path, ""].map((next, depth): Known => {
    const known = type?.at(path.slice(0, depth));
    if (known) return known;
    isGuessed = true;
    const isOptional =
      depth > 0 &&
      (field.optional.includes(depth) ||
        (next === "" && draft.steps.includes("truth")));
    if (next !== "")
      return { kind: /^\d/.test(next) ? "tuple" : "record", isOptional };
    if (method)
      return {
        kind: method.startsWith("getUTC") ? "date" : "other",
        isOptional,
      };
    if (isLength)
      return {
        kind: /[^s]s$|children/.test(path.at(-1) ?? "") ? "list" : "string",
        isOptional,
      };
    return { kind: guess(field, draft), isOptional };
  });
  const last = steps.at(-1);
  if (!last || steps[0]?.isOptional) return undefined;
  if (!steps.slice(0, -1).every(({ kind }) => /^(record|tuple)$/.test(kind)))
    return undefined;
  const column = { path, steps, isGuessed };
  const isOptional = steps.some((step) => step.isOptional);
  const text = path.join(".") || "this";
  if (isLength) {
    const hasLength = /^(string|list)$/.test(last.kind);
    return hasLength
      ? {
          kind: "number",
          isLength,
          field,
          isOptional,
          column,
          text: `length(${text})`,
        }
      : undefined;
  }
  if (!method)
    return SCALARS.test(last.kind)
      ? { ...last, field, isOptional, column, text }
      : undefined;
  const result: Known | undefined =
    last.kind === "date" && method.startsWith("getUTC")
      ? { kind: "number", isOptional: false }
      : last.kind === "record"
        ? type?.at(path, method)
        : undefined;
  return result && SCALARS.test(result.kind) && !result.isOptional
    ? { kind: result.kind, field, isOptional, column, text, method }
    : undefined;
}

const FLAG =
  /^((is|has|can)[A-Z].*|open|active|done|pinned|starred|checked|selected|completed|enabled|required|featured|archived|favou?rite)$/;

function guess({ guess, path }: Field, { steps }: Draft): Known["kind"] {
  if (guess === "number" && FLAG.test(path.at(-1) ?? "")) return "boolean";
  if (guess === "date") return steps.includes("date") ? "string" : "date";
  return steps.some((step) => step.startsWith("parse")) ? "string" : guess;
}

/** Undefined for the default, and null where no collation does what the comparator does. */
function collationOf(
  { steps, collation, fields }: Draft,
  kind: Known["kind"],
  label: string,
  notes: string[],
): string | object | undefined | null {
  const has = (pattern: RegExp): boolean =>
    steps.some((step) => pattern.test(step));
  const isFolded = has(/^(lower|upper)$/);
  if (has(/^truth$/)) return kind === "boolean" ? undefined : null;
  if (kind !== "string") {
    if (has(/^parseInt$/))
      notes.push(`Fractions of ${label} count, where parseInt drops them.`);
    return collation || isFolded || has(/^(text|toString)$/) ? null : undefined;
  }
  if (has(/^(trim|normalize)$/))
    notes.push(`${label} is compared as it is, with no trim() or normalize().`);
  if (has(/^date$/)) {
    notes.push(
      `instant reads only RFC 3339 text, and takes a time with no offset as UTC, where Date uses the host's zone.`,
    );
    return "instant";
  }
  if (collation) {
    if (isFolded)
      notes.push(
        `The collator ignores the case of ${label}, and also such differences as width, which toLowerCase and toUpperCase keep.`,
      );
    return localeOf(collation, isFolded);
  }
  if (has(/^(number|parse)/) || fields[0]?.isNumeric) {
    notes.push(
      `decimal compares all of ${label} exactly, and puts text that is no plain number last.`,
    );
    return "decimal";
  }
  if (!isFolded) return undefined;
  notes.push(
    `nocase folds case by Unicode's table, so that "ß" ties with "ss" and "ς" with "σ", unlike toLowerCase; and "_" comes before letters, unlike toUpperCase.`,
  );
  return "nocase";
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
