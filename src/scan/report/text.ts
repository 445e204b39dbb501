/** Findings for a person to read. */
import { relativePath } from "../../project/paths.js";
import { printable } from "../../schema/diagnostics.js";
import type { Finding, Place, Problem } from "../analyse.js";
import { isReported, type ScanResult } from "../index.js";
import type { Suggestion } from "../suggest/schema.js";
import type { Excerpt } from "./excerpt.js";
import { describeFault } from "./words.js";

export function formatText(
  { findings, problems, fileCount }: ScanResult,
  cwd: string,
  suggest: boolean,
): string {
  const blocks = findings
    .filter((each) => isReported(each) || (each.suggestion && !each.isSilenced))
    .map((each) => `${describe(each, cwd).map(printable).join("\n")}\n`);
  const count = (test: (finding: Finding) => boolean): number =>
    findings.filter(test).length;
  const having = (verdict: string): number =>
    count((each) => each.verdict === verdict && !each.isSilenced);
  const silenced = count(({ isSilenced }) => isSilenced);
  const counts = [
    `${having("broken")} broken`,
    `${having("ties")} wrong on ties`,
    `${having("lawful")} lawful`,
    `${having("unknown")} unknown`,
    ...(silenced > 0 ? [`${silenced} silenced`] : []),
  ];
  const found = `${some(findings.length, "comparator")} in ${some(fileCount, "file")}`;
  const summary = [
    findings.length > 0 ? `${found}: ${counts.join(", ")}.` : `${found}.`,
    problems.length > 0 && `${some(problems.length, "file")} skipped.`,
    !suggest && blocks.length > 0 && "For fixes, add --suggest.",
  ];
  return [...blocks, `keygen: ${summary.filter(Boolean).join(" ")}`].join("\n");
}

export function formatProblem(problem: Problem, cwd: string): string {
  return printable(`${placeOf(problem, cwd)}: skipped, as ${problem.message}`);
}

function some(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

function placeOf({ file, line, column }: Place, cwd: string): string {
  return `${relativePath(cwd, file)}:${line}:${column}`;
}

function describe(finding: Finding, cwd: string): string[] {
  const { verdict, fault, excerpts, suggestion } = finding;
  const [headline, ...details] = fault
    ? describeFault(finding, fault)
    : ["a schema can replace this comparator"];
  const body = [
    ...excerpts.flatMap((excerpt, i) => [
      ...(i > 0 ? [`${relativePath(cwd, excerpt.file)}:${excerpt.line}`] : []),
      ...frame(excerpt),
    ]),
    ...details,
    ...(suggestion ? advice(suggestion) : []),
  ];
  return [
    `${placeOf(finding, cwd)}: ${verdict}: ${headline}`,
    ...body.map((line) => `  ${line}`.trimEnd()),
  ];
}

function frame({ line, lines }: Excerpt): string[] {
  const width = String(line + lines.length - 1).length;
  const indents = lines.filter((text) => text !== "" && text !== "…");
  const margin = Math.min(...indents.map((text) => text.search(/\S/)));
  return lines.map((text, i) => {
    const number = text === "…" ? "" : String(line + i);
    return `${number.padStart(width)} | ${text.slice(number ? margin : 0)}`;
  });
}

function advice({ file, schema, calls, notes }: Suggestion): string[] {
  return [
    `Save as ${file}, and run keygen:`,
    ...schema
      .trimEnd()
      .split("\n")
      .map((line) => `  ${line}`),
    "Then write:",
    ...calls.map((call) => `  ${call}`),
    ...notes.map((note) => `Note: ${note}`),
  ];
}
