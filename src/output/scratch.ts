/** Names the short-lived files of a run, so that a later run knows them if this one is killed. */
import { randomBytes } from "node:crypto";

export function scratchName(ending: string): string {
  return `.keygen-${randomBytes(8).toString("hex")}.${ending}`;
}

export function isScratchFile(file: string): boolean {
  return /(?:^|\/)\.keygen-[0-9a-f]{16}\.(?:tmp|[\w-]+\.lock)$/.test(file);
}
