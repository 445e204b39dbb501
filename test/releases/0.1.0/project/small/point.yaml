types:
  Point:
    fields: { x: number, y: number }
    orderings:
      byRow: { by: [y], emit: [] }
    emit: []
