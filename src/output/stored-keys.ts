/** Finds the edits after which byte keys that the existing output wrote can no longer be read. */
import {
  fingerprintOf,
  layoutOf,
  type KeyLayout,
} from "../emit/features/fingerprint.js";
import { readStored } from "../emit/features/stored.js";
import type { Model } from "../ir/types.js";
import { accepts } from "../runtime/bytes/fingerprint.js";
import type { Change } from "./changes.js";
import type { Existing } from "./existing.js";

export interface KeyChange {
  /** The type or named ordering whose keys they are. */
  readonly name: string;
  /** The module that wrote them, below the output folder. */
  readonly path: string;
  /** Names it and the change. It may have several lines. */
  readonly message: string;
}

type Owner = Pick<KeyChange, "name" | "path">;

const FINGERPRINT =
  /^(?:export )?const (\S+)KeyFingerprint\b[^=]*=\s*["']([^"']+)/gm;

export function findKeyChanges(
  model: Model,
  files: ReadonlyMap<string, string>,
  existing: Existing,
  changes: readonly Change[],
): KeyChange[] {
  const before = changes.flatMap(({ path, before: text }) =>
    Array.from(text.matchAll(FINGERPRINT), ([, name = "", stored = ""]) => ({
      name,
      path,
      stored,
    })),
  );
  if (before.length === 0) return [];
  const changed = new Set(changes.map(({ path }) => path));
  const after = keyedOrderings(model, files).filter(({ path }) =>
    changed.has(path),
  );
  const isSame = (a: Owner) => (b: Owner) =>
    a.name === b.name && a.path === b.path;
  const arrivals = after.filter((each) => !before.some(isSame(each)));

  return before.flatMap((old) => {
    const { name, path, stored } = old;
    // A type that is gone may have been moved to another schema, or renamed.
    const heir =
      after.find(isSame(old)) ??
      arrivals.find((each) => each.name === name) ??
      arrivals.find((each) => canRead(each, stored));
    if (heir && canRead(heir, stored)) return [];
    const cause = heir
      ? causeOf(heir, stored)
      : 'it is gone, or no longer has "bytes" in its "emit"';
    const details = heir
      ? differences(
          readStored(existing.files.get(tunedPath(path))?.text ?? "", name),
          readStored(files.get(tunedPath(heir.path)) ?? "", heir.name),
        )
      : [];
    const headline = `stored byte keys of ${name} can no longer be read: ${cause}.`;
    return { name, path, message: [headline, ...details].join("\n  ") };
  });
}

function keyedOrderings(
  { modules }: Model,
  files: ReadonlyMap<string, string>,
): (Owner & KeyLayout)[] {
  return modules.flatMap(({ stem, records }) =>
    records
      .flatMap(({ key, orderings }) => [key, ...orderings])
      .filter(({ emit }) => emit.includes("bytes"))
      .map((each) => ({
        name: each.name,
        path: modulePath(stem, files),
        ...layoutOf(each),
      })),
  );
}

function canRead({ digests }: KeyLayout, stored: string): boolean {
  return stored === fingerprintOf(digests) || accepts(digests, stored);
}

/** As much as the digests tell. */
function causeOf({ digests, growing }: KeyLayout, stored: string): string {
  const [terms, , ...lists] = stored.split(".");
  const known = new Set(digests.flat());
  const changed = growing.find(
    (_, i) => i < lists.length && !known.has(lists[i] ?? ""),
  );
  return terms === digests[0]?.[0] && changed
    ? `${changed.name} changed other than by additions at its end`
    : "the terms of its key changed";
}

/** A schema's module, in whichever language these files have it. */
export function modulePath(
  stem: string,
  files: ReadonlyMap<string, unknown>,
): string {
  return files.has(`${stem}.js`) ? `${stem}.js` : `${stem}.ts`;
}

export function tunedPath(path: string): string {
  return path.replace(/\.[jt]s$/, ".tuned$&");
}

function differences(was: readonly string[], now: readonly string[]): string[] {
  if (was.length === 0) return [];
  return [
    ...was.filter((line) => !now.includes(line)).map((line) => `was ${line}`),
    ...now.filter((line) => !was.includes(line)).map((line) => `now ${line}`),
  ];
}
