types:
  Point: { fields: { x: int, y: int }, emit: [] }
