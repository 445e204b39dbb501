import path from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { relativePath, specifier } from "../../src/code/specifier.js";
import { UsageError } from "../../src/index.js";

const { sep } = path;

beforeEach(() => {
  for (const name of ["relative", "dirname", "isAbsolute"] as const)
    vi.spyOn(path, name).mockImplementation(path.win32[name]);
  Object.assign(path, { sep: "\\" });
  return () => {
    vi.restoreAllMocks();
    Object.assign(path, { sep });
  };
});

const FROM = String.raw`C:\app\keys\a.ts`;

test("on Windows, an import within a drive is relative", () => {
  expect(specifier(FROM, String.raw`c:\app\src\m.ts`, "js")).toBe(
    "../src/m.js",
  );
});

test.each([String.raw`D:\app\m.ts`, String.raw`\\server\share\m.ts`])(
  "an import of %s is refused",
  (to) => {
    expect(() => specifier(FROM, to, "js")).toThrow(UsageError);
    expect(() => specifier(FROM, to, "js")).toThrow(
      `cannot import ${to}, which is on another drive`,
    );
  },
);

test("a header still leads to a schema on another drive", () => {
  expect(relativePath(FROM, String.raw`D:\schemas\a.yaml`)).toBe(
    "D:/schemas/a.yaml",
  );
});
