types:
  Row:
    fields: { id: int, cost: number }
    key: [id]
    emit: []
    orderings:
      byCost: { by: [cost], emit: [priorityQueue, heap] }
