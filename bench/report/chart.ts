/** The chart of docs/performance.md: a panel for each job, a pair of bars for each shape. */
import {
  formatCount,
  formatRatio,
  isHeadline,
  type JobReport,
  judge,
  type Result,
} from "./result.js";
import { distinct } from "./tables.js";

const COLUMNS = 3;
const PANEL = 300;
const LABELS = 72;
const PLOT = 164;
const BAR = 11;
const ROW = 2 * BAR + 8;
const HEADING = 30;
const TOP = 64;

/** For the smaller size and the larger. */
const MET = ["#7fb2e5", "#1f5fa8"];
const MISSED = ["#f2b67c", "#c4590c"];

function text(x: number, y: number, content: string, style = ""): string {
  const safe = content.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x.toFixed(1)}" y="${y}"${style && ` ${style}`}>${safe}</text>`;
}

function box(x: number, y: number, w: number, h: number, fill = ""): string {
  return `<rect x="${x.toFixed(1)}" y="${y}" width="${w.toFixed(1)}" height="${h}" fill="${fill}"/>`;
}

function bar(result: Result, size: number, y: number, scale: number): string[] {
  const verdict = judge(result);
  if (!verdict) return [];
  const { speed, tooSlow } = verdict;
  const target = result.target.speed ?? 0;
  const label = LABELS + Math.max(speed, target) * scale + 5;
  return [
    box(LABELS, y, speed * scale, BAR - 1, (tooSlow ? MISSED : MET)[size]),
    ...(target > 0
      ? [box(LABELS + target * scale - 1, y, 2, BAR, "#111")]
      : []),
    text(label, y + 9, formatRatio(speed), 'font-size="10"'),
  ];
}

function panel(title: string, results: readonly Result[], sizes: number[]) {
  const shapes = distinct(results.map(({ shape }) => shape));
  const reach = results.flatMap((r) => [judge(r)?.speed, r.target.speed]);
  const scale = PLOT / Math.max(...reach.map((speed) => speed ?? 0));
  const isSingle = results.length === shapes.length;
  const parts = [
    text(0, 16, title, 'font-size="14" font-weight="bold"'),
    ...shapes.map((shape, i) =>
      text(LABELS - 8, HEADING + i * ROW + 15, shape, 'text-anchor="end"'),
    ),
    ...results.flatMap((result) => {
      const size = sizes.indexOf(result.size);
      const place = isSingle ? 0.5 : size;
      const y = HEADING + shapes.indexOf(result.shape) * ROW + place * BAR;
      return bar(result, size, y, scale);
    }),
  ];
  return { parts, height: HEADING + shapes.length * ROW + 12 };
}

function legend(sizes: readonly number[]): string[] {
  const entries = [
    ...sizes.map((size, i) => [`${formatCount(size)} keys`, MET[i]]),
    ["target missed", MISSED[1]],
  ];
  const x = 16 + entries.length * 130;
  return [
    ...entries.flatMap(([label = "", fill], i) => [
      box(16 + i * 130, 37, 16, 10, fill),
      text(38 + i * 130, 46, label),
    ]),
    box(x - 130, 37, 8, 10, MISSED[0]),
    box(x, 35, 2, 14, "#111"),
    text(x + 8, 46, "target"),
  ];
}

export function chart(reports: readonly JobReport[]): string {
  const headline = reports.flatMap(({ results }) => results.filter(isHeadline));
  const sizes = distinct(headline.map(({ size }) => size));
  const panels = reports.map(({ title, results }) =>
    panel(title, results.filter(isHeadline), sizes),
  );
  const groups: string[] = [];
  let y = TOP;
  for (let first = 0; first < panels.length; first += COLUMNS) {
    const row = panels.slice(first, first + COLUMNS);
    row.forEach(({ parts }, i) => {
      const place = `translate(${16 + i * PANEL} ${y})`;
      groups.push(`<g transform="${place}">`, ...parts, "</g>");
    });
    y += Math.max(...row.map(({ height }) => height));
  }
  const width = 16 + COLUMNS * PANEL;
  const title = "Times as fast as the peer, on random input";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${y}" width="${width}" height="${y}" role="img" font-family="sans-serif" font-size="12" fill="#222">`,
    `<title>${title}</title>`,
    box(0, 0, width, y, "#fff"),
    text(16, 24, `${title} (each panel has its own scale)`, 'font-size="15"'),
    ...legend(sizes),
    ...groups,
    "</svg>\n",
  ].join("\n");
}
