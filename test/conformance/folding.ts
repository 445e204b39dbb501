import { readCaseFolding } from "../../scripts/case-folding.js";
import { textOrder } from "../reference/collations.js";
import type { Checker } from "./checker.js";

/** Every code point ties with its folding and with nothing else, and sorts where its folding does. */
export function checkFolding(checker: Checker, file: string): Checker {
  const { foldings } = readCaseFolding(file);
  const byFolding = new Map<string, string[]>();
  for (let point = 0; point <= 0x10ffff; point++) {
    const text = String.fromCodePoint(point);
    const folded = String.fromCodePoint(...(foldings.get(point) ?? [point]));
    const group = byFolding.get(folded) ?? [folded];
    byFolding.set(folded, group);
    if (text === folded) continue;
    group.push(text);
    // Within other text too, where the ASCII path has to hand over.
    checker.checkPair(`Ab${text}${text}C`, `aB${folded}${text}c`, true);
    checker.checkPair(`Ab${text}C`, `aB${folded}d`, false);
  }
  const ascending = textOrder("codepoint");
  const groups = [...byFolding]
    .sort(([a], [b]) => ascending(a, b))
    .map(([, group]) => group);
  checker.checkGroups(groups);

  let before: Uint8Array = new Uint8Array();
  for (const group of groups) {
    for (const [index, text] of group.entries()) {
      const bytes = checker.call<Uint8Array>("encode*Key", { text });
      checker.check(
        Buffer.compare(before, bytes) === (index === 0 ? -1 : 0),
        "byte key",
        text,
      );
      before = bytes;
    }
  }
  return checker;
}
