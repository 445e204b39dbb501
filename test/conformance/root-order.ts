import type { Checker } from "./checker.js";

/**
 * The file lists strings in ascending order, but does not mark ties. So no
 * string may compare above the next, and those that tie must do so throughout.
 */
export function checkRootOrder(checker: Checker, file: string): Checker {
  const groups: string[][] = [];
  // Whether neighbours tie is asked of the host, lest an order in which everything ties pass.
  const collator = new Intl.Collator("en");
  for (const [line] of file.matchAll(/^[0-9A-F][0-9A-F ]+/gm)) {
    const points = line
      .trim()
      .split(" ")
      .map((hex) => parseInt(hex, 16));
    const text = String.fromCodePoint(...points);
    const group = groups.at(-1);
    if (group && collator.compare(group[0] ?? "", text) === 0) group.push(text);
    else groups.push([text]);
  }
  checker.check(groups.length > 1, "the file lists strings");
  checker.checkGroups(groups);
  return checker;
}
