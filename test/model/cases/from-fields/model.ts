export interface Address {
  city: string;
  locate: () => void;
}
export interface User {
  id: string | number;
  email: string;
  age: number;
  address: Address;
  phone: { digits: string; dial: () => void };
  link: Record<string, string>;
}
export interface Ring {
  next: Ring;
}
