/** Findings for a person to read. */
import { FILE_HEADERS_ONLY, formatPatch, structuredPatch } from "diff";
import { relativePath } from "../../project/paths.js";
import { printable } from "../../schema/diagnostics.js";
import type { Finding, Place, Problem } from "../analyse.js";
import { isReported, type ScanOptions, type ScanResult } from "../index.js";
import type { Suggestion } from "../suggest/index.js";
import type { Excerpt } from "./excerpt.js";
import { detailsOf } from "./words.js";

const VERDICTS = {
  broken: "broken",
  ties: "wrong on ties",
  lawful: "lawful",
  unknown: "unknown",
};

const WAYS = {
  sort: "sort call",
  helper: "helper call",
  option: "library option",
};

export function formatText(
  result: ScanResult,
  cwd: string,
  { fix }: Pick<ScanOptions, "fix"> = {},
): string {
  // Copies of one comparator are told of once.
  const groups = new Map<string, Finding[]>();
  for (const each of result.findings) {
    const { code, fault, suggestion, isSilenced } = each;
    if (isSilenced || !(fault || suggestion)) continue;
    const key = JSON.stringify([code, fault, suggestion, each.fix]);
    groups.set(key, [...(groups.get(key) ?? []), each]);
  }
  const done = (fix === "dry" ? [] : result.fixed).map(
    (each) => `${placeOf(each, cwd)}: fixed (${each.fault?.law})`,
  );
  const blocks = [...groups.values()].map((copies) => describe(copies, cwd));
  return [done, ...blocks, summary(result, fix)]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.map(printable).join("\n"))
    .join("\n\n");
}

function summary(
  { findings, problems, fileCount, fixed }: ScanResult,
  fix: ScanOptions["fix"],
): string[] {
  const count = (test: (finding: Finding) => boolean): number =>
    findings.filter(test).length;
  const found = `keygen: ${some(findings.length, "comparator")} in ${some(fileCount, "file")}`;
  const skipped =
    problems.length > 0 ? ` ${some(problems.length, "file")} skipped.` : "";
  if (findings.length === 0) return [`${found}.${skipped}`];
  const verdicts = Object.entries(VERDICTS).map(
    ([verdict, words]) =>
      `${count((x) => x.verdict === verdict && !x.isSilenced)} ${words}`,
  );
  const silenced = count(({ isSilenced }) => isSilenced);
  if (silenced > 0) verdicts.push(`${silenced} silenced`);
  const ways = Object.entries(WAYS)
    .map(([way, noun]) =>
      some(
        count(({ via }) => via === way),
        noun,
      ),
    )
    .filter((words) => !words.startsWith("0"));
  const typed = count(({ isTyped }) => isTyped).toLocaleString("en");
  const hint = count(isReported) > 0 ? " To fix them in place, add --fix." : "";
  const made = ` ${fix === "dry" ? "Would fix" : "Fixed"} ${some(fixed.length, "finding")}.`;
  return [
    `${found}${fix === "dry" ? ", once fixed" : ""}: ${verdicts.join(", ")}.${skipped}`,
    `Looked at ${ways.join(", ")}; ${typed} had types.${fix ? made : hint}`,
  ];
}

/** A unified diff, which `git apply` takes. */
export function formatDiff({ rewrites }: ScanResult, cwd: string): string {
  const patches = rewrites.map(({ file, before, after }) => {
    const name = relativePath(cwd, file);
    const [from, to] = [`a/${name}`, `b/${name}`];
    return structuredPatch(from, to, before, after, undefined, undefined, {
      context: 3,
    });
  });
  return patches.map((each) => formatPatch(each, FILE_HEADERS_ONLY)).join("");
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

function describe([finding, ...copies]: Finding[], cwd: string): string[] {
  if (!finding) return [];
  const { verdict, fault, excerpts, suggestion, fix } = finding;
  const headline = fault?.headline ?? "a schema can replace this comparator";
  const body = [
    ...excerpts.flatMap((excerpt, i) => [
      ...(i > 0 ? [`${relativePath(cwd, excerpt.file)}:${excerpt.line}`] : []),
      ...frame(excerpt),
    ]),
    ...(fault ? detailsOf(fault) : []),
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

function advice(suggestion: Suggestion): string[] {
  const { file, schema, addition, calls, notes } = suggestion;
  const indented = (text: string): string[] =>
    text.trimEnd().replace(/^/gm, "  ").split("\n");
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
