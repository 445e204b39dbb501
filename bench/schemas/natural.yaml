types:
  Row:
    fields:
      file: string
    key: [file collate natural]
    emit: [sort, hashMap, sortedMap, bytes]
