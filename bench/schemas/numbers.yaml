types:
  Row: { of: number, key: [this], emit: [sort] }
