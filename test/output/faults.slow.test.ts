import { chmodSync, existsSync, readdirSync, utimesSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { expect, inject, test } from "vitest";
import { withLock } from "../../src/output/lock.js";
import { KEYGEN, project, schema, type Project } from "../cli/project.js";

const NAMES = ["a", "b", "c"];

function schemas(key: string) {
  return Object.fromEntries(
    NAMES.map((name) => [`schemas/${name}.yaml`, schema("A", { key })]),
  );
}

/** A project whose output is all out of date, with its output before and after a good run. */
async function stale() {
  const p = project(schemas("id"));
  await p.generate();
  p.write(schemas("id desc"));
  await p.generate({ out: "fresh" });
  return { p, before: p.texts(), after: p.texts("fresh") };
}

/** Runs keygen with `fault` in place of the second call of an fs function on a scratch file. */
function runWithFault(p: Project, call: string, fault: string, when = "=== 2") {
  p.write({
    "fault.mjs": `
      import fs from "node:fs";
      import { syncBuiltinESMExports } from "node:module";
      const real = fs.${call};
      let calls = 0;
      fs.${call} = (file, ...rest) => {
        if (/\\.keygen-.*\\.tmp$/.test(file) && ++calls ${when}) { ${fault} }
        return real(file, ...rest);
      };
      syncBuiltinESMExports();`,
  });
  const preload = ["--import", pathToFileURL(p.path("fault.mjs")).href];
  return p.run(process.execPath, [...preload, ...KEYGEN, "--tests=none"]);
}

const HALF_WRITE = "real(file, rest[0].slice(0, 100));";
const KILL = 'process.kill(process.pid, "SIGKILL");';

test.each([
  ["writeFileSync", HALF_WRITE + KILL],
  ["renameSync", KILL],
])(
  "a kill in %s leaves whole files, and the next run repairs all",
  async (call, fault) => {
    const { p, before, after } = await stale();
    expect((await runWithFault(p, call, fault)).code).not.toBe(0);
    expect(p.list().filter((name) => name.startsWith(".keygen-"))).toHaveLength(
      3,
    );
    for (const name of Object.keys(before)) {
      expect([before[name], after[name]]).toContain(
        p.read(`generated/${name}`),
      );
    }
    await p.generate();
    expect(p.texts()).toEqual(after);
  },
);

test("a full disk is reported plainly, and leaves the old output as it was", async () => {
  const { p, before } = await stale();
  const fault = `${HALF_WRITE} throw new Error("ENOSPC: no space left on device, write");`;
  expect(await runWithFault(p, "writeFileSync", fault)).toEqual({
    code: 2,
    stdout: "",
    stderr:
      "keygen: cannot write generated/b.ts: ENOSPC: no space left on device, write\n",
  });
  expect(p.texts()).toEqual(before);
});

const refusal = (code) =>
  `throw Object.assign(new Error("${code}"), { code: "${code}", syscall: "rename" });`;

test.each(["EPERM", "EACCES", "EBUSY"])(
  "a rename that fails with %s for a while is retried",
  async (code) => {
    const { p, after } = await stale();
    expect(
      (await runWithFault(p, "renameSync", refusal(code), "< 4")).code,
    ).toBe(0);
    expect(p.texts()).toEqual(after);
  },
);

test.each([
  ["EBUSY", "> 0"],
  ["EIO", "=== 1"],
])(
  "a lasting %s is reported, and leaves nothing behind",
  async (code, when) => {
    const { p, before } = await stale();
    expect(
      await runWithFault(p, "renameSync", refusal(code), when),
    ).toMatchObject({
      code: 2,
      stderr: `keygen: cannot write generated/a.ts: ${code}\n`,
    });
    expect(p.texts()).toEqual(before);
  },
);

test("runs at once, whole and partial, all succeed with the right output", async () => {
  const { p, after } = await stale();
  const runs = [[], [], ["schemas/a.yaml"]].map((paths) =>
    p.keygen(...paths, "--tests=none"),
  );
  expect((await Promise.all(runs)).map(({ code }) => code)).toEqual([0, 0, 0]);
  expect(p.texts()).toEqual(after);
});

test("a run waits for a lock that is held, but not for an old one", async () => {
  const p = project();
  const own = await withLock(p.path("out"), p.root, () =>
    readdirSync(p.path("out")).join(),
  );
  p.write({ [`out/${own}`]: "" });
  const waiting = withLock(p.path("out"), p.root, () => "ran");
  expect(await Promise.race([waiting, sleep(300, "waiting")])).toBe("waiting");
  utimesSync(p.path(`out/${own}`), 0, 0);
  expect(await waiting).toBe("ran");
  expect(existsSync(p.path(`out/${own}`))).toBe(false);
});

test("a read-only output folder is named", async () => {
  const { p } = await stale();
  chmodSync(p.root, 0o755);
  chmodSync(p.path("generated"), 0o555);
  // Root may write anywhere, so it gives way to another user once keygen has loaded.
  p.write({
    "run.mjs": `
      import { generate } from ${JSON.stringify(pathToFileURL(`${inject("dist")}/index.js`))};
      await generate({ check: true, tests: "none" });
      if (process.getuid() === 0) process.seteuid(65534);
      await generate({ tests: "none" }).catch((error) => console.log(error.message));`,
  });
  const { stdout } = await p.run(process.execPath, ["run.mjs"]);
  chmodSync(p.path("generated"), 0o755);
  expect(stdout).toMatch(
    /^cannot write to the output folder generated: EACCES: permission denied\n/,
  );
});
