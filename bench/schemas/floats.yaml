types:
  Row:
    fields:
      lat: number
      lon: number
    key: [lat, lon]
    emit: [sort, hashMap, sortedMap, bytes]
