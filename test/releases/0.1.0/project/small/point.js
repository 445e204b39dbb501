export const byRow = (a, b) => a.y - b.y || a.x - b.x;
export const same = (a, b) => a.x === b.x && a.y === b.y;
export const hash = ({ x, y }) => `${x},${y}`;
export const isBefore = (a, b) => a.x < b.x || a.y < b.y;
