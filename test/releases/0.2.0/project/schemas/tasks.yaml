types:
  FileName:
    { of: string, key: [this collate natural], emit: [sort, sortedSet, bytes] }
  Tally: { of: "tuple<string, int>", key: [1 desc, 0], emit: [sort, bytes] }
  Price: { of: string, key: [this collate decimal], emit: [sort, bytes] }
  Moment: { of: string, key: [this collate instant], emit: [sort, bytes] }
  Task:
    fields:
      {
        id: int,
        title: string,
        alias: string?,
        state: string,
        x: number,
        due: date?,
      }
    key: [id]
    emit: [sort, orderBy, sql]
    orderings:
      byLabel:
        by: ["coalesce(nullif(alias, ''), title) collate nocase"]
        emit: [sort, bytes, sql]
      byLength: { by: [length(title) desc], emit: [sort, bytes] }
      byState:
        by: [{ field: state, pin: [urgent, open] }, due desc]
        emit: [sort, bytes, heap, sql]
      byYear:
        by: [{ field: due, via: { method: getUTCFullYear, type: int } }]
        emit: [sort, bytes]
      byWeight:
        by:
          [
            {
              field: this,
              via: { function: ../src/measures.ts#weight, type: number },
            },
          ]
        emit: [sort, bytes]
      byTitle:
        params: { locale: string? }
        by: [{ field: title, collation: { locale: $locale } }]
      byDistance:
        params: { x: number }
        by:
          [
            {
              field: this,
              via: { function: ../src/measures.ts#distance, type: number },
            },
          ]
