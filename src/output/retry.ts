import { rmSync } from "node:fs";
import { codeOf } from "../project/usage-error.js";

/** What Windows says while a virus scanner, an indexer or an editor has the file open. */
const TRANSIENT = new Set<string | undefined>(["EPERM", "EACCES", "EBUSY"]);

/** About two and a half seconds in all: well within the life of the output folder's lock. */
const PAUSES_MS = [10, 20, 40, 80, 160, 320, 640, 1280];

/** Retries a rename or a removal. On every platform, since a Windows disk can be mounted anywhere. */
export function retrying(step: () => void): void {
  for (const pause of PAUSES_MS) {
    try {
      return step();
    } catch (error) {
      if (!TRANSIENT.has(codeOf(error))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  step();
}

/** Removes a file, if it is there. */
export function remove(file: string): void {
  retrying(() => rmSync(file, { force: true }));
}
