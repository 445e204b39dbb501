/** Look-ups in the case folding table, which is unpacked when text beyond ASCII first needs it. */
import { FOLD_TABLE } from "./fold-table.js";
import { lowerAscii } from "./units.js";

/** What `foldUnit` gives for a surrogate, and for a unit that folds to several. */
export const IRREGULAR = 0xd800;

interface Foldings {
  readonly byUnit: Uint16Array;
  readonly byCodePoint: ReadonlyMap<number, readonly number[]>;
}

let foldings: Foldings | undefined;

/** The one unit that a unit folds to, or `IRREGULAR`. */
export function foldUnit(unit: number): number {
  if (unit < 0x80) return lowerAscii(unit);
  foldings ??= unpack();
  return foldings.byUnit[unit] ?? unit;
}

/** The code points that a code point folds to, unless it folds to itself. */
export function foldingOf(codePoint: number): readonly number[] | undefined {
  foldings ??= unpack();
  return foldings.byCodePoint.get(codePoint);
}

function unpack(): Foldings {
  const byCodePoint = new Map<number, number[]>();
  const byUnit = new Uint16Array(0x10000);
  for (let unit = 0; unit < byUnit.length; unit++) byUnit[unit] = unit;
  byUnit.fill(IRREGULAR, 0xd800, 0xe000);
  for (const run of FOLD_TABLE.trim().split(/\s+/)) {
    const [source = [], target = []] = run
      .split(":")
      .map((side) => side.split(/\W/).map((hex) => parseInt(hex, 16)));
    const [first = 0, last = first, step = 1] = source;
    const [head = 0, ...tail] = target;
    for (let point = first; point <= last; point += step) {
      const folded = head + point - first;
      byCodePoint.set(point, [folded, ...tail]);
      if (point <= 0xffff) byUnit[point] = tail.length > 0 ? IRREGULAR : folded;
    }
  }
  return { byUnit, byCodePoint };
}
