# Support tickets, kept in a database.
enums:
  Priority: [urgent, normal, low]

types:
  Ticket:
    fields:
      id: int
      title: string
      priority: Priority
      dueAt: date?
    key: [id]
    emit: [orderBy, sql]
