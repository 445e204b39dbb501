# Every field type, collation and `emit` entry.
imports: [./common.yaml]
collations:
  swedish: { locale: sv, sensitivity: base }
  lowerFirst: [nocase, { alphabet: abcdefghijklmnopqrstuvwxyz }]
unions:
  Shape: { tag: kind, variants: { circle: Circle, box: Box } }
types:
  Circle: { fields: { radius: number }, emit: [] }
  Box: { fields: { width: int, height: int? }, emit: [] }
  Tree:
    fields: { label: string, children: "Tree[]", next: Tree? }
    emit: [bytes]
  Employee:
    fields:
      dept: string
      name: string
      level: Level
      hiredAt: date?
      salary: number
      badge: int
      notes: unknown
    key: [dept collate nocase, name, hiredAt desc nulls first]
    orderings:
      bySalary: { by: [salary desc], emit: [sort, priorityQueue, heap, bytes] }
      byBadge: { by: [badge], unique: true }
      byLevel: { by: [level], ties: keep, emit: [sortedMultiSet] }
    emit:
      - sort
      - hashMap
      - hashSet
      - sortedMap
      - sortedSet
      - hashMultiSet
      - sortedMultiSet
      - hashMultiMap
      - sortedMultiMap
      - priorityQueue
      - table
      - order
      - orderBy
      - bytes
    examples:
      - equal: [{ dept: ops, name: Ida }, { dept: OPS, name: Ida }]
      - sorted: [{ hiredAt: "2024-02-01" }, { hiredAt: "2023-02-01" }]
  Values:
    fields:
      flag: boolean
      big: bigint?
      raw: bytes
      level: Level?
      at: Point
      shape: Shape
      scores: number?[]
      pair: tuple<string, date?>
      tags: set<set<string>>
      stock: map<string, Point?>
    emit: [sort, hashMap, sortedSet, orderBy, bytes]
  Texts:
    fields:
      a: string
      b: string?
      c: string
      d: string[]
      e: string
      f: string
      g: bytes
      h: string
      i: string
    key:
      - a collate codepoint
      - b collate asciiNocase desc
      - c collate natural
      - d collate naturalNocase
      - e collate semver
      - f collate shortlex
      - g collate shortlex
      - h collate lowerFirst
      - { field: i, normalize: NFKC }
    emit: [sort, hashSet, sortedMap, bytes]
  Handle:
    fields: { name: string, owner: identity }
    key: [name collate swedish, owner]
  User:
    from: ../src/model.ts#User
    key:
      - address.city
      - role
      - field: id
        via: { function: ../src/model.ts#lengthOf, type: int }
    emit: [sort, hashMap, sortedSet, bytes]
  Record:
    doc: Found under lib/*/x, with "quotes".
    fields: { first-name: string, class: int, __proto__: string? }
    emit: [sort, hashMap, sortedMap, orderBy, bytes]
  FileName: { of: string, key: [this collate natural] }
  Tally: { of: "tuple<string, int>", key: [1 desc, 0], emit: [sort, bytes] }
  Task:
    fields: { id: int, title: string, alias: string?, state: string }
    key: [id]
    emit: [order]
    sortable: { title: title collate nocase, alias: [alias nulls first, state] }
    orderings:
      byLabel: ["coalesce(nullif(alias, ''), title) collate nocase"]
      byState: [{ field: state, pin: [urgent, open] }, length(title)]
      byTitle:
        params: { locale: string? }
        by: [{ field: title, collation: { locale: $locale } }]
  Stored:
    fields:
      id: bigint
      title: string
      level: Level?
      at: Point
      raw: bytes
      seen: date?
      done: boolean
    key: [id]
    orderings:
      byTitle:
        by:
          - "coalesce(nullif(title, ''), 'none') collate lowerFirst"
          - { field: level, pin: [staff] }
          - at desc
          - length(raw)
        emit: [sql]
    emit: [orderBy, sql]
