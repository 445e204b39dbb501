types:
  Row:
    fields:
      dept: string
      at: date
      name: string
    key: [dept, at desc, name]
    emit: [sort, hashMap, sortedMap, bytes]
