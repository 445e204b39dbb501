/** Classes that release 0.1.0 ordered by their public fields, unasked. */

export const MODEL = `
class Base { readonly amount: number = 0; }
export class Money extends Base {
  #rate = 1;
  readonly currency: "usd" | "eur" = "usd";
  get label(): string | undefined { return String(this.#rate); }
}
export interface Version { parts: number[]; compareTo(other: Version): number }
export class Cash { readonly kind = "cash"; private till = 0; coins = 0; }
export interface Order {
  price: Money;
  refund?: Money;
  versions: Version[];
  paid: Cash | { kind: "card" };
}

type Unit = "g" | "kg";
export class Weight { private exact = 0; n = 0; unit: Unit = "g"; }
export interface Parcel { weight: Weight; shown: Unit }
`;

export const IMPLICIT = `
types:
  Order: { from: ./model.ts#Order, key: [price desc, refund, versions, paid], emit: [sort, bytes] }
  Parcel: { from: ./model.ts#Parcel, emit: [sort, bytes] }
`;

const usd = (amount: number) => ({ amount, currency: "usd", label: "1" });
const eur = (amount: number) => ({ amount, currency: "eur" });
const card = { kind: "card" };

export const ORDERS = [
  { price: usd(2), versions: [], paid: card },
  { price: eur(2), versions: [], paid: card },
  { price: usd(2), versions: [], paid: { kind: "cash", coins: 3 } },
  { price: usd(2), versions: [{ parts: [1, 10] }], paid: card },
  { price: usd(10), versions: [], paid: card },
  { price: usd(2), refund: eur(1), versions: [], paid: card },
];

export const PARCEL = { weight: { n: 2, unit: "kg" }, shown: "g" };
