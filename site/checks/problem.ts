/** An author's mistake, at a line of the page being checked. */
export interface Problem {
  readonly line: number;
  readonly message: string;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
