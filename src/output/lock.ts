/**
 * Lets one run at a time change an output folder. Each run announces itself
 * with a file of its own, and goes ahead if it then sees no other. So a dead
 * run's file can be ignored, with no race over who takes its place.
 */
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { relativePath, statOf } from "../project/paths.js";
import { codeOf, messageOf, refusal } from "../project/usage-error.js";
import { remove } from "./retry.js";
import { isScratchFile, scratchName } from "./scratch.js";

/** Runs hold the lock only to write, so one this old was abandoned, whoever has its process id now. */
const ABANDONED_AFTER_MS = 30_000;

export async function withLock<T>(
  folder: string,
  cwd: string,
  work: () => Promise<T>,
): Promise<T> {
  const own = scratchName(`${hostId()}-${process.pid}.lock`);
  for (;;) {
    announce(folder, own, cwd);
    try {
      const others = readdirSync(folder).filter(
        (name) => name !== own && isScratchFile(name) && name.endsWith(".lock"),
      );
      const abandoned = others.filter(
        (name) => !isHeld(path.join(folder, name)),
      );
      for (const name of abandoned) remove(path.join(folder, name));
      if (abandoned.length === others.length) return await work();
    } finally {
      remove(path.join(folder, own));
    }
    await sleep(10 + Math.random() * 90);
  }
}

/** This is a run's first write, so a failure is the folder's and not the lock's. */
function announce(folder: string, lock: string, cwd: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path.join(folder, lock), "");
  } catch (cause) {
    const reason = messageOf(cause).replace(/, \w+ '.*/s, "");
    throw refusal(
      `cannot write to the output folder ${relativePath(cwd, folder)}: ${reason}`,
      "make it writable, or choose another folder with --out",
      { cause },
    );
  }
}

function hostId(): string {
  return createHash("sha256").update(hostname()).digest("hex").slice(0, 8);
}

function isHeld(lock: string): boolean {
  const age = Date.now() - (statOf(lock)?.mtimeMs ?? 0);
  if (Math.abs(age) > ABANDONED_AFTER_MS) return false;
  const [, host, pid] = /(\w+)-(\d+)\.lock$/.exec(lock) ?? [];
  return host !== hostId() || isRunning(Number(pid));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}
