// Keeps one table of players, ranked overall, by country and by handle.
// Run with: npx tsx examples/leaderboard.ts
import { PlayerTable, type Player } from "../generated-examples/leaderboard.js";

const players = new PlayerTable();
let clock = Date.UTC(2025, 0, 1);

function join(id: number, handle: string, country: string): void {
  players.insert({ id, handle, country, score: 0, reachedAt: new Date(clock) });
}

function record(id: number, score: number): void {
  const player = players.get({ id });
  clock += 60_000;
  if (player && score > player.score) {
    players.upsert({ ...player, score, reachedAt: new Date(clock) });
  }
}

function list(title: string, some: Iterable<Player>): void {
  const entries = Array.from(some, ({ handle, score }) => `${handle} ${score}`);
  console.log(`${title}: ${entries.join(", ")}`);
}

join(1, "otter10", "SE");
join(2, "Otter9", "NO");
join(3, "wolf", "SE");
join(4, "puffin", "IS");
record(1, 700);
record(3, 950);
record(2, 950);
record(4, 400);
record(1, 820);

// Of two equal scores, the one that was reached first leads.
list("Overall", players.byScore);
list("Sweden", players.byCountry.prefix({ country: "SE" }));
list("By handle", players.byHandle);

const otter = players.get({ id: 1 });
if (otter) {
  const place = players.byScore.rank(otter) + 1;
  console.log(
    `${otter.handle} is number ${place}, behind ${players.byScore.lower(otter)?.handle}`,
  );
}

try {
  join(5, "WOLF", "FI");
} catch {
  console.log(`WOLF is taken, so there are still ${players.size} players`);
}
