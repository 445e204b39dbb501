types:
  Address:
    fields: { city: string }
  Person:
    fields:
      name: string
      age: int
      home: Address
      extra: unknown
      extras: unknown[]
    key:
      - nmae desc
      - name descending
      - name asc desc
      - name nulls
      - name collate nocas
      - age collate nocase
      - home collate nocase
      - home.cty
      - name.length
      - extra
      - extras
    orderings:
      empty: []
      twice: [age, age desc]
      normalized: [{ field: age, normalize: NFC }]
      short: [age collate shortlex]
  Keyless:
    fields: { id: int, blob: unknown }
  Hollow:
    doc: Has no fields.
