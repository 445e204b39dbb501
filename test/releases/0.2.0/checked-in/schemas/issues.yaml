types:
  Issue:
    from: ../src/db.ts#IssueRow
    key: [priority, id]
    emit: [bytes]
    orderings:
      byUrgency: { by: [priority desc], emit: [sql] }
