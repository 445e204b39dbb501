types:
  Spot: { fields: { note: string?, n: int }, emit: [] }
  Link: { fields: { n: int, next: Link? }, emit: [] }
  Post:
    fields: { id: int, title: string, tags: "string[]", spot: Spot?, link: Link, pair: "tuple<int, int>" }
    key: [id]
    orderings:
      byLocale: { by: [{ field: title, collation: { locale: sv } }], emit: [sql] }
      byNormal: { by: [{ field: title, normalize: NFC }], emit: [sql] }
      byLevels: { by: [{ field: title, collation: [nocase, decimal] }], emit: [sql] }
      byMethod: { by: [{ field: title, via: { method: trim, type: string } }], emit: [sql] }
      byTags: { by: [tags, length(tags)], emit: [sql] }
      bySpot: { by: [spot], emit: [sql] }
      byLink: { by: [link], emit: [sql] }
      byPair: { by: [{ field: pair, pin: [[1, 2]] }], emit: [sql] }
  Price:
    fields: { amount: string, at: date }
    key: [amount collate decimal]
    orderings:
      byTime: { by: [at], emit: [sql] }
