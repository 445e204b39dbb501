export interface CaseFolding {
  readonly version: string;
  readonly copyright: string;
  /** The full default folding of each code point that does not fold to itself. */
  readonly foldings: ReadonlyMap<number, readonly number[]>;
}

/** Reads the text of Unicode's CaseFolding.txt. */
export function readCaseFolding(text: string): CaseFolding {
  const version = /^# CaseFolding-([\d.]+)\.txt/m.exec(text)?.[1];
  const copyright = /^# (© .*)$/m.exec(text)?.[1];
  if (version === undefined || copyright === undefined) {
    throw new Error(
      "Not Unicode's CaseFolding.txt: its header names no version or no copyright.",
    );
  }
  const foldings = new Map<number, number[]>();
  for (const row of text.matchAll(/^(\w+); [CF]; ([\w ]+);/gm)) {
    const [point = 0, ...folding] = row
      .slice(1)
      .flatMap((column) => column.split(" "))
      .map((hex) => parseInt(hex, 16));
    foldings.set(point, folding);
  }
  return { version, copyright, foldings };
}
