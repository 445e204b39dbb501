types:
  Row: { of: string, key: [this collate instant], emit: [sort] }
