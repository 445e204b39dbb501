/** Where samples that show no fault prove nothing, so that the verdict is `unknown` and not `lawful`. */
import { operationOf } from "../terms/operations.js";
import type { Term } from "../terms/term.js";
import type { Model } from "./model.js";
import type { Trial } from "./trial.js";

export function hasBlindSpot(model: Model, trial: Trial): boolean {
  const rows = trial.lists.flat().map(({ row }) => row);
  // `a.flags & 64` is 0 for every sample.
  const hasFlatKey = model.comparator.keys.some(
    ({ term }, i) =>
      term.surface.some(({ op }) => /^(math|bits|%)$/.test(op)) &&
      rows.every(({ keys }) => keys[i] === rows[0]?.keys[i]),
  );
  return trial.hasGaps || hasFlatKey || model.result.surface.some(isLossy);
}

/** Whether an operation on both arguments can lose a sign, for values beyond the samples. */
function isLossy({ op, value, args, isJoint }: Term): boolean {
  if (!isJoint) return false;
  if (op === "math") return !/^(sign|abs|min|max)$/.test(String(value));
  if (op !== "bits") return /^(%|\*\*|parseInt)$/.test(op);
  return args.some((x) => x.isJoint && operationOf(x.op)?.gives !== "boolean");
}
