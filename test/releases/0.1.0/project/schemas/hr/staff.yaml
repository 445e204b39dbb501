version: 1
imports: [../common.json]
types:
  Employee:
    doc: Someone on the payroll.
    fields:
      dept: string
      id: int
      email: string
      level: Level
      hiredAt: date?
      salary: { type: number, doc: Per year. }
      notes: unknown?
    key: [dept collate nocase, id]
    orderings:
      bySalary: { by: [salary desc], emit: [priorityQueue, bytes] }
      byHire: [hiredAt desc nulls first]
      byEmail: { by: [email], unique: true, doc: One each., emit: [] }
      byLevel: { by: [level asc], ties: keep, emit: [sortedMultiSet] }
    emit:
      [
        sort,
        hashMap,
        hashSet,
        sortedMap,
        sortedSet,
        hashMultiSet,
        sortedMultiSet,
        hashMultiMap,
        sortedMultiMap,
        priorityQueue,
        table,
        order,
        orderBy,
        bytes,
      ]
    examples:
      - equal: [{ dept: ops, id: 1 }, { dept: OPS, id: 1 }]
      - sorted: [{ dept: a }, { dept: B }]
  Tile:
    fields: { x: int, y: int }
  User:
    from: ../../src/model.ts#User
    key:
      - address.city nulls first
      - role desc
      - {
          field: id,
          direction: desc,
          via: { function: ../../src/model.ts#lengthOf, type: int },
        }
    emit: [bytes]
