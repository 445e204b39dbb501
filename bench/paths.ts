/** Dijkstra's algorithm on a square grid. A job loads this once for each queue, so each loop sees one. */

export interface Step {
  readonly id: number;
  readonly cost: number;
}

export interface Frontier {
  push(step: Step): unknown;
  pop(): Step | undefined;
}

/** The sum of the least costs from the middle to every cell. A step that was bettered is skipped when it comes up. */
export function shortestPaths(
  cells: readonly Step[],
  frontier: Frontier,
): number {
  const side = Math.floor(Math.sqrt(cells.length));
  const best = new Array<number>(side * side).fill(2 ** 29);
  const reach = (id: number, before: number): void => {
    const cost = before + (cells[id] as Step).cost;
    if (cost >= (best[id] as number)) return;
    best[id] = cost;
    frontier.push({ id, cost });
  };
  let sum = 0;
  reach((side >> 1) * (side + 1), 0);
  for (let step; (step = frontier.pop());) {
    const { id, cost } = step;
    if (cost > (best[id] as number)) continue;
    sum += cost;
    if (id % side > 0) reach(id - 1, cost);
    if (id % side < side - 1) reach(id + 1, cost);
    if (id >= side) reach(id - side, cost);
    if (id < side * (side - 1)) reach(id + side, cost);
  }
  return sum;
}
