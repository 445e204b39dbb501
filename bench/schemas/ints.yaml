types:
  Row:
    fields:
      x: int
      y: int
      z: int
    key: [x, y, z]
    emit: [sort, hashMap, sortedMap, bytes]
