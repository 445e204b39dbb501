/** The order of imports. It is the one that Biome asks for by default; other linters ask for none. */

/** Punctuation in its order. Digits, and then letters, follow it. */
const MARKS = "/?#=&;,@:. _-+*!%$()[]{}<>|^~";

function weightOf(character: string): number {
  const mark = MARKS.indexOf(character);
  if (mark >= 0) return mark - MARKS.length;
  const isLower = /[a-z]/.test(character);
  const code = character.charCodeAt(0);
  return isLower ? 2 * (code - 32) + 1 : 2 * code;
}

/** `A < a < B`, and runs of digits by their length first. */
export function compareNames(a: string, b: string): number {
  const digitsAt = (text: string, i: number): number =>
    /^\d*/.exec(text.slice(i))?.[0].length ?? 0;
  for (let i = 0; i < a.length && i < b.length; i++) {
    const [inA, inB] = [digitsAt(a, i), digitsAt(b, i)];
    const sign =
      (inA > 0 && inB > 0 ? inA - inB : 0) ||
      weightOf(a.charAt(i)) - weightOf(b.charAt(i));
    if (sign !== 0) return sign;
  }
  return a.length - b.length;
}

/** The farthest first: `node:test`, packages, aliases, `../../a`, `../a`, `./a`. */
export function compareSources(a: string, b: string): number {
  return nearness(a) - nearness(b) || compareNames(a, b);
}

function nearness(source: string): number {
  const way = /^(?:\.\.?\/)+/.exec(source)?.[0];
  if (way !== undefined) return 1 / way.length;
  if (/^(?:[#~$%]|@\/)/.test(source)) return -1;
  return source.includes(":") ? -3 : -2;
}
