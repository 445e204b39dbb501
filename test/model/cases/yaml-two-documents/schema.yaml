types: { A: { fields: { id: int } } }
---
types: { B: { fields: { id: int } } }
