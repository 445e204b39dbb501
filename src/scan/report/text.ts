/** Findings for a person to read. */
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from "diff";
import { relativePath } from "../../project/paths.js";
import { printable } from "../../schema/diagnostics.js";
import type { Finding, Place, Problem } from "../analyse.js";
import { isReported, type ScanOptions, type ScanResult } from "../index.js";
import type { Suggestion } from "../suggest/index.js";
import type { Excerpt } from "./excerpt.js";
import { describeFault } from "./words.js";

export function formatText(
  { findings, problems, fileCount, fixed }: ScanResult,
  cwd: string,
  { fix }: Pick<ScanOptions, "fix"> = {},
): string {
  // Copies of one comparator are told of once.
  const groups = new Map<string, Finding[]>();
  for (const each of findings) {
    if (each.isSilenced || !(each.fault || each.suggestion)) continue;
    const key = JSON.stringify([
      each.code,
      each.fault,
      each.suggestion,
      each.fix,
    ]);
    groups.set(key, [...(groups.get(key) ?? []), each]);
  }
  const blocks = [...groups.values()].map(
    (copies) => `${describe(copies, cwd).map(printable).join("\n")}\n`,
  );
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
    findings.length > 0
      ? `${found}${fix === "dry" ? ", once fixed" : ""}: ${counts.join(", ")}.`
      : `${found}.`,
    problems.length > 0 && `${some(problems.length, "file")} skipped.`,
  ];
  const next = [
    findings.length > 0 && lookedAt(findings),
    fix &&
      `${fix === "dry" ? "Would fix" : "Fixed"} ${some(fixed.length, "finding")}.`,
    !fix && findings.some(isReported) && "To fix them in place, add --fix.",
  ];
  const done =
    fix === "dry"
      ? []
      : fixed.map((each) =>
          printable(`${placeOf(each, cwd)}: fixed (${each.fault?.law})`),
        );
  const lines = [summary, next]
    .map((words) => words.filter(Boolean).join(" "))
    .filter(Boolean);
  return [
    ...done,
    ...(done.length > 0 ? [""] : []),
    ...blocks,
    `keygen: ${lines.join("\n")}`,
  ].join("\n");
}

/** A unified diff, which `git apply` takes. */
export function formatDiff({ rewrites }: ScanResult, cwd: string): string {
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return rewrites
    .map(({ file, before, after }) => {
      const name = relativePath(cwd, file);
      return createTwoFilesPatch(
        `a/${name}`,
        `b/${name}`,
        before,
        after,
        undefined,
        undefined,
        options,
      );
    })
    .join("");
}

function lookedAt(findings: readonly Finding[]): string {
  const counts = Object.entries(WAYS).flatMap(([way, noun]) => {
    const count = findings.filter(({ via }) => via === way).length;
    return count > 0 ? some(count, noun) : [];
  });
  const typed = findings.filter(({ isTyped }) => isTyped).length;
  return `Looked at ${counts.join(", ")}; ${typed.toLocaleString("en")} had types.`;
}

const WAYS = {
  sort: "sort call",
  helper: "helper call",
  option: "library option",
};

export function formatProblem(problem: Problem, cwd: string): string {
  return printable(`${placeOf(problem, cwd)}: skipped, as ${problem.message}`);
}

function some(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

function placeOf({ file, line, column }: Place, cwd: string): string {
  return `${relativePath(cwd, file)}:${line}:${column}`;
}

function describe([finding, ...copies]: Finding[], cwd: string): string[] {
  if (!finding) return [];
  const { verdict, fault, excerpts, suggestion, fix } = finding;
  const [headline, ...details] = fault
    ? describeFault(finding, fault)
    : ["a schema can replace this comparator"];
  const body = [
    ...excerpts.flatMap((excerpt, i) => [
      ...(i > 0 ? [`${relativePath(cwd, excerpt.file)}:${excerpt.line}`] : []),
      ...frame(excerpt),
    ]),
    ...details,
    ...copies.map((copy) => `Also at ${placeOf(copy, cwd)}`),
    ...(typeof fix === "string" ? [`Not fixed, as ${fix}.`] : []),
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

function advice({
  file,
  schema,
  addition,
  calls,
  notes,
}: Suggestion): string[] {
  const indented = (text: string): string[] =>
    text
      .trimEnd()
      .split("\n")
      .map((line) => `  ${line}`);
  return [
    addition
      ? `Add to ${addition.type} in ${file}, and run keygen:`
      : `Save as ${file}, and run keygen:`,
    ...indented(addition?.text ?? schema),
    "Then write:",
    ...calls.flatMap(indented),
    ...notes.map((note) => `Note: ${note}`),
  ];
}
