/** Schemas that use each bare, computed and parameterised form, with every `emit`. */
const ALL =
  "[sort, hashMap, hashSet, sortedMap, sortedSet, hashMultiSet, sortedMultiMap, priorityQueue, heap, table, order, orderBy, bytes]";
const SOME = "[sort, hashMap, sortedMap, bytes]";

export const BARE = {
  "schema.yaml": `
enums: { Level: [low, mid, high] }
unions: { Shape: { tag: kind, variants: { dot: Dot, box: Box } } }
types:
  FileName: { of: string, key: [this collate natural], emit: ${ALL}, sortable: { size: length(this) }, examples: [{ sorted: [a2, a10] }] }
  Score: { of: number, emit: ${ALL}, orderings: { best: { by: [this desc], emit: ${SOME} } } }
  Count: { of: int, emit: ${SOME} }
  Big: { of: bigint, emit: ${SOME} }
  Flag: { of: boolean, emit: ${SOME} }
  Day: { of: date, key: [this desc], emit: ${SOME} }
  Blob: { of: bytes, key: [length(this), this], emit: ${SOME} }
  Rank: { of: Level, emit: ${SOME} }
  Ref: { of: identity }
  Words: { of: "string[]", key: [this collate nocase], emit: ${SOME} }
  Tags: { of: "set<FileName>", emit: ${SOME} }
  Tally: { of: "tuple<string, int>", key: [1 desc, 0], emit: ${ALL}, sortable: { word: 0, count: [1] }, examples: [{ sorted: [[b, 2], [a, 1], [b, 1]] }] }
  Keyed: { of: "tuple<string, int?, Dot>", key: ["coalesce(1, 0)", 2.name], emit: ${SOME} }
  Dot: { fields: { name: string, size: int? }, key: [name], emit: [] }
  Box: { fields: { name: string, size: int?, w: number }, emit: [] }
  Backwards: { of: Dot, key: [size desc, this], emit: ${SOME} }
  Drawn: { of: Shape, key: [name, this], emit: ${SOME} }
  Tree: { of: "Tree[]", emit: ${SOME} }
  Amount: { of: string, key: [this collate decimal], emit: ${SOME} }
  Moment: { of: string, key: [{ field: this, collation: [instant, codepoint], direction: desc }], emit: ${SOME} }
  File:
    fields: { name: FileName, backup: FileName?, level: Rank, tally: Tally, shape: Shape?, at: string? }
    key: [name, backup desc, level, tally.0]
    emit: ${ALL}
    sortable: { backup: backup nulls first, shape: shape, kind: [shape.kind desc, tally], at: at collate instant }
    orderings:
      byPlain: { by: [name.this collate nocase, length(backup)], emit: ${SOME} }
      byShape: { by: [shape.name, shape.kind desc, shape.size nulls first], emit: ${SOME} }
      byTime: { by: [at desc collate instant], emit: ${SOME} }
      byEither: { by: [{ field: "coalesce(backup, name)", pin: [README] }], emit: ${SOME} }
`,
};

