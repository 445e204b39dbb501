imports: [./left.yaml, ./right.yaml]
types:
  Price:
    fields: { side: Side, amount: Money }
