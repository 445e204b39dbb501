import { inOrder } from "../app/tasks.js";
import { SeatHashMap, SeatSortedSet } from "../src/keys/seats.js";

const tasks = [{ title: "b", rank: 2 }, { title: "c" }, { title: "a", rank: 0 }];
console.log(inOrder(tasks).map(({ title }) => title).join());

const seats = [2, 1].map((number) => ({ row: "A", number }));
const guests = new SeatHashMap(seats.map((seat) => [seat, seat.number]));
console.log(JSON.stringify([guests.clone(), new SeatSortedSet(seats).clone()]));
