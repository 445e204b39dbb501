export interface User {
  id: string & { __brand?: "UserId" };
  role: "owner" | "editor" | "viewer";
  address?: { city: string; street: string };
  onChange?: () => void;
}

export function lengthOf(text: string): number {
  return text.length;
}
