/** What an ordering's byte keys hold, in words. A later run reads this back, to say what an edit changed. */
import { literal } from "../../code/escape.js";
import type { Ordering, Term, Type } from "../../ir/types.js";
import { reachedTerms, recordsOf, typesWithin } from "../../kinds/index.js";
import { typeText } from "../../kinds/type-text.js";
import { valueType } from "../../values/index.js";
import { describeTerm } from "../describe.js";

const HEADING = "The bytes hold:";

export function writerName({ name }: Ordering): string {
  return `write${name}Key`;
}

/** The doc comment of the function that writes the keys. */
export function listStored({ name, terms }: Ordering): string {
  const types = reachedTerms(terms).flatMap((term) => typesWithin(term));
  const lines = [
    termLine(name, terms),
    ...types
      .flatMap(recordsOf)
      .map((decl) => termLine(decl.name, decl.key.terms)),
    ...types.flatMap(memberLine),
  ];
  return [HEADING, ...new Set(lines)].join("\n- ");
}

/** The lines of that comment in a tuned file. Output from before there was one has none. */
export function readStored(tuned: string, ordering: string): string[] {
  const end = tuned.indexOf(`function write${ordering}Key(`);
  const start = tuned.lastIndexOf("/**", end);
  const comment = tuned.slice(start, tuned.indexOf("*/", start));
  if (end < 0 || !comment.includes(HEADING)) return [];
  return Array.from(
    comment.matchAll(/^\s*\* - (.*)$/gm),
    ([, line = ""]) => line,
  );
}

function termLine(name: string, terms: readonly Term[]): string {
  const described = terms.map(
    (term) => `${describeTerm(term)}, as ${typeText(valueType(term.value))}`,
  );
  return `${name}: ${described.join("; ")}`;
}

function memberLine(type: Type): string[] {
  const line = (members: readonly string[]): string[] => [
    `${typeText(type)}: ${members.join(", ")}`,
  ];
  if (type.kind === "enum") return line(type.decl.values.map(literal));
  if (type.kind !== "union") return [];
  const { tag, variants } = type.decl;
  return line(
    variants.map(
      (each) => `${tag} ${literal(each.tag)} is ${each.record.name}`,
    ),
  );
}
