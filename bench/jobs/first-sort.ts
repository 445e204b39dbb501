import { execFileSync } from "node:child_process";
import { join } from "node:path";
import type { Contender, Job } from "../harness.js";
import { ifSmall, SHAPES } from "../shapes/index.js";

interface Printed {
  readonly time: number;
  readonly order: number[];
}

export default {
  title: "The first sort in a process",
  shapes: SHAPES.slice(0, 5),
  sizes: [1000, 10_000, 100_000],
  keysPerRun: 1,
  targets: ({ shape, size }) =>
    size === 10_000 ? ifSmall(shape, { ratio: 0.9 }) : [],
  contenders: ({ shape, size, build }) =>
    (["keygen", "peer"] as const).map((role): Contender<Printed> => ({
      name: role === "peer" ? "Array sort" : role,
      role,
      prepare: () => () => {
        const args = [
          "--expose-gc",
          join(import.meta.dirname, "../first-call.js"),
          shape.name,
          String(size),
          build,
          role,
        ];
        return JSON.parse(
          execFileSync(process.execPath, args, {
            encoding: "utf8",
            maxBuffer: Infinity,
          }),
        ) as Printed;
      },
      elapsed: ({ time }) => time,
      digest: ({ order }) => order,
    })),
} satisfies Job;
