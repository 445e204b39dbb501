import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";
import { onTestFinished } from "vitest";

function findChromium(): string {
  const folders = process.env["PATH"]?.split(path.delimiter) ?? [];
  const found =
    process.env["CHROMIUM"] ??
    ["chromium", "chromium-browser", "google-chrome"]
      .flatMap((name) => folders.map((folder) => path.join(folder, name)))
      .find((file) => existsSync(file));
  if (!found) throw new Error("Put chromium on PATH, or its path in CHROMIUM.");
  return found;
}

/** It closes when the test ends. */
export async function launchChromium() {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
  onTestFinished(() => browser.close());
  return browser;
}
