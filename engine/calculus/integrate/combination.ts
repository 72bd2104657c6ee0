/** Linear algebra on sparse vectors, for the methods that try an answer with unknown coefficients. */

import type { Ring } from '../../algebra/index.ts';
import type { Budget } from '../../number/budget.ts';
import { divideExactly } from '../../poly/divide.ts';
import type { Field } from '../../poly/field.ts';
import * as F from '../../poly/fraction.ts';
import { lcm } from '../../poly/gcd/gcd.ts';
import { trimMonomial } from '../../poly/monomial.ts';
import { multiply } from '../../poly/multiply.ts';
import * as P from '../../poly/polynomial.ts';

/** The nonzero entries, by any names. */
export type Vector = ReadonlyMap<string, F.Fraction>;

/** A polynomial as the coefficients of the monomials in some of its variables. */
function coordinates(f: P.Poly, variables: readonly number[]): Vector {
  const groups = new Map<string, P.Term[]>();
  for (const { monomial, coefficient } of f) {
    const name = variables.map((v) => String.fromCharCode(48 + (monomial[v] ?? 0))).join('');
    const rest = trimMonomial(monomial.map((exponent, v) => (variables.includes(v) ? 0 : exponent)));
    groups.set(name, [...(groups.get(name) ?? []), { monomial: rest, coefficient }]);
  }
  return new Map([...groups].map(([name, terms]) => [name, F.fromPoly(P.fromTerms(terms))]));
}

interface Reduced {
  readonly entries: Map<string, F.Fraction>;
  /** The multiples of the given vectors, by their positions, that were subtracted to leave the entries. */
  readonly taken: Map<number, F.Fraction>;
}

/** The span of some vectors, kept in echelon form as they are added. */
export class Span {
  readonly #field: Field<F.Fraction>;
  readonly #pivots = new Map<string, Reduced>();
  #count = 0;

  constructor(field: Field<F.Fraction>) {
    this.#field = field;
  }

  /** If the vector is in the span already, gives it as a combination of the earlier ones. */
  add(vector: Vector): ReadonlyMap<number, F.Fraction> | undefined {
    const position = this.#count++;
    const { reduced, lead } = this.#reduce(vector);
    if (lead === undefined) return reduced.taken;
    reduced.taken.set(position, this.#field.negate(this.#field.one));
    this.#pivots.set(lead, reduced);
    return undefined;
  }

  /** The multiple of each vector, by its position, in a combination that equals the target. */
  express(target: Vector): ReadonlyMap<number, F.Fraction> | undefined {
    const { reduced, lead } = this.#reduce(target);
    return lead === undefined ? reduced.taken : undefined;
  }

  #reduce(vector: Vector): { reduced: Reduced; lead?: string } {
    const field = this.#field;
    const reduced: Reduced = { entries: new Map(vector), taken: new Map() };
    while (reduced.entries.size > 0) {
      const lead = lastName(reduced.entries.keys());
      const pivot = this.#pivots.get(lead);
      if (!pivot) return { reduced, lead };
      const share = field.negate(
        field.divide(reduced.entries.get(lead) ?? field.zero, pivot.entries.get(lead) ?? field.one),
      );
      this.#addMultiple(reduced.entries, share, pivot.entries);
      this.#addMultiple(reduced.taken, share, pivot.taken);
      reduced.entries.delete(lead);
    }
    return { reduced };
  }

  #addMultiple<Key>(
    total: Map<Key, F.Fraction>,
    share: F.Fraction,
    entries: ReadonlyMap<Key, F.Fraction>,
  ): void {
    const field = this.#field;
    field.budget.tick(2 * entries.size);
    for (const [key, value] of entries) {
      const entry = field.add(total.get(key) ?? field.zero, field.multiply(share, value));
      if (field.isZero(entry)) total.delete(key);
      else total.set(key, entry);
    }
  }
}

export function overCommonDenominator(fractions: readonly F.Fraction[], budget: Budget) {
  const den = fractions.reduce((common, entry) => lcm(common, entry.den, budget), P.ONE);
  const numerators = fractions.map((entry) =>
    multiply(entry.num, divideExactly(den, entry.den, budget), budget),
  );
  return { numerators, den };
}

/** Constants, by position, for which a combination of the functions of these variables equals the goal. */
export function combinationFor(
  goal: F.Fraction,
  functions: readonly F.Fraction[],
  variables: readonly number[],
  ring: Ring,
) {
  const [target, ...columns] = overCommonDenominator([goal, ...functions], ring.budget).numerators;
  const span = new Span(ring.field);
  for (const column of columns) span.add(coordinates(column, variables));
  return span.express(coordinates(target, variables));
}

function lastName(names: Iterable<string>): string {
  let last = '';
  for (const name of names)
    if (name.length > last.length || (name.length === last.length && name > last)) last = name;
  return last;
}
