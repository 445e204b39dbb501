enums:
  Round: [circle]
unions:
  Shape:
    tag: kind
    variants:
      circle: Circle
      oval: Circle
      box: Box
      dot: int
      line: Lien
  Void: { tag: kind, variants: {} }
  Untagged: { variants: { box: Box } }
types:
  Circle:
    fields: { kind: Round, r: number }
  Box:
    fields: { kind: string?, w: number }
  Line:
    fields: { shape: Untagged }
