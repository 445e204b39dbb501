types:
  Row:
    fields: { x: int, y: int }
    key: [x, y]
    emit: [order]
