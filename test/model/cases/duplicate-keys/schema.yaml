types:
  Tile:
    fields:
      x: int
      y: int
      "x": number
  Tile:
    fields: { z: int }
