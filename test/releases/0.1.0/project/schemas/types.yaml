# One record for each field type.
imports: [./common.json]
enums:
  Grade: [junior, senior]
unions:
  Shape: { tag: kind, variants: { none: Nothing, circle: Circle } }
types:
  Nothing: { emit: [] }
  Circle: { fields: { radius: number }, emit: [] }
  OfString: &stored { fields: { it: string }, emit: [bytes] }
  OfNumber: { <<: *stored, fields: { it: number } }
  OfInt: { <<: *stored, fields: { it: int } }
  OfBigint: { <<: *stored, fields: { it: bigint } }
  OfBoolean: { <<: *stored, fields: { it: boolean } }
  OfDate: { <<: *stored, fields: { it: date } }
  OfBytes: { <<: *stored, fields: { it: bytes } }
  OfLevel: { <<: *stored, fields: { it: Level } }
  OfGrade: { <<: *stored, fields: { it: Grade } }
  OfStatus: { <<: *stored, fields: { it: Status } }
  OfRecord: { <<: *stored, fields: { it: geo-point } }
  OfUnion: { <<: *stored, fields: { it: Shape } }
  OfList: { <<: *stored, fields: { it: "int?[]" } }
  OfTuple: { <<: *stored, fields: { it: "tuple<string, boolean?>" } }
  OfSet: { <<: *stored, fields: { it: set<string> } }
  OfMap: { <<: *stored, fields: { it: "map<string, int>" } }
  OfOptional: { <<: *stored, fields: { it: int? } }
  OfItself: { <<: *stored, fields: { it: OfItself? } }
  OfIdentity: { fields: { it: identity }, emit: [] }
