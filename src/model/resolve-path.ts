/** From a dotted path as written to the fields along it. */
import { bareType, membersOf, selfField } from "../ir/members.js";
import { required } from "../ir/optional.js";
import type { Field, RecordDecl, Type } from "../ir/types.js";
import { recordsOf } from "../kinds/index.js";
import { typeText } from "../kinds/type-text.js";
import { quote, suggest } from "../schema/diagnostics.js";
import { directionHint } from "../schema/direction-hint.js";
import { LIMITS } from "../schema/limits.js";
import { mistake, type Mistake } from "../schema/problems.js";
import { BROKEN, UNREAD, whyUnsupported } from "./draft.js";

/**
 * At each step an exact name wins, then the longest name before a dot. Gives
 * `undefined` where the path runs into an earlier mistake.
 */
export function findPath(
  text: string,
  root: RecordDecl,
): Field[] | Mistake | undefined {
  const path: Field[] = [];
  let index = 0;
  let owner: Type = { kind: "record", decl: root };
  while (!recordsOf(owner).some(({ fields }) => fields === UNREAD)) {
    if (path.length === LIMITS.pathSteps) {
      const message = `the path is longer than the limit of ${LIMITS.pathSteps} fields`;
      return mistake(index, message, 'order by a function of it with "via"');
    }
    const rest = text.slice(index);
    const members = membersOf(owner, root.place) ?? [];
    const exact = members.find(({ name }) => name === rest);
    if (exact) return [...path, exact];
    const named = stepInto(members, rest);
    const step = named ?? members.find(({ self }) => self);
    if (step === undefined) {
      if (text === "this") return [selfField(owner, root.place)];
      if (index > 0 || !text.startsWith("this."))
        return unknownField(text, index, owner, members);
      index = "this.".length;
      continue;
    }
    owner = required(step.type);
    if (owner === BROKEN) return undefined;
    if (!canEnter(step)) return notARecord(step, text, index, path);
    path.push(step);
    if (named) index += step.name.length + 1;
  }
  return undefined;
}

function canEnter({ type, place }: Field): boolean {
  return membersOf(required(type), place) !== undefined;
}

function stepInto(members: readonly Field[], rest: string): Field | undefined {
  const steps = members
    .filter(({ name }) => rest.startsWith(`${name}.`))
    .sort((a, b) => b.name.length - a.name.length);
  const isRecord = ({ type }: Field): boolean => {
    const inner = required(type);
    return inner.kind === "record" && !bareType(inner.decl);
  };
  return steps.find(isRecord) ?? steps.find(canEnter) ?? steps[0];
}

function notARecord(
  { name, type, self }: Field,
  text: string,
  index: number,
  before: readonly Field[],
): Mistake {
  const related = whyUnsupported(required(type));
  const subject =
    self && before.length === 0
      ? "the value"
      : quote(self ? text.slice(0, index - 1) : name);
  const whole = self && before.length === 0 ? '"this"' : "the whole field";
  const rest = text.slice(index);
  const hint = /(^|\.)(length|size)$/.test(rest)
    ? `write length(${text.replace(/\.?(length|size)$/, "") || "this"})`
    : `order by ${whole}, or by a function of it with "via"`;
  return {
    ...mistake(
      index,
      `a path can only lead through records, unions and tuples, and ${subject} is ${related ? "not one" : typeText(type)}`,
      directionHint(text.slice(0, index), rest, [name]) ?? hint,
    ),
    ...(related && { related }),
  };
}

function unknownField(
  text: string,
  index: number,
  owner: Type,
  members: readonly Field[],
): Mistake {
  const rest = text.slice(index);
  const names = members.map(({ name }) => name);
  const dotted = names.some((name) => name.includes("."));
  const name = dotted ? rest : rest.replace(/\..*/s, "");
  const variants = owner.kind === "union" ? recordsOf(owner) : [];
  const holders = variants.filter(({ fields }) =>
    fields.some((field) => field.name === name),
  );
  if (holders.length > 0) {
    const lacking = variants.find((record) => !holders.includes(record));
    return mistake(
      index,
      lacking
        ? `${lacking.name}, a variant of ${typeText(owner)}, has no field ${quote(name)}`
        : `the variants of ${typeText(owner)} give ${quote(name)} different types`,
      'a path enters only what all variants share; order by a function of the whole with "via"',
    );
  }
  return mistake(
    index,
    `${typeText(owner)} has no field ${quote(name)}`,
    directionHint(text.slice(0, index), rest, names) ?? suggest(name, names),
  );
}
