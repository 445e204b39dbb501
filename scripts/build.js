// Compiles the package, and once more as CommonJS what Jest and CommonJS projects import.
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";

rmSync("dist", { recursive: true, force: true });
for (const project of ["tsconfig.json", "tsconfig.cjs.json"]) {
  const args = ["node_modules/typescript/bin/tsc", "--project", project];
  execFileSync(process.execPath, args, { stdio: "inherit" });
}
writeFileSync(
  "dist/cjs/package.json",
  '{ "type": "commonjs", "sideEffects": false }\n',
);
