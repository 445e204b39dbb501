imports: [./orders.yaml]
types:
  Customer:
    fields: { last: Order? }
