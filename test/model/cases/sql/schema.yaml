types:
  Spot: { fields: { note: string?, n: int }, emit: [] }
  Link: { fields: { n: int, next: Link? }, emit: [] }
  Post:
    fields: { id: int, title: string, tags: "string[]", spot: Spot?, link: Link, pair: "tuple<int, int>" }
    key: [id]
    orderings:
      byTies: { by: [title], ties: keep, emit: [page] }
      byNormal: { by: [{ field: title, normalize: NFC }], emit: [sql] }
      byLevels: { by: [{ field: title, collation: [nocase, decimal] }], emit: [sql] }
      byMethod: { by: [{ field: title, via: { method: trim, type: string } }], emit: [sql] }
      byTags: { by: [tags, length(tags)], emit: [sql] }
      bySpot: { by: [spot], emit: [sql] }
      byLink: { by: [link], emit: [sql] }
      byPair: { by: [{ field: pair, pin: [[1, 2]] }], emit: [sql] }
  Price:
    fields: { amount: string, at: date }
    key: [{ field: amount, normalize: NFC }]
    orderings:
      byTime: { by: [at], emit: [sql] }
  Tagged:
    fields: { id: int, tags: "string[]" }
    key: [id]
    sortable: { tags: tags }
    emit: [sql]
