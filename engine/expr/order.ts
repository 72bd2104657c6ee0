/**
 * The canonical order, which depends on structure alone. Terms are ordered lexicographically, as a
 * polynomial's are: x^2, x*y, x, y, sin(x), pi, 1. Printing has an order of its own.
 */
import { compareNumbers, isNumber, ONE } from './numbers.ts';
import { baseOf, coefficientOf, exponentOf } from './parts.ts';
import { type Expr, Flag } from './types.ts';

const RANK = { symbol: 0, call: 1, sum: 2, product: 3, power: 4, constant: 5, float: 6, rational: 6 };

export function equal(a: Expr, b: Expr): boolean {
  return a === b || (a.hash === b.hash && compare(a, b) === 0);
}

export function compare(a: Expr, b: Expr): number {
  if (a === b) return 0;
  if (a.kind === 'symbol' && b.kind === 'symbol') return compareNames(a.name, b.name);
  const apart = (b.flags & Flag.symbol) - (a.flags & Flag.symbol) || RANK[a.kind] - RANK[b.kind];
  if (apart !== 0) return apart;
  if (isNumber(a) && isNumber(b)) return compareNumbers(a, b) || a.flags - b.flags;
  if (a.kind === 'constant' && b.kind === 'constant') return compareNames(a.name, b.name);
  if (a.kind === 'sum' && b.kind === 'sum') return compareLists(a.terms, b.terms);
  if (a.kind === 'call' && b.kind === 'call') {
    const byName = compareNames(a.fn.name, b.fn.name) || Number(!a.fn.isAbstract) - Number(!b.fn.isAbstract);
    return byName || compareLists(a.args, b.args);
  }
  return compareTerms(a, b) || compare(coefficientOf(a), coefficientOf(b));
}

function compareNames(a: string, b: string): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

function compareLists(a: readonly Expr[], b: readonly Expr[]): number {
  for (let k = 0; k < a.length && k < b.length; k++) {
    const order = compare(a[k], b[k]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** By base, and then with the higher exponent first. */
export function compareFactors(a: Expr, b: Expr): number {
  if (a === b) return 0;
  const byBase = compare(baseOf(a), baseOf(b));
  if (byBase !== 0) return byBase;
  const [p, q] = [exponentOf(a), exponentOf(b)];
  if (p === ONE && q === ONE) return 0;
  return isNumber(p) && isNumber(q) ? compare(q, p) : compare(p, q);
}

function factorCount(term: Expr): number {
  return term.kind === 'product' ? term.factors.length : isNumber(term) ? 0 : 1;
}

/** Ignores coefficients, so it gives 0 for like terms. */
export function compareTerms(a: Expr, b: Expr): number {
  const m = factorCount(a);
  const n = factorCount(b);
  for (let k = 0; k < m && k < n; k++) {
    const order = compareFactors(
      a.kind === 'product' ? a.factors[k] : a,
      b.kind === 'product' ? b.factors[k] : b,
    );
    if (order !== 0) return order;
  }
  return n - m;
}
