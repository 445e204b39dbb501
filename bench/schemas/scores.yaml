types:
  Row:
    fields: { id: int, score: int, name: string }
    key: [id]
    emit: [orderBy]
    orderings:
      byScore: [score desc, name]
