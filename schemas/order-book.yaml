# An exchange's order book, in price-time priority.
enums:
  Side: [buy, sell]

types:
  Order:
    doc: A limit order that is waiting for a match.
    fields:
      id: bigint
      symbol: string
      side: Side
      price: { type: int, doc: In ticks. }
      placedAt: date
      quantity: int
    key: [id]
    orderings:
      bestBid: { by: [price desc, placedAt], emit: [priorityQueue] }
      bestAsk: { by: [price, placedAt], emit: [priorityQueue] }
    emit: [hashMap, bytes]

  PriceLevel:
    doc: Where orders of one price gather.
    fields:
      symbol: string
      side: Side
      price: int
    emit: [sortedMap, hashMultiMap, sortedMultiMap]
    examples:
      - sorted:
          - { symbol: ABC, side: buy, price: 99 }
          - { symbol: ABC, side: buy, price: 100 }
          - { symbol: ABC, side: sell, price: 1 }
