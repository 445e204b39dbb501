/** Generated code in a folder from which the drivers and ORMs resolve. */
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import path from "node:path";
import type { EmitOptions } from "../../../src/code/options.js";
import {
  withGenerated,
  writeFiles,
  type Exports,
  type Generated,
} from "../../support/build.js";

const SCRATCH = path.join(import.meta.dirname, ".tmp");

export class Project {
  readonly dir: string;

  constructor() {
    mkdirSync(SCRATCH, { recursive: true });
    this.dir = mkdtempSync(path.join(SCRATCH, "project-"));
  }

  /** @param release The package that stands for the ORM. */
  async generate(
    schema: string,
    options: Partial<EmitOptions>,
    release?: string,
  ): Promise<Generated & { load(): Promise<Exports> }> {
    const dir = mkdtempSync(path.join(this.dir, "app-"));
    const generated = await withGenerated(schema, (each) => each, options);
    const renamed = (text: string) =>
      release
        ? text.replace(/from "(drizzle-orm|kysely)"/, `from "${release}"`)
        : text;
    writeFiles(
      path.join(dir, "generated"),
      [...generated.files].map(([name, text]) => [name, renamed(text)]),
    );
    const load = () => import(path.join(dir, "generated/schema.ts"));
    return { ...generated, dir, load };
  }

  /** Runs `prisma generate`, and gives the path of the client. */
  prismaClient(provider: string, models: string): string {
    const dir = mkdtempSync(path.join(this.dir, "prisma-"));
    const head = `generator client {\nprovider = "prisma-client"\noutput = "./client"\n}\ndatasource db {\nprovider = "${provider}"\n}\n`;
    writeFiles(dir, [["schema.prisma", head + models]]);
    execFileSync(
      path.join(import.meta.dirname, "node_modules/.bin/prisma"),
      ["generate", "--schema", "schema.prisma"],
      {
        cwd: dir,
        env: { ...process.env, CHECKPOINT_DISABLE: "1" },
        stdio: "pipe",
      },
    );
    return path.join(dir, "client/client.ts");
  }

  readonly remove = () => rmSync(this.dir, { recursive: true });
}
