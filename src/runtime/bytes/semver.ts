import { parseSemver } from "../text/semver.js";
import { sized, writeCodepoints } from "./text.js";

export function writeSemver(
  bytes: Uint8Array,
  at: number,
  text: string,
): number {
  const version = parseSemver(text);
  if (version === undefined) return writeCodepoints(bytes, at, `2${text}`);
  // Numbers come before words, and a release after all its prereleases.
  const identifiers = version.prerelease.map((identifier) =>
    /^\d+$/.test(identifier) ? `1${sized(identifier)}` : `2${identifier} `,
  );
  const core = version.core.map(sized).join("");
  return writeCodepoints(bytes, at, `1${core}${identifiers.join("") || "3"}`);
}
