types:
  Row:
    fields: { id: int, dept: string, name: string, age: int, salary: number }
    key: [id]
    emit: [orderBy]
