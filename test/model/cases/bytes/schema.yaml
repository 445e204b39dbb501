collations:
  swedish: [{ locale: sv }, codepoint]
types:
  Name:
    fields: { text: string, n: int }
    key: [text collate swedish]
    orderings:
      byN: { by: [n], emit: [bytes] }
      byNAlone: { by: [n], ties: keep, emit: [bytes] }
  Guest:
    fields:
      names: Name[]
      seat: set<identity>
    emit: [bytes]
