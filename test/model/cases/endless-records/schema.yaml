unions:
  Loop: { tag: kind, variants: { again: Again } }
  List: { tag: kind, variants: { cons: Cons, nil: Nil } }
types:
  Nest:
    fields: { hen: Hen }
  Hen:
    fields: { egg: Egg }
  Egg:
    fields: { pair: "tuple<int, Hen>" }
  Again:
    fields: { next: Loop }
  Cons:
    fields: { head: int, tail: List }
  Nil:
    fields: {}
