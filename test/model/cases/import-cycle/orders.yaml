imports: [./schema.yaml]
types:
  Order:
    fields: { buyer: Customer }
