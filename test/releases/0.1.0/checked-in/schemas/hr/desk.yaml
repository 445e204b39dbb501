imports: [../point.yaml]
types:
  Desk: { fields: { room: string, at: Point }, emit: [] }
