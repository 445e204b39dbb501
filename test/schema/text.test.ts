import { expect, test } from "vitest";
import { decodeText } from "../../src/schema/text.js";
import { failure } from "../model/support.js";

const utf16le = (text: string) => Buffer.from(text, "utf16le");
const utf32le = (text: string) =>
  Buffer.from(Uint32Array.from(text, (c) => c.codePointAt(0) ?? 0).buffer);

const ENCODINGS: Record<string, (text: string) => Uint8Array> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-16LE": utf16le,
  "UTF-16BE": (text) => utf16le(text).swap16(),
  "UTF-32LE": utf32le,
  "UTF-32BE": (text) => utf32le(text).swap32(),
};

test.each(Object.entries(ENCODINGS))(
  "%s, with any mark and line ending",
  (_, encode) => {
    for (const text of [
      "types:\n  Åsa: 😀\n",
      "# 一覧\ntypes: {}\n",
      "#一\ntypes: {}",
    ]) {
      for (const mark of ["", "\uFEFF"]) {
        for (const ending of ["\n", "\r\n", "\r"]) {
          const bytes = encode(mark + text.replaceAll("\n", ending));
          expect(decodeText(bytes, "a.yaml")).toBe(text);
        }
      }
    }
  },
);

test("an empty file is empty text", () => {
  expect(decodeText(new Uint8Array(), "a.yaml")).toBe("");
});

async function refusal(bytes: Uint8Array) {
  const decoding = Promise.resolve().then(() => decodeText(bytes, "a.yaml"));
  return (await failure(decoding)).diagnostics;
}

test.each([
  ["a: 1\r\ndoc: café au lait\r\n", 2, 9],
  ["a: é", 1, 4],
  ["Åsa: 1", 1, 1],
])(
  "a legacy code page is refused at its first character: %j",
  async (text, line, column) => {
    expect(await refusal(Buffer.from(text, "latin1"))).toMatchObject([
      {
        place: { file: "a.yaml", line, column },
        message: expect.stringContaining("legacy code page"),
        hint: "save the file as UTF-8",
      },
    ]);
  },
);

test("UTF-16 that is cut short is refused where it ends", async () => {
  expect(
    await refusal(utf16le("\uFEFFa: 1\nb: 2").subarray(0, -1)),
  ).toMatchObject([
    {
      place: { line: 2, column: 4 },
      message: expect.stringContaining("UTF-16LE"),
    },
  ]);
});
