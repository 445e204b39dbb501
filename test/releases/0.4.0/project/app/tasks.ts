export interface Task {
  title: string;
  rank?: number;
}

export function inOrder(tasks: Task[]): Task[] {
  return [...tasks].sort((a, b) => a.rank! - b.rank!);
}
