// Finds the shortest way through a building with A*.
// Run with: npx tsx examples/a-star.ts
import {
  equalsTile,
  StepByEstimatePriorityQueue,
  TileHashMap,
  TileHashSet,
  type Tile,
} from "../generated-examples/tiles.js";

// `#` is a wall, and `H` a ladder between the floors.
const FLOORS = [
  ["...#......", ".#.#.####.", ".#.#.#....", ".#H#H#.##."],
  ["..........", ".########.", "...#......", "..H#H#####"],
];

function terrain({ floor, x, y }: Tile): string {
  return FLOORS[floor]?.[y]?.[x] ?? "#";
}

function neighbours(tile: Tile): Tile[] {
  const { floor, x, y } = tile;
  const ladder = terrain(tile) === "H" ? [{ floor: 1 - floor, x, y }] : [];
  return [-1, 1]
    .flatMap((step) => [
      { floor, x: x + step, y },
      { floor, x, y: y + step },
    ])
    .concat(ladder)
    .filter((next) => terrain(next) !== "#");
}

function distance(a: Tile, b: Tile): number {
  return (
    Math.abs(a.floor - b.floor) + Math.abs(a.x - b.x) + Math.abs(a.y - b.y)
  );
}

function findPath(start: Tile, goal: Tile): Tile[] {
  const frontier = new StepByEstimatePriorityQueue();
  const settled = new TileHashSet();
  const cameFrom = new TileHashMap<Tile>();
  frontier.push({ tile: start, cost: 0, estimate: distance(start, goal) });

  for (let step = frontier.pop(); step; step = frontier.pop()) {
    if (equalsTile(step.tile, goal)) {
      const path = [];
      for (let at: Tile | undefined = goal; at; at = cameFrom.get(at))
        path.push(at);
      return path.reverse();
    }
    settled.add(step.tile);
    const cost = step.cost + 1;
    for (const tile of neighbours(step.tile)) {
      const known = frontier.get({ tile })?.cost ?? Infinity;
      if (settled.has(tile) || known <= cost) continue;
      // If the tile is already queued, this replaces its entry.
      frontier.push({ tile, cost, estimate: cost + distance(tile, goal) });
      cameFrom.set(tile, step.tile);
    }
  }
  return [];
}

const path = new TileHashSet(
  findPath({ floor: 0, x: 0, y: 3 }, { floor: 0, x: 9, y: 3 }),
);
console.log(`${path.size - 1} steps`);
FLOORS.forEach((rows, floor) => {
  console.log(`\nFloor ${floor}`);
  rows.forEach((row, y) => {
    console.log(
      row.replace(/\./g, (dot, x: number) =>
        path.has({ floor, x, y }) ? "*" : dot,
      ),
    );
  });
});
