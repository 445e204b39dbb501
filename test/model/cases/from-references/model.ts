export type Id = string;
export interface User {
  id: Hidden;
}
interface Hidden {
  id: Id;
}
export default interface Main {
  id: Id;
}
export interface Page<T> {
  items: T[];
}
export const limit = 10;
export function size(text: string): number {
  return text.length;
}
export async function fetchSize(text: string): Promise<number> {
  return text.length;
}
export type Either = { id: Id; left: Id } | { id: Id; right: Id };
