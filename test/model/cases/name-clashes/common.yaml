enums:
  Currency: [eur, usd]
types:
  Money:
    fields: { cents: int }
