types:
  Row: { of: string, key: [this], emit: [sort] }
