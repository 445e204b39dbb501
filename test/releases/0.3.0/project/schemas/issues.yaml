types:
  Issue:
    from: ../src/model.ts#IssueRow
    fields: { id: int }
    key: [id]
    emit: [order, sql, hashMap]
    sortable:
      title: title collate asciiNocase
      due: due nulls first
      state: state
      popular: [votes desc, title]
    orderings:
      byVotes: { by: [votes desc], ties: keep, emit: [order] }
      byState: { by: [state, due desc], emit: [bytes] }
  Comment:
    fields: { id: int, at: date }
    key: [at desc, id]
    optimize: speed
    emit: [page, sort]
