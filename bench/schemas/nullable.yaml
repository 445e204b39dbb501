types:
  Row:
    fields:
      team: string?
      score: int?
      id: int
    key: [team, score desc, id]
    emit: [sort, hashMap, sortedMap, bytes]
