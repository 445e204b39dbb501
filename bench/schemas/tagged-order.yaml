types:
  Row:
    fields: { team: string, id: int }
    key: [team, id]
    emit: [order]
