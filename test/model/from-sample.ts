/** Types in every form that `from` reads, and a schema that binds them. */
export const SOURCE = `
import { z } from "zod";

// The compiler meets these first, and so holds them in this order.
export type Noise = "a" | "b" | "c" | "high" | "low" | "mid" | "box" | "x" | "y" | 1 | 2 | 3;
export interface First { noise: Noise }

declare const brand: unique symbol;
type Brand<T, Name> = T & { readonly [brand]: Name };
interface Path extends ReadonlyArray<string> {}
class Stamp extends Date {}
export interface Leaves {
  /** Who it is. */
  id: Brand<string, "id">;
  count: Brand<number, "count">;
  big: bigint;
  flag: boolean;
  at: Brand<Date, "at">;
  stamp: Stamp;
  raw: Uint8Array;
  buffer: Buffer;
  owner: object;
  slug: \`u-\${string}\`;
  open: "a" | (string & {});
  "first name": string;
}
export interface Collections {
  list: readonly string[];
  path: Path;
  grid: Array<(number | null)[]>;
  pair: readonly [string, Date | null];
  some: [string, ...string[]];
  set: ReadonlySet<string>;
  map: Map<string, Set<bigint>>;
}
export interface Missing { a?: string; b: string | null; c?: boolean | null; d: string | undefined }

type Nested = Nested[];
interface Growing<T> { a: Growing<T[]> | null; b: Growing<[T]> | null }
export interface Awkward {
  id: number;
  callback: () => void;
  mixed: string | number;
  table: Record<string, number>;
  promises: Promise<string>[];
  anything: any;
  url?: URL;
  lost: NoSuchType;
  either: { a: string } | { b: string };
  nested: Nested;
  ragged: [string, number?];
  growing: Growing<string>;
  method(): void;
}

class Base { constructor(readonly id: number, protected secret: string) {} }
export class Account extends Base {
  static count = 0;
  #name = "";
  private cache = 0;
  get name() { return this.#name; }
  set onlySet(value: string) {}
  balance = 0n;
  close() {}
  [Symbol.toStringTag] = "Account";
}
interface Point { y: number; x: number; label: string }
export type Picked = Readonly<Pick<Point, "x" | "y">>;
export type Joined = { z: Date } & Omit<Point, "label">;
export interface Extended extends Pick<Point, "x" | "y"> { own: string }
export interface Defaulted<T = string> { value: T }
export default interface Unnamed { n: number }

type Level = "low" | "mid" | "high";
enum Rank { Gold = 3, Silver = 2, Bronze = 1, Top = 3 }
enum Suit { C = "c", A = "a" }
const SIZES = ["c", "a", "b"] as const;
const CODES = { y: 2, x: -1 } as const;
interface Box<T> { value: T }
type OrMid<T> = "mid" | T;
export interface Literals {
  inline: "c" | "b" | "a";
  alias?: Level;
  widened: "x" | Level | null;
  numbers: 3 | -1 | 2;
  rank: Rank;
  suit: Suit;
  members: Rank.Bronze | Rank.Gold;
  array: (typeof SIZES)[number];
  keys: keyof typeof CODES;
  values: (typeof CODES)[keyof typeof CODES];
  excluded: Exclude<Level, "mid">;
  indexed: { other: "a" | "b"; wanted: "b" | "a" }["wanted"];
  generic: OrMid<"low">;
  computed: \`\${"y" | "x"}-\${2 | 1}\`;
  boxed: Box<"y" | "x">;
  map: Map<"a", "b" | "a">;
}

interface Circle { kind: "circle"; r: number; fill: "box" | "none" }
type Shape = Circle | { kind: "line" | "arrow"; to: Shape | null } | { kind: "box"; w: number };
export interface Drawing { shape: Shape; result: { ok: true; n: number } | { ok: false } }

export interface Address { city: string; zip: string }
export interface Person {
  home: Address;
  work?: Readonly<Address>;
  past: Address[];
  name: { last: string; first: string; greet: () => void };
  boss: Person | null;
}

interface Team { name: string; lead: Member }
export interface Member { id: number; team: Team }

const Tag = z.object({ label: z.string(), weight: z.number() });
export type Tag = z.infer<typeof Tag>;
const priority = z.enum(["mid", "high", "low"]);
export const Ticket = z.object({
  title: z.string().brand<"title">(),
  due: z.date().nullable(),
  priority: priority.optional(),
  tags: z.array(Tag),
  event: z.discriminatedUnion("type", [
    z.object({ note: z.literal("a"), type: z.literal("y") }),
    z.object({ type: z.literal("a"), at: z.date() }),
  ]),
});
export type Ticket = z.infer<typeof Ticket>;
`;

const WHOLE = `First Leaves Collections Missing Picked Joined Extended
  Defaulted Literals Drawing Ticket`.split(/\s+/);

export const SCHEMA = `
types:
${WHOLE.map((name) => `  ${name}: { from: ./model.ts#${name} }`).join("\n")}
  Account: { from: ./model.ts#Account, key: [id, name, balance] }
  Unnamed: { from: ./model.js#default }
  Awkward: { from: ./model#Awkward, key: [id] }
  Place: { from: ./model.ts#Address, key: [zip] }
  Person: { from: ./model.ts#Person, key: [name.last, work.city, home] }
  Member: { from: ./model.ts#Member, key: [team.name, id] }
  Tag: { from: ./model.ts#Tag, key: [label] }
`;
