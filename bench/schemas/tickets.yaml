types:
  Row:
    fields:
      id: string
      urgency: int
      due: date
    key: [id]
    emit: []
    orderings:
      byDue: { by: [urgency desc, due], emit: [priorityQueue, heap] }
