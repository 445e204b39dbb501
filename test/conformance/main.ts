/**
 * Checks generated code against Unicode's own data: `npm run conformance -- DIR`.
 * Exits with 1 on a mismatch, and with 2 if the files cannot be read.
 */
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "../support/build.js";
import { checkFolding } from "./folding.js";
import { Checker } from "./checker.js";
import { checkRootOrder } from "./root-order.js";

const FILES = ["CaseFolding.txt", "CollationTest_NON_IGNORABLE_SHORT.txt"];

const SCHEMA = `
collations:
  root: { locale: en }
types:
  Nocase:
    fields: { text: string }
    key: [text collate nocase]
    emit: [sort, hashSet, sortedSet, bytes]
  Root:
    fields: { text: string }
    key: [text collate root]
    emit: [sort, hashSet, sortedSet]
`;

function readFiles(): string[] {
  const [folder, ...extra] = process.argv.slice(2);
  try {
    if (folder === undefined || extra.length > 0)
      throw new Error("Give exactly one folder.");
    return FILES.map((name) =>
      readFileSync(
        resolve(process.env["INIT_CWD"] ?? ".", folder, name),
        "utf8",
      ),
    );
  } catch (error) {
    console.error((error as Error).message);
    console.error(
      `Usage: npm run conformance -- DIR, where DIR holds ${FILES.join(" and ")}.`,
    );
    process.exit(2);
  }
}

const [foldingText = "", orderText = ""] = readFiles();
const exports: Record<string, unknown> = await build(SCHEMA);
console.log(`Node ${process.versions.node}, ICU ${process.versions["icu"]}`);
const checkers = [
  checkFolding(new Checker("nocase", exports, "Nocase"), foldingText),
  checkRootOrder(new Checker("locale en", exports, "Root"), orderText),
];
for (const checker of checkers) console.log(String(checker));
process.exitCode = checkers.every((checker) => checker.passed) ? 0 : 1;
