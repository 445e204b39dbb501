enums:
  Level: [low, high, low]
  Nothing: []
  date: [today]
types:
  Level:
    fields: { n: int }
  Sample:
    fields:
      a: Levle
      b: integer?
      c: Array<string>
      d: map<string>
      e: string | null
      f: set<string
      g: "tuple<int, Missing[]>"
      h: set
    key: [a collate nocase, b, c.x, g]
