types:
  Row:
    fields:
      name: string
    key: [name collate nocase]
    emit: [sort, hashMap, sortedMap, bytes]
