enums: { State: [open, done] }
unions:
  Shape: { tag: kind, variants: { dot: Dot, box: Box } }
  Odd: { tag: kind, variants: { name: Name } }
types:
  Name: { of: string }
  Maybe: { of: string? }
  Both: { of: string, fields: { a: int } }
  Loop: { of: Loop, examples: [{ sorted: [1, 2] }] }
  Text: { of: string, key: [name] }
  Dot: { fields: { size: int } }
  Box: { fields: { size: string, w: int } }
  Task:
    fields: { n: int?, s: string?, at: date?, state: State?, dot: Dot, shape: Shape, name: Name, boss: Task? }
    key: [this]
    orderings:
      calls:
        - lower(s)
        - lenght(s)
        - length(n)
        - length(s, s)
        - coalesce(n)
        - coalesce(n, s)
        - coalesce(n, 0, n)
        - coalesce(0, n)
        - coalesce(n, 'x')
        - coalesce(at, 0)
        - coalesce(state, 'opne')
        - coalesce(s, "x")
        - coalesce(s, nmae)
        - nullif(n, n)
        - { field: length(s) desc }
        - coalesce(boss, boss.boss)
      unquoted: [nullif(n, 0)]
      paths: [shape.w, shape.size, name collate nocase]
      pins:
        - { field: n, pin: [] }
        - { field: s, pin: [a, null] }
        - { field: state, pin: [open, opne, open] }
        - { field: dot, pin: [{ size: 1 }] }
      methods:
        - { field: at, via: { method: getFullYear, type: int } }
        - { field: s, via: { method: trim, type: int } }
        - { field: dot, via: { method: area, type: int } }
        - { field: n, via: { type: int } }
      noParams: [{ field: s, collation: { locale: $locale } }]
      params:
        params: { tag: int, size: int }
        by: [{ field: s, collation: { locale: $tag } }, n]
        emit: [sort, sortedSet]
        examples: [{ params: { tag: 1 }, sorted: [{ n: 1 }, { n: 2 }] }]
