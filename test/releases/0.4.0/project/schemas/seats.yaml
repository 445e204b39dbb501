types:
  Seat:
    fields: { row: string, number: int }
    emit: [hashMap, sortedSet]
