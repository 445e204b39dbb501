collations:
  german: { locale: de }
types:
  Row:
    fields:
      name: string
    key: [name collate german]
    emit: [sort, hashMap, sortedMap]
