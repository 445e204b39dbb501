/**
 * Keys of collated strings. The comparators allocate nothing on ASCII, which
 * makes them several times faster than the usual `toLowerCase` or `split`.
 * Unicode's folding table is the one thing that they borrow from keygen.
 */
import { foldUnit, IRREGULAR } from "../../src/runtime/text/folding.js";
import { foldCase } from "../../src/runtime/text/nocase.js";
import { defineShape, parsed } from "./shape.js";
import { fileName, personName, typedName } from "./words.js";

/** Moves surrogates above the other code units, where their code points are. */
function codePointRank(unit: number): number {
  if (unit < 0xd800) return unit;
  return unit < 0xe000 ? unit + 0x2000 : unit - 0x800;
}

function compareCodePoints(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(i);
    if (x !== y) return codePointRank(x) - codePointRank(y);
  }
  return a.length - b.length;
}

function compareFolded(a: string, b: string): number {
  if (a === b) return 0;
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    let x = a.charCodeAt(i);
    let y = b.charCodeAt(i);
    if (x === y) continue;
    if ((x | y) < 0x80) {
      if (x >= 65 && x <= 90) x += 32;
      if (y >= 65 && y <= 90) y += 32;
    } else {
      x = foldUnit(x);
      y = foldUnit(y);
      if (x === IRREGULAR || y === IRREGULAR) {
        return compareCodePoints(foldCase(a), foldCase(b));
      }
    }
    if (x !== y) return x - y;
  }
  return a.length - b.length;
}

function isDigit(unit: number): boolean {
  return unit >= 48 && unit <= 57;
}

function compareNaturally(a: string, b: string): number {
  if (a === b) return 0;
  let i = 0;
  let j = 0;
  while (i < a.length && j < b.length) {
    const x = a.charCodeAt(i);
    const y = b.charCodeAt(j);
    if (!isDigit(x) || !isDigit(y)) {
      if (x !== y) return codePointRank(x) - codePointRank(y);
      i++;
      j++;
      continue;
    }
    while (i < a.length && a.charCodeAt(i) === 48) i++;
    while (j < b.length && b.charCodeAt(j) === 48) j++;
    let firstDifference = 0;
    for (; ; i++, j++) {
      const p = i < a.length ? a.charCodeAt(i) : 0;
      const q = j < b.length ? b.charCodeAt(j) : 0;
      if (isDigit(p) !== isDigit(q)) return isDigit(p) ? 1 : -1;
      if (!isDigit(p)) break;
      firstDifference ||= p - q;
    }
    if (firstDifference !== 0) return firstDifference;
  }
  return a.length - i - (b.length - j) || compareCodePoints(a, b);
}

export const nocase = defineShape<{ name: string }>({
  name: "nocase",
  description: "a name in mixed case, one in 20 with an accent",
  make: (random) => ({ name: typedName(random) }),
  copy: (row) => ({ name: parsed(row.name) }),
  compare: (a, b) => compareFolded(a.name, b.name),
  equals: (a, b) => compareFolded(a.name, b.name) === 0,
  shortcuts: {
    toLowerCase(a, b) {
      const x = a.name.toLowerCase();
      const y = b.name.toLowerCase();
      return x === y ? 0 : x < y ? -1 : 1;
    },
  },
  join: (row) => foldCase(row.name),
  fields: [{ read: (row) => foldCase(row.name) }],
  fieldsOrder: true,
});

export const natural = defineShape<{ file: string }>({
  name: "natural",
  description: "a file name that holds two numbers",
  make: (random) => ({ file: fileName(random) }),
  copy: (row) => ({ file: parsed(row.file) }),
  compare: (a, b) => compareNaturally(a.file, b.file),
  equals: (a, b) => a.file === b.file,
  join: (row) => row.file,
  fields: [{ read: (row) => row.file }],
});

const german = new Intl.Collator("de").compare;

export const locale = defineShape<{ name: string }>({
  name: "locale",
  description: "a name in German order, one in 20 with an accent",
  make: (random) => ({ name: personName(random) }),
  copy: (row) => ({ name: parsed(row.name) }),
  compare: (a, b) => (a.name === b.name ? 0 : german(a.name, b.name)),
  shortcuts: { localeCompare: (a, b) => a.name.localeCompare(b.name, "de") },
  equals: (a, b) => a.name === b.name || german(a.name, b.name) === 0,
});
