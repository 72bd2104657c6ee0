import { equal } from './order.ts';
import type { Expr } from './types.ts';

/** A map whose keys are expressions, compared by structure. It iterates in the order of insertion. */
export class ExprMap<Value> {
  readonly #buckets = new Map<number, [Expr, Value][]>();
  readonly #entries: [Expr, Value][] = [];

  constructor(entries: Iterable<readonly [Expr, Value]> = []) {
    for (const [key, value] of entries) this.set(key, value);
  }

  get size(): number {
    return this.#entries.length;
  }

  has(key: Expr): boolean {
    return this.#find(key) !== undefined;
  }

  get(key: Expr): Value | undefined {
    return this.#find(key)?.[1];
  }

  set(key: Expr, value: Value): void {
    const found = this.#find(key);
    if (found) {
      found[1] = value;
      return;
    }
    const entry: [Expr, Value] = [key, value];
    const bucket = this.#buckets.get(key.hash);
    if (bucket) bucket.push(entry);
    else this.#buckets.set(key.hash, [entry]);
    this.#entries.push(entry);
  }

  keys(): Expr[] {
    return this.#entries.map(([key]) => key);
  }

  [Symbol.iterator](): Iterator<readonly [Expr, Value]> {
    return this.#entries[Symbol.iterator]();
  }

  #find(key: Expr): [Expr, Value] | undefined {
    const bucket = this.#buckets.get(key.hash);
    if (bucket) for (const entry of bucket) if (equal(entry[0], key)) return entry;
    return undefined;
  }
}

/** The expressions without repeats, in the order in which they first appear. */
export function distinct<E extends Expr>(expressions: Iterable<E>): E[] {
  const seen = new ExprMap<true>();
  return [...expressions].filter((e) => {
    if (seen.has(e)) return false;
    seen.set(e, true);
    return true;
  });
}
