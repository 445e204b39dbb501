# Path-finding on a grid with several floors.
types:
  Tile:
    doc: A place on the map.
    fields:
      floor: int
      x: int
      y: int

  Step:
    doc: A tile on the frontier of a search.
    fields:
      tile: Tile
      cost: { type: number, doc: Of the best known path to the tile. }
      estimate: { type: number, doc: Of the whole path through the tile. }
    key: [tile]
    orderings:
      byEstimate: { by: [estimate, cost desc], emit: [priorityQueue] }
    emit: []
