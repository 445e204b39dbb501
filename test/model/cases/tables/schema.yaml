types:
  Player:
    fields: { id: int, score: int }
    emit: [table]
    orderings:
      rank: [score desc]
      __proto__: [score]
      byScore: { by: [score], emit: [table] }
  Team:
    fields: { id: int, name: string }
    orderings:
      byName: { by: [name], unique: true }
      size: [name desc]
