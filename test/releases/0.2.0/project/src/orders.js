export const byLength = (a, b) => (a.length > b.length ? 1 : 0);
export const byText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);
export const nearOrigin = (a, b) => (Math.abs(a.x) > Math.abs(b.x) ? 1 : -1);

export const sorted = (tasks) => tasks.sort((a, b) => (a.x > b.x ? 1 : -1));
