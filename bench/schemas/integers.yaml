types:
  Row: { of: int, key: [this], emit: [sort] }
