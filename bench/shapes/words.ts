/** Made-up text with the skew of real text: common words, and a few accents. */
import type { Random } from "../random.js";

const list = (text: string): string[] => text.split(" ");

const SYLLABLES = list(
  "al an ar ba ber bo ca chen da de do el en er fa fi ga gor ha hen i in ja jo " +
    "ka kin la le li lo ma mar mi mo na ne ni no o or pa pe qui ra re ri ro sa " +
    "se son sta ta ter to u va vi wa win xi ya yo za zu",
);
const ACCENTED = list("é ö ü ñ å ça");

export const DEPARTMENTS = list(
  "accounting billing compliance customer-success data design engineering " +
    "facilities finance growth hardware infrastructure legal logistics " +
    "marketing operations payroll people platform procurement product quality " +
    "research sales security support",
);

const HOSTS = list("www.example.com docs.example.com static.example.org");
const SECTIONS = list(
  "api/v2/customers api/v2/orders api/v2/orders/archive assets/images/products " +
    "assets/images/thumbnails blog/posts reference/guides reference/packages",
);
const STEMS = list("IMG_ DSC scan- chapter invoice- report_v track page");
const EXTENSIONS = list(".jpg .png .pdf .txt");

/** Early items come up far more often than late ones. */
function skewed<T>(random: Random, items: readonly T[]): T {
  return items[Math.floor(random.fraction() ** 2 * items.length)] as T;
}

function word(random: Random, syllables: number): string {
  let text = "";
  while (syllables-- > 0) text += random.pick(SYLLABLES);
  return text;
}

function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "Marlodeson Kira". One name in twenty has an accent. */
export function personName(random: Random): string {
  const accent = random.below(20) === 0 ? random.pick(ACCENTED) : "";
  const family =
    skewed(random, SYLLABLES) + accent + word(random, 1 + random.below(3));
  return `${capitalized(family)} ${capitalized(word(random, 2))}`;
}

/** A name as people type it: one in five is all in one case. */
export function typedName(random: Random): string {
  const name = personName(random);
  const style = random.below(10);
  if (style > 1) return name;
  return style === 0 ? name.toLowerCase() : name.toUpperCase();
}

/** "https://docs.example.com/api/v2/orders/marlo/48213". */
export function url(random: Random): string {
  const folder = `${skewed(random, HOSTS)}/${skewed(random, SECTIONS)}`;
  return `https://${folder}/${word(random, 2)}/${random.below(100_000)}`;
}

/** "scan-4821-17.pdf", with numbers of every length. */
export function fileName(random: Random): string {
  const number = random.below(10 ** (3 + random.below(4)));
  const stem = skewed(random, STEMS);
  return `${stem}${number}-${random.below(40)}${random.pick(EXTENSIONS)}`;
}
