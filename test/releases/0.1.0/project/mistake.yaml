types:
  Tile: { fields: { x: int }, key: [y] }
