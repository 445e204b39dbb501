/** Schemas that between them use every type, collation and `emit` entry. */
import { FEATURES } from "../../src/schema/vocabulary.js";

const EVERY_EMIT = FEATURES.filter(
  (feature) => !["table", "bytes", "sql", "page"].includes(feature),
).join(", ");

export const STAFF = `
enums:
  Level: [junior, senior, staff]
types:
  Employee:
    fields: { dept: string, name: string, level: Level, hiredAt: date?, salary: number }
    key:
      - dept collate nocase
      - name
      - hiredAt desc nulls first
    orderings:
      bySalary: { by: [salary desc], emit: [${EVERY_EMIT}] }
      byLevel: { by: [level], ties: keep, emit: [${EVERY_EMIT}, bytes] }
      byName: { by: [name collate natural], unique: true }
    emit: [${EVERY_EMIT}, table, bytes]
    examples:
      - sorted: [{ dept: a, name: Z }, { dept: A, name: a }, { dept: b, name: A, hiredAt: "2020-01-02" }]
      - equal: [{ dept: ops, salary: 1 }, { dept: OPS, salary: 2 }]
`;

const keyed = (
  name: string,
  type: string,
  term = "",
  emit = ", bytes",
): string => `
  ${name}:
    fields: { value: "${type}", id: int, note: unknown }
    key: [${term.startsWith("{") ? term : `value ${term}`}, id]
    emit: [sort, hashSet, sortedMap${emit}]`;

const TYPES = `
enums:
  Size: [small, large]
unions:
  Expr: { tag: kind, variants: { add: Add, literal: Literal } }
types:
  Add: { fields: { left: Expr, right: Expr }, emit: [] }
  Literal: { fields: { value: number, source: string }, key: [value], emit: [] }
  Tree:
    fields: { label: string, children: "Tree[]", next: Tree? }
    emit: [sort, bytes]
    examples:
      - sorted: [{ children: [] }, { children: [{ label: a }] }, { children: [{ label: b }] }]
  Odd:
    fields: { __proto__: int, constructor: string?, first-name: string, "": int }
    emit: [sort, hashMap, sortedMap, orderBy]
    examples:
      - sorted: [{ __proto__: 1 }, { __proto__: 2 }]
  Literals:
    fields: { big: bigint, raw: bytes, tags: set<string>, counts: "map<string, int>" }
    emit: []
    examples:
      - sorted: [{ big: "-1", raw: "01" }, { big: "1", raw: "00" }, { big: "1", raw: "ff" }]
      - equal: [{ tags: [a, b] }, { tags: [b, a] }]
  Constant: { fields: { only: Only }, emit: [sort, hashMap] }
${[
  keyed("Numbers", "number?", "desc"),
  keyed("Bigints", "bigint"),
  keyed("Booleans", "boolean?", "nulls first"),
  keyed("Dates", "date"),
  keyed("Blobs", "bytes", "collate shortlex"),
  keyed("Sizes", "Size?[]", "desc"),
  keyed("Pairs", "tuple<string, int?>", "collate nocase"),
  keyed("SetsOfSets", "set<set<string>>", "collate nocase"),
  keyed("Maps", "map<string, Literal?>", "collate shortlex"),
  keyed("Unions", "Expr?"),
  keyed("Objects", "identity?", "desc", ""),
  keyed("ObjectSets", "set<identity>", "", ""),
  keyed("Paths", "Tree?", "{ field: value.next.label, direction: desc }"),
].join("")}
`.replace("enums:", "enums:\n  Only: [one]");

const COLLATIONS = `
imports: [./types.yaml]
collations:
  digitsLast: { alphabet: "ABCabc012" }
  danish: { locale: da, sensitivity: base }
  lowerFirst: [nocase, { alphabet: abcdefghijklmnopqrstuvwxyz }]
  swedishThenExact: [{ locale: sv, sensitivity: base, numeric: true }, codepoint]
types:
  Danish: { fields: { name: string }, key: [name collate danish] }
${[
  ...[
    "codepoint",
    "asciiNocase",
    "natural",
    "naturalNocase",
    "semver",
    "shortlex",
  ].map((name) => keyed(`By-${name}`, "string", `collate ${name}`)),
  keyed("ByAlphabet", "string", "collate digitsLast"),
  keyed("ByLevels", "string?", "desc collate lowerFirst"),
  keyed("BySwedish", "string", "collate swedishThenExact", ""),
  keyed("ByNestedLocale", "Danish[]", "", ""),
  keyed("ByImported", "Tree"),
  keyed(
    "Normalized",
    "string",
    "{ field: value, normalize: NFKC, collation: nocase }",
  ),
].join("")}
`;

const MODEL = `
export declare enum Role { Guest = 3, Admin = 1 }
export interface Address { city: string; zip?: number; onMove(): void }
export interface Team { name: string; lead: User }
export class User {
  role: Role = Role.Guest;
  address: Address | null = null;
  tags: readonly ("a" | "b")[] = [];
  team!: Team;
  get id(): string { return "id"; }
}
`;

const CONVERT = `
export function toRgb(colour: string): number {
  if (!/^#[0-9a-f]{6}$/i.test(colour)) throw new Error("Not a colour.");
  return parseInt(colour.slice(1), 16);
}
export function ticketNumber(ticket: string): number | undefined {
  if (!ticket.startsWith("T-")) throw new Error("Not a ticket.");
  return Number(ticket.slice(2)) || undefined;
}
export const isRoot = (name: string): boolean => name === "root";
export function host(url: unknown): string {
  return (url as { url(): string }).url();
}
host.samples = ["b", "a", "A"].map((name) => ({ url: () => name }));
`;

const BOUND = `
types:
  User:
    from: ./model.ts#User
    key: [address.city collate nocase, role, tags, id]
    orderings:
      byZip: [address.zip desc nulls first]
    emit: [sort, hashMap, sortedSet, table, orderBy, bytes]
  Swatch:
    fields: { colour: string?, ticket: string, owner: string, link: unknown }
    key:
      - { field: colour, via: { function: ./convert.ts#toRgb, type: int } }
      - { field: ticket, via: { function: ./convert.ts#ticketNumber, type: int? }, direction: desc }
    orderings:
      byRoot: [{ field: owner, via: { function: ./convert.ts#isRoot, type: boolean } }]
      byHost: [{ field: link, via: { function: ./convert.ts#host, type: string }, collation: nocase }]
    emit: [sort, hashMap, sortedSet, table, orderBy, bytes]
    examples:
      - sorted: [{ ticket: T-10 }, { ticket: T-9 }, { ticket: T-x }]
  Palette:
    fields: { swatches: set<Swatch> }
`;

export const PROJECTS: Record<string, Record<string, string>> = {
  "every emit entry": { "staff.yaml": STAFF },
  "every type and collation": {
    "types.yaml": TYPES,
    "collations.yaml": COLLATIONS,
  },
  "from and via": {
    "bound.yaml": BOUND,
    "model.ts": MODEL,
    "convert.ts": CONVERT,
  },
};
