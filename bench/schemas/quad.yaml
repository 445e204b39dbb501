types:
  Row:
    fields: { a: int, b: int, c: int, d: int }
    key: [a, b, c, d]
    emit: [sort, hashMap, sortedMap]
