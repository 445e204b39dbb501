/** Findings for a program to read: plain JSON, and SARIF 2.1.0. */
import { createHash } from "node:crypto";
import { relativePath } from "../../project/paths.js";
import type { Finding, Place } from "../analyse.js";
import type { ScanResult } from "../index.js";
import { detailsOf, HEADLINES } from "./words.js";

export function formatJson({ findings }: ScanResult, cwd: string): string {
  const entries = findings.map(({ fault, suggestion, ...finding }) => ({
    file: relativePath(cwd, finding.file),
    line: finding.line,
    column: finding.column,
    verdict: finding.verdict,
    law: fault?.law,
    counterexample: fault?.counterexample,
    silenced: finding.isSilenced || undefined,
    notFixed: typeof finding.fix === "string" ? finding.fix : undefined,
    schema: suggestion?.schema,
    schemaFile: suggestion?.file,
    calls: suggestion?.calls,
    notes: suggestion?.notes,
  }));
  return JSON.stringify(entries, undefined, 2);
}

const RULES = {
  broken:
    "The comparator breaks a law that sorting relies on, so the sorted order of distinct keys depends on the order of the input.",
  ties: "The comparator orders distinct keys correctly, but contradicts itself on equal keys, whose order is then up to the engine.",
};

const HELP =
  "Run `npx keygen scan --fix`, which rewrites the comparator wherever its intent is clear. To silence a finding, put `// keygen-ignore` on its line.";

export function formatSarif(
  { findings, problems }: ScanResult,
  cwd: string,
  { version, strict }: { version: string; strict: boolean },
): string {
  const locate = ({ file, line, column }: Place, width = 1): object => {
    const uri = relativePath(cwd, file).replace(/[^/]+/g, encodeURIComponent);
    const endColumn = column + width;
    const region = { startLine: line, startColumn: column, endColumn };
    return { physicalLocation: { artifactLocation: { uri }, region } };
  };
  const counts = new Map<string, number>();
  /** Stays the same when the code moves within its file, or is indented anew. */
  const fingerprint = ({ file, excerpts }: Finding): string => {
    const code = excerpts[0]?.lines.join("").replace(/\s/g, "");
    const hash = createHash("sha256")
      .update(`${relativePath(cwd, file)} ${code}`)
      .digest("hex")
      .slice(0, 16);
    counts.set(hash, (counts.get(hash) ?? 0) + 1);
    return `${hash}:${counts.get(hash)}`;
  };
  const results = findings.flatMap((finding) => {
    const { verdict, fault, suggestion, isSilenced, method } = finding;
    // GitHub ignores `suppressions`, so a silenced finding is left out.
    if (!fault || isSilenced) return [];
    return {
      ruleId: verdict,
      level: verdict === "broken" || strict ? "error" : "warning",
      message: {
        text: plain([fault.headline, ...detailsOf(fault)].join("\n")),
      },
      locations: [locate(finding, method.length)],
      partialFingerprints: { primaryLocationLineHash: fingerprint(finding) },
      properties: { law: fault.law, schema: suggestion?.schema },
    };
  });
  const rules = (["broken", "ties"] as const).map((id) => ({
    id,
    shortDescription: { text: HEADLINES[id] },
    fullDescription: { text: RULES[id] },
    help: { text: `${RULES[id]} ${HELP}`, markdown: `${RULES[id]}\n\n${HELP}` },
    defaultConfiguration: { level: id === "broken" ? "error" : "warning" },
  }));
  const toolExecutionNotifications = problems.map((problem) => ({
    level: "warning",
    message: { text: plain(`Skipped, as ${problem.message}`) },
    locations: [locate(problem)],
  }));
  const run = {
    tool: { driver: { name: "keygen", version, rules } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications }],
    columnKind: "utf16CodeUnits",
    results,
  };
  const $schema = "https://json.schemastore.org/sarif-2.1.0.json";
  const log = { $schema, version: "2.1.0", runs: [run] };
  return JSON.stringify(log, undefined, 2);
}

/** In a SARIF message, braces mark a placeholder and `[text](target)` a link. */
function plain(text: string): string {
  return text.replace(/[{}]/g, "$&$&").replace(/\[([^\]]*)\]\(/g, "\\[$1\\](");
}
