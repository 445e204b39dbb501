version: 2
types:
  Employee:
    feilds:
      name: strng
    key: name
    emit: [sort, hashmpa]
    colour: red
  Team:
    fields: [name, size]
    Doc: One.
    doc: Two.
  Office:
    fields:
      city: { doc: Where it is. }
      floor:
    key:
      - city
      - { field: floor, direction: down }
      - { field: floor, nuls: first }
    orderings:
      byCity: { by: [city], unique: yes }
