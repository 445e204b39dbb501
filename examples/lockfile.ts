// Indexes the packages of a package-lock.json, by default this project's own.
// Run with: npx tsx examples/lockfile.ts [FILE]
import { readFileSync } from "node:fs";
import {
  ReleaseByLicenseHashMultiSet,
  ReleaseHashMap,
  ReleaseSortedSet,
  type Release,
} from "../generated-examples/lockfile.js";

interface LockEntry {
  name?: string;
  version?: string;
  license?: string;
  dev?: boolean;
}

const FOLDER = "node_modules/";

const file =
  process.argv[2] ?? new URL("../package-lock.json", import.meta.url);
const { packages } = JSON.parse(readFileSync(file, "utf8")) as {
  packages: Record<string, LockEntry>;
};

// One release may be installed in several folders.
const folders = new ReleaseHashMap<string[]>();
const releases = new ReleaseSortedSet();
for (const [folder, entry] of Object.entries(packages)) {
  if (!folder.includes(FOLDER) || entry.version === undefined) continue;
  const release: Release = {
    name:
      entry.name ?? folder.slice(folder.lastIndexOf(FOLDER) + FOLDER.length),
    version: entry.version,
    license: entry.license,
    dev: entry.dev ?? false,
  };
  folders.getOrInsert(release, []).push(folder);
  releases.add(release);
}
console.log(
  `${releases.size} releases in ${[...folders.values()].flat().length} folders`,
);

console.log("\nInstalled in several versions, newest first:");
for (const name of new Set(Array.from(releases, (release) => release.name))) {
  const versions = Array.from(
    releases.prefix({ name }),
    ({ version }) => version,
  );
  if (versions.length > 1) console.log(`  ${name}: ${versions.join(", ")}`);
}

const byLicense = new ReleaseByLicenseHashMultiSet(releases);
console.log(`\nUnder the MIT licence: ${byLicense.count({ license: "mit" })}`);
console.log(`With no licence given: ${byLicense.count({ license: null })}`);
