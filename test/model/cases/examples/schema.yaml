enums:
  Level: [low, high]
types:
  Event:
    fields:
      id: bigint
      at: date
      level: Level
      raw: bytes
      pair: tuple<int, int>
      owner: identity
    key: [id, at]
    examples:
      - sorted:
          - { id: 1.5, at: 2023-02-29, level: lwo }
          - { id: 2, at: 01/02/2024, raw: abc, pair: [1], owner: me }
      - equal: [{ id: 1, at: 2024-01-01 }, { id: 1 }]
      - equal: [{ id: 1 }, { di: 1 }]
      - sorted: [{ id: 1 }]
      - sorted: [1, { id: 2 }]
      - {}
