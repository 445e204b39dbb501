/** A project that uses every field type and collation, alone and nested. */
export const EVERY_TYPE = {
  "colour.ts": `
export function toLevel(colour: string): number { return colour.length; }
export function key(value: unknown): [string, number | null] | undefined {
  return typeof value === "string" ? [value, null] : undefined;
}`,
  "common.yaml": `
enums:
  Level: [junior, senior]
  Month: [jan, feb, mar, apr, may, jun, jul, aug, sep, oct, nov, dec, leap]
collations:
  swedish: { locale: sv, sensitivity: base }
  lowerFirst: [nocase, { alphabet: abc }]
types:
  Geo: { fields: { lat: number, lon: number }, key: [lat], emit: [] }
  Address:
    fields: { city: string, zip: int?, geo: Geo?, note: unknown }
    key: [city, geo]
    emit: []
`,
  "schema.yaml": `
imports: [./common.yaml]
unions:
  Shape: { tag: kind, variants: { circle: Circle, group: Group, none: Nothing } }
types:
  Circle: { fields: { radius: number, label: string }, key: [radius], emit: [] }
  Group: { fields: { members: "Shape[]" }, emit: [] }
  Nothing: { fields: {}, emit: [] }
  Scalars:
    fields: { s: string, n: number, i: int?, big: bigint, b: boolean, d: date?, raw: bytes, level: Level?, month: Month }
    key: [s desc, n desc, i nulls first, big, b desc, d desc, raw collate shortlex, level desc, month]
    emit: [sort, hashMap, hashSet, sortedMap, sortedSet, hashMultiSet, sortedMultiSet, hashMultiMap, sortedMultiMap, priorityQueue, heap, table, order, orderBy, bytes]
    orderings:
      byMonth: { by: [month desc, s collate natural], emit: [sort, sortedMap, bytes, orderBy] }
  Nested:
    fields:
      words: "string?[]"
      pair: "tuple<int?, set<Level>>?"
      sets: set<set<string>>
      places: "map<Address, date[]>"
      shape: Shape
      next: Nested?
    key: [words desc collate shortlex, pair, sets collate lowerFirst, places, shape desc, next]
    emit: [sort, hashMap, sortedMap, orderBy, bytes]
  Paths:
    fields: { home: Address?, work: Address, id: int }
    key: [home.geo.lon desc, home.zip, work, work.geo.lon, id]
    emit: [sort, hashMap, sortedMap, orderBy, bytes]
  Texts:
    fields: { a: string, b: string, c: string, d: string, e: string?, f: string, g: string, colour: string?, any: unknown }
    key:
      - a collate codepoint
      - b collate nocase
      - c collate asciiNocase desc
      - d collate naturalNocase
      - e collate semver
      - { field: f, normalize: NFKC, collation: lowerFirst }
      - { field: g, collation: { alphabet: xyz } }
      - { field: colour, direction: desc, via: { function: ./colour.ts#toLevel, type: int } }
      - { field: any, via: { function: ./colour.ts#key, type: "tuple<string, int?>?" } }
    emit: [sort, hashMap, sortedMap, orderBy, bytes]
  InProcess:
    fields: { name: string, owner: identity, others: "identity[]" }
    key: [name collate swedish, owner, others]
    emit: [sort, hashMap, sortedMap, orderBy]
`,
};
