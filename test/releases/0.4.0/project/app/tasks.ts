export interface Task {
  title: string;
  rank?: number;
}

export function inOrder(tasks: Task[]): Task[] {
  return [...tasks].sort((a, b) => (a.rank as number) - (b.rank as number));
}
