export const distance = (task: { x: number }, from: { x: number }): number =>
  Math.abs(task.x - from.x);

export const weight = (task: { id: number; x: number }): number =>
  task.id * task.x;
