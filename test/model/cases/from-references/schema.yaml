types:
  NoName: { from: ./model.ts }
  NoFile: { from: ./modle.ts#User, key: [id] }
  NoPackage: { from: not-installed#User }
  Misspelt: { from: ./model.ts#Usr, key: [id] }
  Private: { from: ./model.ts#Hidden }
  Default: { from: ./model.ts#Main }
  Value: { from: ./model.ts#limit }
  Generic: { from: ./model.ts#Page }
  Primitive: { from: ./model.ts#Id }
  Either: { from: ./model.ts#Either }
  Keyed: { from: ./model.ts#Either, key: [id] }
  Both: { from: ./model.ts#User, fields: { id: int } }
  Via:
    fields: { a: string }
    key:
      - { field: a, via: { function: ./missing.ts#size, type: int } }
      - { field: a, via: { function: ./model.ts#sise, type: int } }
      - { field: a, via: { function: ./model.ts#limit, type: int } }
      - { field: a, via: { function: ./model.ts#fetchSize, type: int } }
      - { field: a, via: { function: ./model.ts#size, type: unknown } }
      - { field: a collate nocase }
