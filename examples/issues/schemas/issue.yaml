types:
  Issue:
    from: ../db.ts#IssueRow
    key: [id]
    sortable:
      title: title collate naturalNocase
      priority: priority
      due: dueAt
      assignee: assignee collate nocase
      comments: comments
    emit: [page]
