types:
  Row:
    fields:
      id: int
      due: number
    key: [id]
    emit: []
    orderings:
      byDue: { by: [due], emit: [priorityQueue, heap] }
