types:
  Row:
    fields: { name: string }
    key: [name]
    emit: [sort, hashMap, sortedMap]
