import { codePoints } from "../reference/collations.js";
import { Random } from "../reference/random.js";

interface Key {
  readonly text: string;
}

const SHOWN = 10;

/** Checks the generated code of one type, whose only field is `text`, and tallies mismatches. */
export class Checker {
  private checks = 0;
  private readonly mismatches: string[] = [];

  constructor(
    private readonly title: string,
    private readonly exports: Record<string, unknown>,
    private readonly type: string,
  ) {}

  get passed(): boolean {
    return this.checks > 0 && this.mismatches.length === 0;
  }

  /** Calls the export that `pattern` names, with `*` standing for the type. */
  call<Result>(pattern: string, ...args: unknown[]): Result {
    return this.find<(...args: unknown[]) => Result>(pattern)(...args);
  }

  check(holds: boolean, claim: string, ...texts: string[]): void {
    this.checks++;
    if (!holds) this.mismatches.push([claim, ...texts.map(spell)].join(" | "));
  }

  /** `a` is below `b`, or equal to it if `tie`. */
  checkPair(a: string, b: string, tie: boolean): void {
    const x = { text: a };
    const y = { text: b };
    this.check(this.call("compare*", x, y) === (tie ? 0 : -1), "compare", a, b);
    this.check(this.call("compare*", y, x) === (tie ? 0 : 1), "compare", b, a);
    this.check(this.call("equals*", x, y) === tie, "equals", a, b);
    if (tie)
      this.check(this.call("hash*", x) === this.call("hash*", y), "hash", a, b);
  }

  /** Groups of equal texts, in ascending order: as pairs of neighbours, sorted, and in sets. */
  checkGroups(groups: readonly (readonly string[])[]): void {
    const keys = groups.flatMap((group, rank) =>
      group.map((text) => ({ text, rank })),
    );
    keys.slice(1).forEach((key, i) => {
      const before = keys[i] ?? key;
      this.checkPair(before.text, key.text, before.rank === key.rank);
    });

    const shuffled = new Random(1).shuffled(keys);
    const stable = [...shuffled].sort((a, b) => a.rank - b.rank);
    const sorted = this.call<Key[]>("sort*", [...shuffled]);
    stable.forEach((key, i) => this.check(sorted[i] === key, "sort", key.text));

    for (const kind of ["HashSet", "SortedSet"]) {
      const set = new (this.find<new () => Set<Key>>(`*${kind}`))();
      for (const key of shuffled) set.add(key);
      this.check(set.size === groups.length, `${kind} size`);
      for (const { text } of keys)
        this.check(set.has({ text }), `${kind} has`, text);
    }
  }

  toString(): string {
    const summary = `${this.title}: ${this.checks} checks, ${this.mismatches.length} mismatches`;
    return [summary, ...this.mismatches.slice(0, SHOWN)].join("\n  ");
  }

  private find<Export>(pattern: string): Export {
    return this.exports[pattern.replace("*", this.type)] as Export;
  }
}

function spell(text: string): string {
  return codePoints(text)
    .map((point) => point.toString(16).toUpperCase().padStart(4, "0"))
    .join(" ");
}
