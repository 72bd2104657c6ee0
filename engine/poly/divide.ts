/** Exact division and pseudo-division of sparse polynomials (Knuth, section 4.6.1). */
import type { Budget } from '../number/budget.ts';
import { MathError } from '../number/errors.ts';
import { checkLimit } from '../number/limits.ts';
import { exponentOf, type Monomial, multiplyMonomials, withExponent } from './monomial.ts';
import { multiply } from './multiply.ts';
import { boxSize, type Key, packingFor, wordPacking } from './packing.ts';
import type { Poly, Term } from './polynomial.ts';
import * as P from './polynomial.ts';
import { power } from './power.ts';

/** A dividend that fills this much of its box of monomials, one in so many, is divided in an array. */
const DENSE_RATIO = 12;

/** The quotient over the integers, or undefined if b does not divide a. */
export function tryDivide(a: Poly, b: Poly, budget: Budget): Poly | undefined {
  if (P.isZero(b)) throw new MathError('Division by zero.');
  if (P.isZero(a) || P.isOne(b)) return a;
  const degrees = P.degrees(a);
  const room = multiplyMonomials(degrees, P.degrees(b), -1);
  const fits = (monomial: Monomial) => monomial.every((e, v) => e >= 0 && e <= exponentOf(room, v));
  const divideTerms = (top: Term, bottom: Term): Term | undefined => {
    const monomial = multiplyMonomials(top.monomial, bottom.monomial, -1);
    const coefficient = top.coefficient / bottom.coefficient;
    return coefficient * bottom.coefficient === top.coefficient && fits(monomial)
      ? { monomial, coefficient }
      : undefined;
  };
  if (!fits(room) || !divideTerms(a[a.length - 1], b[b.length - 1])) return undefined;
  const isDense = boxSize(degrees) <= DENSE_RATIO * a.length;
  if (b.length > 1)
    return (isDense ? divideInArray : longDivision)(a, b, degrees, (term) => divideTerms(term, b[0]), budget);
  const quotient = a.map((term) => divideTerms(term, b[0]));
  return quotient.every((term) => term !== undefined) ? quotient : undefined;
}

/** The quotient, where b is known to divide a. */
export function divideExactly(a: Poly, b: Poly, budget: Budget): Poly {
  const quotient = tryDivide(a, b, budget);
  if (!quotient) throw new MathError('The polynomials do not divide exactly.');
  return quotient;
}

/** The remainder lives in an array with a place for every monomial of the box. */
function divideInArray(
  a: Poly,
  b: Poly,
  degrees: Monomial,
  divideByLeading: (term: Term) => Term | undefined,
  budget: Budget,
): Poly | undefined {
  const packing = wordPacking(degrees);
  const divisorKeys = b.map((term) => packing.pack(term.monomial));
  const remainder = new Array<bigint>(packing.pack(a[0].monomial) + 1).fill(0n);
  for (const { monomial, coefficient } of a) remainder[packing.pack(monomial)] = coefficient;
  const quotient: Term[] = [];
  for (let key = remainder.length - 1; key >= 0; key--) {
    if (remainder[key] === 0n) continue;
    budget.tick(1 + (b.length >> 4));
    const term = divideByLeading({ monomial: packing.unpack(key), coefficient: remainder[key] });
    if (!term) return undefined;
    checkLimit('terms', quotient.push(term));
    const base = key - divisorKeys[0];
    for (let j = 1; j < b.length; j++)
      remainder[base + divisorKeys[j]] -= term.coefficient * b[j].coefficient;
  }
  return quotient;
}

/** The remainder lives in a table, and a heap of its packed exponents finds the next term to cancel. */
function longDivision(
  a: Poly,
  b: Poly,
  degrees: Monomial,
  divideByLeading: (term: Term) => Term | undefined,
  budget: Budget,
): Poly | undefined {
  const packing = packingFor(degrees);
  const divisorKeys = b.map((term) => packing.pack(term.monomial));
  const heap = a.map((term, k) => ({ key: packing.pack(term.monomial), value: a[k].coefficient }));
  const remainder = new Map(heap.map((entry) => [entry.key, entry]));
  const quotient: Term[] = [];
  while (heap.length > 0) {
    const { key, value } = popLargest(heap);
    remainder.delete(key);
    if (value === 0n) continue;
    budget.tick(1 + (b.length >> 3));
    const term = divideByLeading({ monomial: packing.unpack(key), coefficient: value });
    if (!term) return undefined;
    checkLimit('terms', quotient.push(term));
    const base = packing.pack(term.monomial);
    for (let j = 1; j < b.length; j++) {
      const target = packing.add(base, divisorKeys[j]);
      let entry = remainder.get(target);
      if (!entry) {
        entry = { key: target, value: 0n };
        remainder.set(target, entry);
        pushOnHeap(heap, entry);
      }
      entry.value -= term.coefficient * b[j].coefficient;
    }
  }
  return quotient;
}

interface Entry {
  readonly key: Key;
  value: bigint;
}

function pushOnHeap(heap: Entry[], entry: Entry): void {
  let place = heap.length;
  for (; place > 0 && heap[(place - 1) >> 1].key < entry.key; place = (place - 1) >> 1) {
    heap[place] = heap[(place - 1) >> 1];
  }
  heap[place] = entry;
}

function popLargest(heap: Entry[]): Entry {
  const [largest, size] = [heap[0], heap.length - 1];
  let place = 0;
  for (let child = 1; child < size; place = child, child = 2 * child + 1) {
    if (child + 1 < size && heap[child + 1].key > heap[child].key) child++;
    if (heap[child].key < heap[size].key) break;
    heap[place] = heap[child];
  }
  heap[place] = heap[size];
  heap.pop();
  return largest;
}

export interface PseudoDivision {
  /** The divisor's leading coefficient to the power deg a - deg b + 1, or 1 if deg a < deg b. */
  readonly multiplier: Poly;
  readonly quotient: Poly;
  readonly remainder: Poly;
}

/** Finds multiplier*a = quotient*b + remainder, where the remainder has lower degree than b in the variable. */
export function pseudoDivide(a: Poly, b: Poly, variable: number, budget: Budget): PseudoDivision {
  if (P.isZero(b)) throw new MathError('Division by zero.');
  const [degree, leading] = [P.degree(b, variable), P.leadingCoefficient(b, variable)];
  const multiplier = power(leading, Math.max(0, P.degree(a, variable) - degree + 1), budget);
  const divisor = [...P.coefficientsByPower(b, variable)].filter(([exponent]) => exponent < degree);
  const rest = P.coefficientsIn(multiply(a, multiplier, budget), variable);
  const quotient: Poly[] = [];
  for (let k = rest.length - 1 - degree; k >= 0; k--) {
    const next = divideExactly(rest[k + degree], leading, budget);
    quotient.push(P.shift(next, withExponent([], variable, k)));
    for (const [j, coefficient] of divisor)
      rest[k + j] = P.subtract(rest[k + j], multiply(next, coefficient, budget));
  }
  return {
    multiplier,
    quotient: P.fromTerms(quotient.flat()),
    remainder: P.fromCoefficients(rest.slice(0, degree), variable),
  };
}
