/** `FILE#NAME`: how `from` and `via` point into the user's code. */
import { readFileSync, statSync } from "node:fs";
import { isAbsolute } from "node:path";
import { attempt } from "../../schema/attempt.js";
import { quote } from "../../schema/diagnostics.js";
import type { Problems } from "../../schema/problems.js";
import { placeIn, type Scalar } from "../../schema/tree.js";
import { missingFileHint, pathFrom } from "../imports.js";
import type { Place } from "../../schema/place.js";

export interface Reference {
  /** As written. */
  readonly specifier: string;
  /** Absent for a package or a path alias, which only the compiler can find. */
  readonly file?: string;
  readonly name: string;
  readonly place: Place;
  readonly namePlace: Place;
}

const SOURCE = /\.(?:[cm]?[jt]s|[jt]sx)$/;

export function parseReference(
  source: Scalar,
  problems: Problems,
): Reference | undefined {
  const { text, place } = source;
  const hash = text.lastIndexOf("#");
  const specifier = text.slice(0, Math.max(hash, 0)).trim();
  const name = text.slice(hash + 1).trim();
  if (specifier === "" || name === "") {
    return problems.report(
      place,
      `expected FILE#NAME, found ${quote(text)}`,
      'write, for instance, ./model.ts#User, with no space before the "#"',
    );
  }
  const reference = {
    specifier,
    name,
    place,
    namePlace: placeIn(source, hash + 1),
  };
  const path = pathFrom(place.file, specifier);
  const candidates = sourcesFor(path);
  const file = candidates.find(isFile);
  if (file !== undefined) {
    problems.addInput(file);
    return { ...reference, file };
  }
  if (!specifier.startsWith(".") && !isAbsolute(specifier)) return reference;
  for (const each of candidates) problems.addInput(each);
  return problems.report(
    place,
    `cannot find the source file ${quote(specifier)}`,
    isFile(path)
      ? "name a TypeScript or JavaScript file"
      : missingFileHint(path),
  );
}

/** As in an import, `model.js` and `model` may both stand for `model.ts`. */
function sourcesFor(path: string): string[] {
  if (SOURCE.test(path)) return [path.replace(/js(x?)$/, "ts$1"), path];
  return [".ts", ".tsx", ".d.ts", "/index.ts"].map((end) => path + end);
}

function isFile(path: string): boolean {
  return attempt(() => statSync(path).isFile()) ?? false;
}

/** Whether a function is exported so plainly that no compiler need be loaded. */
export function isPlainlyExported({ file, name }: Reference): boolean {
  if (file === undefined) return false;
  const declaration =
    /^[ \t]*export +(?:function +([\w$]+)|const +([\w$]+) *= *\([^()]*\)[^=\n]*=>)/gm;
  return [...codeIn(file).matchAll(declaration)].some(
    (match) => (match[1] ?? match[2]) === name,
  );
}

/** A file's text without its block comments. Empty for a package. */
export function codeIn(file: string): string {
  const text = attempt(() => readFileSync(file, "utf8")) ?? "";
  return text.replace(/\/\*[^]*?\*\//g, "");
}
