import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { withGenerated } from "../support/build.js";
import { launchChromium } from "./chromium.js";

const SCHEMA = `
collations:
  swedish: { locale: sv, sensitivity: base }
types:
  Employee:
    fields: { dept: string, name: string, salary: number }
    key: [dept collate nocase, name collate swedish]
    emit: [sort, hashMap, sortedSet, hashMultiSet, table]
    orderings:
      bySalary: { by: [salary desc], emit: [priorityQueue] }
`;

const PAGE = `<!doctype html><meta charset="utf-8"><body><script type="module" src="/page.js"></script>`;

function bundle(): Promise<string> {
  const contents = readFileSync(new URL("page.js", import.meta.url), "utf8");
  return withGenerated(SCHEMA, ({ dir }) => {
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: dir },
      bundle: true,
      minify: true,
      write: false,
      format: "esm",
      platform: "browser",
    });
    return outputFiles[0]?.text ?? "";
  });
}

async function serve(script: string): Promise<string> {
  const server = createServer(({ url }, response) => {
    const isScript = url === "/page.js";
    response.writeHead(200, {
      "Content-Security-Policy": "default-src 'none'; script-src 'self'",
      "Content-Type": isScript ? "text/javascript" : "text/html",
    });
    response.end(isScript ? script : PAGE);
  });
  onTestFinished(() => void server.close());
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

test("generated code runs in Chromium under a policy that forbids eval", async () => {
  const url = await serve(await bundle());
  const browser = await launchChromium();
  const page = await browser.newPage();
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(url);

  expect(errors).toEqual([]);
  expect(JSON.parse((await page.textContent("output")) ?? "")).toEqual({
    evalIsBlocked: true,
    sortAgrees: true,
    ends: ["Z", "Å"],
    inDept: 3334,
    found: 0,
    topSalary: 4999,
    popped: 4999,
    count: 2,
    sharedWithNativeSet: 3,
  });
});
