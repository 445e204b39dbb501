// node scripts/setup.js [FOLDER…]
// Installs the locked packages of the root and of each folder, unless they are there already.
import { execSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

function packagesIn(lockfile) {
  return JSON.parse(readFileSync(lockfile, "utf8")).packages;
}

function isInstalled(folder) {
  // npm writes this record last, so an interrupted install has none.
  const record = path.join(folder, "node_modules/.package-lock.json");
  if (!existsSync(record)) return false;
  const installed = packagesIn(record);
  const locked = packagesIn(path.join(folder, "package-lock.json"));
  return Object.entries(locked).every(([name, { version, optional }]) =>
    name in installed
      ? installed[name].version === version
      : name === "" || optional,
  );
}

for (const name of [".", ...process.argv.slice(2)]) {
  const cwd = path.join(import.meta.dirname, "..", name);
  if (isInstalled(cwd)) continue;
  execSync("npm ci --include=dev --prefer-offline --no-audit --no-fund", {
    cwd,
    stdio: "inherit",
  });
}
