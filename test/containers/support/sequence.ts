/** Runs random operations on a container and its model, and checks that they stay alike. */
import type {
  Navigation,
  Range,
} from "../../../src/runtime/containers/navigation.js";
import { OPTIMIZE } from "../../support/build.js";
import type { Key, Uniform } from "./family.js";
import { assertSame, checkInvariants } from "./internals.js";
import type { Entry, Model } from "./model.js";
import { times, type Random } from "./random.js";

export interface Trial {
  readonly container: Uniform;
  readonly model: Model;
  readonly random: Random;
  makeKey(): Key;
  /** What the container yields for an entry. */
  show(entry: Entry): unknown;
  readonly adds: readonly ((key: Key) => void)[];
  readonly removals: readonly ((key: Key) => void)[];
  read(key: Key): void;
}

const STEPS = 1600;

export function runSequence(trial: Trial): void {
  const { container, model, random } = trial;
  const walks = times(3, () => startWalk(trial));
  const show = (entries: Entry[]): unknown[] => entries.map(trial.show);
  /** Half of the time, a copy of a key that is present. */
  const someKey = (): Key =>
    model.entries.length > 0 && random.below(2)
      ? { ...random.pick(model.entries).key }
      : trial.makeKey();

  for (let step = 0; step < STEPS; step++) {
    // The container grows and shrinks by turns.
    const growing = step % 800 < 450;
    if (random.below(10) < (growing ? 9 : 1)) {
      random.pick(trial.adds)(random.below(4) ? trial.makeKey() : someKey());
    } else {
      random.pick(trial.removals)(someKey());
    }
    const key = someKey();
    trial.read(key);
    assertSame(container.size, model.entries.length);

    const walk = random.below(walks.length);
    if (walks[walk]?.() === false) walks[walk] = startWalk(trial);
    if (step % 8 === 0 && "rank" in container) {
      checkNavigation(container as never, model, trial, [key, someKey()]);
    }
    if (step % 350 === 349) {
      const doomed = model.entries.filter(() => random.below(3) === 0);
      const verdicts = model.entries.map((entry) => doomed.includes(entry));
      const deleted = container.deleteIf(() => verdicts.shift() === true);
      assertSame(deleted, model.remove(doomed));
    }
    if (step === 1300) {
      assertSame([...container.clone()], show(model.entries));
      container.clear();
      model.remove(model.entries);
    }
    if (step % 50 === 0) {
      assertSame([...container], show(model.entries));
      checkInvariants(container);
    }
  }
}

/** An iterator that lives through changes. Each call checks one step of it. */
function startWalk({ container, model, random, show }: Trial): () => boolean {
  const sorted = container as Partial<Navigation<Key, unknown, Key>>;
  const backwards = random.below(2)
    ? sorted.range?.({ reverse: true })
    : undefined;
  const iterator = backwards ?? container[Symbol.iterator]();
  const isSnapshot = OPTIMIZE === "size" && "pop" in container;
  const next = isSnapshot
    ? model.snapshot()
    : model.walker(backwards !== undefined);
  return () => {
    const entry = next();
    assertSame(iterator.next().value, entry && show(entry));
    return entry !== undefined;
  };
}

export function checkNavigation(
  sorted: Navigation<Key, unknown, Key>,
  { entries, compare }: Model,
  { random, show }: Pick<Trial, "random" | "show">,
  [key, other]: readonly [Key, Key],
): void {
  const within = ({ gt, gte, lt, lte }: Range<Key>): unknown[] =>
    entries
      .filter(({ key: k }) => !gt || compare(k, gt) > 0)
      .filter(({ key: k }) => !gte || compare(k, gte) >= 0)
      .filter(({ key: k }) => !lt || compare(k, lt) < 0)
      .filter(({ key: k }) => !lte || compare(k, lte) <= 0)
      .map(show);
  const all = within({});
  const before = within({ lt: key });
  const after = within({ gt: key });
  assertSame([sorted.first(), sorted.last()], [all[0], all.at(-1)]);
  assertSame(sorted.rank(key), before.length);
  assertSame(sorted.lower(key), before.at(-1));
  assertSame(sorted.higher(key), after[0]);
  assertSame(sorted.floor(key), all[all.length - after.length - 1]);
  assertSame(sorted.ceiling(key), all[before.length]);
  const index = random.below(2 * all.length + 4) - all.length - 2;
  assertSame(sorted.at(index), all.at(index));

  const bound = (): Key | undefined =>
    random.pick([key, other, undefined, undefined]);
  const range = { gt: bound(), gte: bound(), lt: bound(), lte: bound() };
  const expected = within(range);
  assertSame([...sorted.range(range)], expected);
  assertSame(
    [...sorted.range({ ...range, reverse: true })],
    expected.reverse(),
  );
}
