imports: [./comon.yaml, ./common]
types:
  Price:
    fields: { amount: Money }