export const COMPUTED = {
  "schema.yaml": `
enums: { State: [open, urgent, done] }
types:
  Tag: { fields: { name: string, note: string }, key: [name collate nocase], emit: [] }
  Task:
    fields:
      id: int
      title: string
      alias: string?
      state: State
      phase: State?
      rank: int?
      weight: number?
      big: bigint?
      due: date?
      made: date
      tags: set<Tag>?
      counts: map<string, int>
      owner: Tag?
    key: [id]
    emit: [table, orderBy]
    sortable:
      label: "coalesce(nullif(alias, ''), title) collate nocase"
      sizes: [length(tags) desc, counts, owner]
      state: { field: phase, pin: [urgent], direction: desc, nulls: first }
      year: { field: made, via: { method: getUTCFullYear, type: int } }
      __proto__: { field: this, via: { function: ./via.ts#urgency, type: number }, pin: [2] }
      local: { field: title, collation: { locale: sv }, normalize: NFC }
    orderings:
      byLabel:
        by: ["coalesce(nullif(alias, ''), title) collate nocase"]
        emit: ${ALL.replace("table, ", "")}
        examples: [{ sorted: [{ alias: "", title: a }, { alias: B, title: "0" }, { title: c }] }]
      byRank: { by: ["coalesce(rank, weight, -0.5) desc", length(title)], emit: ${SOME} }
      byOthers: { by: ["nullif(rank, 0) nulls first", "coalesce(phase, 'urgent')", "coalesce(big, 7)", "coalesce(due, made)"], emit: ${SOME} }
      bySizes: { by: [length(tags) desc, length(counts), length(owner.note), "nullif(length(title), 1)"], emit: ${SOME} }
      byOwner: { by: ["coalesce(owner.name, alias, 'it''s')", alias], ties: keep, emit: ${SOME} }
      byState: { by: [{ field: state, pin: [done] }, { field: phase, pin: [urgent], direction: desc, nulls: first }], emit: ${SOME} }
      byPins:
        by:
          - { field: title, pin: [inbox, b], collation: nocase }
          - { field: weight, pin: [10, NaN, 0], direction: desc }
          - { field: made, pin: [2024-01-01] }
        emit: ${SOME}
        examples: [{ sorted: [{ title: INBOX }, { title: b }, { title: a }] }]
      byMethod: { by: [{ field: alias, via: { method: trim, type: string } }, { field: made, via: { method: getUTCFullYear, type: int } }], emit: ${SOME} }
      byWhole: { by: [{ field: this, via: { function: ./via.ts#urgency, type: number }, pin: [2] }], emit: ${SOME} }
      byCall: { by: [{ field: "coalesce(alias, title)", via: { function: ./via.ts#initial, type: string? } }], emit: ${SOME} }
  Span:
    fields: { from: int, to: int }
    key: [{ field: this, via: { function: ./via.ts#width, type: number } }]
    emit: ${ALL}
    examples: [{ equal: [{ from: 1, to: 3 }, { from: 5, to: 7 }] }]
  Money: { from: ./via.ts#Money, key: [{ field: this, via: { method: toFixed, type: string }, collation: decimal }], emit: ${SOME} }
  Order:
    from: ./via.ts#Order
    key: [{ field: placed, via: { method: epoch, type: number } }, total, span]
    emit: ${SOME}
  Booking: { fields: { span: Span, spare: Span?, all: "Span[]" }, emit: ${SOME}, sortable: { spare: spare } }
  Seat: { fields: { id: int, holder: identity, alias: string }, key: [id], emit: [], sortable: { holder: holder desc, initial: { field: alias, via: { function: ./via.ts#initial, type: string? } } } }
`,
  "via.ts": `
export const urgency = (task: { readonly id: number; readonly title: string }): number => task.id + task.title.length;
export const initial = (text: string): string | undefined => text[0];
export const width = (span: { readonly from: number; readonly to: number }): number => span.to - span.from;
export class Money {
  readonly #cents: number;
  constructor(cents: number) { this.#cents = cents; }
  toFixed(): string { return (this.#cents / 100).toFixed(2); }
}
export class Stamp {
  readonly #time: number;
  constructor(time: number) { this.#time = time; }
  epoch(): number { return this.#time; }
}
export interface Order { placed?: Stamp; total: Money; span: { from: number; to: number } }
`,
};

export const WITH_PARAMS = {
  "schema.yaml": `
collations: { theirs: { locale: $locale, sensitivity: base, numeric: true } }
types:
  Point: { from: ./via.ts#Point, emit: [] }
  Name: { of: string, emit: [], orderings: { forUser: { params: { locale: string? }, by: [this collate theirs] } } }
  Place:
    fields: { id: int, title: string, names: "string[]", alias: string?, x: number, y: number }
    key: [id]
    emit: [table, orderBy]
    orderings:
      byTitle:
        params: { locale: string? }
        by: [{ field: title, collation: { locale: $locale } }]
        examples:
          - { params: { locale: sv }, sorted: [{ title: z }, { title: å }] }
          - { params: { locale: en }, sorted: [{ title: å }, { title: z }] }
      byNames:
        params: { locale: string }
        by: [names desc collate theirs, { field: "coalesce(alias, title)", collation: [theirs, codepoint], pin: [home] }]
        ties: keep
      byDistance:
        params: { x: number, y: number }
        by: [{ field: this, via: { function: ./via.ts#distance, type: number } }]
        examples: [{ params: { x: 5, y: 0 }, sorted: [{ x: 4, y: 0 }, { x: 0, y: 0 }] }]
      byNearness:
        params: { origin: Point, extra: unknown }
        by: [{ field: this, via: { function: ./via.ts#near, type: number } }, { field: alias, via: { function: ./via.ts#lower, type: string } }]
      byPosition:
        params: { positions: "map<int, int>", locale: string? }
        by: [{ field: id, via: { function: ./via.ts#position, type: int? } }, title collate theirs]
      byNothing: { params: { unused: int }, by: [title] }
`,
  "via.ts": `
export interface Point { x: number; y: number }
export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
export const near = (a: Point, { origin }: { origin: Point }): number => distance(a, origin);
export const lower = (text: string): string => text.toLowerCase();
export const position = (id: number, { positions }: { positions: ReadonlyMap<number, number> }): number | undefined => positions.get(id);
`,
};
