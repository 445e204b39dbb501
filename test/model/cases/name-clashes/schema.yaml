imports: [./common.yaml]
types:
  order-line:
    fields: { id: int }
    orderings: { byId: [id desc] }
  OrderLine:
    fields: { id: int }
    orderings: { byId: [id desc] }
  Item:
    fields: { id: int }
    orderings:
      by-id: [id desc]
      byId: [id desc]
      key: [id]
  ItemHashMap:
    fields: { id: int }
  MoneyKey:
    fields: { id: int }
  Currency:
    fields: { id: int }
