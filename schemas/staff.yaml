# A staff directory.
enums:
  Level: [junior, senior, staff]

types:
  Employee:
    doc: Someone on the payroll.
    fields:
      dept: string
      name: string
      hiredAt: date?
      level: Level
      salary: { type: number, doc: Per year. }
    key:
      - dept collate nocase
      - name collate nocase
      - hiredAt desc nulls first
    orderings:
      bySalary: [salary desc]
      byLevel: { by: [level], ties: keep, emit: [sortedMultiSet] }
    emit: [sort, hashMap, sortedSet, table, order, orderBy, bytes]
    examples:
      - sorted:
          [
            { dept: design, name: Zoe },
            { dept: Ops, name: ada },
            { dept: ops, name: Bo },
          ]
      - equal: [{ dept: ops, name: Strauß }, { dept: OPS, name: STRAUSS }]
