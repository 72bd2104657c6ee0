/** Counting, and searching through lists of cases. */

/** 0, 1, ..., count - 1. */
export function range(count: number): number[] {
  return Array.from({ length: count }, (_, k) => k);
}

/** The first result that the attempt gives for any of the items. */
export function firstResult<Item, Result>(
  items: Iterable<Item>,
  attempt: (item: Item) => Result | undefined,
): Result | undefined {
  for (const item of items) {
    const result = attempt(item);
    if (result !== undefined) return result;
  }
  return undefined;
}

/** All the results of all the cases, provided that every case can be solved. */
export function allResults<Case, Result>(
  cases: Iterable<Case>,
  solve: (each: Case) => readonly Result[] | undefined,
): Result[] | undefined {
  const all: Result[] = [];
  for (const each of cases) {
    const found = solve(each);
    if (!found) return undefined;
    all.push(...found);
  }
  return all;
}
