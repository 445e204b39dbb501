types:
  Post:
    doc: Note: posts are public.
    fields: { id: int }
