export interface IssueRow {
  id: number;
  title: string;
  state: "open" | "review" | "done";
  due: Date | null;
  votes: number;
}

export const issues: IssueRow[] = [
  { id: 1, title: "Zoom", state: "done", due: null, votes: 2 },
  { id: 2, title: "Crash", state: "open", due: new Date(1e12), votes: 9 },
  { id: 3, title: "alerts", state: "review", due: null, votes: 2 },
  { id: 4, title: "crash", state: "open", due: new Date(0), votes: 0 },
];
