# A game's leaderboard: one table with several indexes.
types:
  Player:
    doc: A player and their best result.
    fields:
      id: int
      handle: string
      country: string
      score: int
      reachedAt: date
    key: [id]
    orderings:
      byScore: [score desc, reachedAt]
      byCountry: [country, score desc]
      byHandle: { by: [handle collate naturalNocase], unique: true }
    emit: [table]
