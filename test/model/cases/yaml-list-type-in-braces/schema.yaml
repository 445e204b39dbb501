types:
  Post:
    fields: { tags: string[] }
