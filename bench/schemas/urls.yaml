types:
  Row:
    fields:
      url: string
    key: [url]
    emit: [sort, hashMap, sortedMap, bytes]
