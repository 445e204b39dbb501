/** Findings for a program to read: plain JSON, and SARIF 2.1.0. */
import { relativePath } from "../../project/paths.js";
import type { Place } from "../analyse.js";
import type { ScanResult } from "../index.js";
import { describeFault, HEADLINES } from "./words.js";

export function formatJson({ findings }: ScanResult, cwd: string): string {
  const entries = findings.map(({ fault, suggestion, ...finding }) => ({
    file: relativePath(cwd, finding.file),
    line: finding.line,
    column: finding.column,
    verdict: finding.verdict,
    law: fault?.law,
    counterexample: fault?.counterexample,
    silenced: finding.isSilenced || undefined,
    schema: suggestion?.schema,
    schemaFile: suggestion?.file,
    calls: suggestion?.calls,
    notes: suggestion?.notes,
  }));
  return JSON.stringify(entries, undefined, 2);
}

const RULES = [
  { id: "broken", level: "error", text: HEADLINES.broken },
  { id: "ties", level: "warning", text: HEADLINES.ties },
];

export function formatSarif(
  { findings, problems }: ScanResult,
  cwd: string,
  { version, strict }: { version: string; strict: boolean },
): string {
  const locate = ({ file, line, column }: Place, width = 1): object => ({
    physicalLocation: {
      artifactLocation: {
        uri: relativePath(cwd, file)
          .split("/")
          .map(encodeURIComponent)
          .join("/"),
      },
      region: {
        startLine: line,
        startColumn: column,
        endColumn: column + width,
      },
    },
  });
  const results = findings.flatMap((finding) => {
    const { verdict, fault, suggestion, isSilenced, method } = finding;
    if (!fault) return [];
    return {
      ruleId: verdict,
      level: verdict === "broken" || strict ? "error" : "warning",
      message: { text: plain(describeFault(finding, fault).join("\n")) },
      locations: [locate(finding, method.length)],
      suppressions: isSilenced ? [{ kind: "inSource" }] : [],
      properties: { law: fault.law, schema: suggestion?.schema },
    };
  });
  const rules = RULES.map(({ id, level, text }) => ({
    id,
    shortDescription: { text },
    defaultConfiguration: { level },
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
  return JSON.stringify(
    { $schema, version: "2.1.0", runs: [run] },
    undefined,
    2,
  );
}

/** In a SARIF message, braces mark a placeholder and `[text](target)` a link. */
function plain(text: string): string {
  return text.replace(/[{}]/g, "$&$&").replace(/\[([^\]]*)\]\(/g, "\\[$1\\](");
}
