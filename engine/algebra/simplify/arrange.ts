/** The least complicated way to write a rational function: expanded, factored, collected, or partly each. */

import {
  type Context,
  type Expr,
  ExprMap,
  Flag,
  freeSymbols,
  integer,
  pow,
  product,
  reciprocal,
  some,
  sum,
  symbol,
  termsOf,
  ZERO,
} from '../../expr/index.ts';
import { factorPolynomial } from '../../poly/factor/factor.ts';
import type * as F from '../../poly/fraction.ts';
import { exponentOf } from '../../poly/monomial.ts';
import { product as multiplyAll } from '../../poly/multiply.ts';
import * as P from '../../poly/polynomial.ts';
import { power } from '../../poly/power.ts';
import type { Factor } from '../../poly/square-free.ts';
import { expand } from '../expand.ts';
import { factorInRing } from '../factor.ts';
import { lowestTerms } from '../normal.ts';
import { partialFractions } from '../partial-fractions.ts';
import { rationalize } from '../ring/relations.ts';
import { hasInfiniteKernel, kernelRing, type Ring } from '../ring/ring.ts';
import { complexity, simplest } from './complexity.ts';
import { combineExponentials } from './exponentials.ts';
import { takeFactors } from './rules.ts';

/** A product kept as its factors, since a number would at once be distributed over a lone sum. */
export type Factors = readonly Expr[];

/** Stands for the rest of a product, so that a number in front is not distributed while it is measured. */
const STAND_IN = symbol('');
const MOST_TERMS_OVER_NUMBERS = 4;
const MOST_PARTS = 4;
const MOST_ROOTS_CLEARED = 3;
const WORK_ON_FACTORING = 60_000;
/** A polynomial with more terms is collected in its commonest variable only. */
const MOST_TERMS_TRIED_FULLY = 10;

/** The best rational form of e in its kernels. It may be worse than e. */
export function arrange(e: Expr, context: Context): Expr {
  if (e.size === 1) return e;
  const ring = kernelRing([e], context);
  if (hasInfiniteKernel(ring)) return e;
  const f = lowestTerms(ring.toFraction(e), ring);
  if (ring.digits > 0) return ring.fromFraction(f);
  const roots = ring.relations.filter(({ variable }) => P.degree(f.den, variable) > 0);
  const everyRoot = ring.relations.map((relation) => ({ ...relation, isNumber: true }));
  const isClearable = roots.length > 0 && roots.length <= MOST_ROOTS_CLEARED && f.den.length < 12;
  const cleared = isClearable ? rationalize(f, everyRoot, ring.budget) : undefined;
  return simplest(writeFraction(f, ring, context), cleared && writeFraction(cleared, ring, context));
}

function writeFraction({ num, den }: F.Fraction, ring: Ring, context: Context): Expr {
  if (P.isZero(num)) return ZERO;
  const below = shortFactors(den, ring).map(reciprocal);
  const whole = combineExponentials(product([...shortFactors(num, ring), ...below]));
  if (den.length > 1 || num.length === 1) return whole;
  const divided = (top: Expr) =>
    combineExponentials(expand(product([top, ...below]), context, { shallow: true }));
  return simplest(divided(ring.fromPoly(num)), whole);
}

/** e multiplied out, with the coefficient of each product of calls arranged: (a + b)*sin(x) + c*cos(x). */
export function gatherByCalls(e: Expr, context: Context): Expr {
  const groups = new ExprMap<Expr[]>();
  for (const term of termsOf(expand(e, context, { shallow: true }))) {
    const { taken, rest } = takeFactors(term, (factor) => (factor.flags & Flag.call) !== 0);
    groups.set(product(taken), [...(groups.get(product(taken)) ?? []), rest]);
  }
  return sum(
    [...groups].map(([calls, terms]) => {
      const ring = kernelRing([calls, ...terms], context);
      const { num, den } = ring.toFraction(sum(terms));
      const gathered = product([
        calls,
        ...shortFactors(num, ring),
        ...shortFactors(den, ring).map(reciprocal),
      ]);
      return simplest(sum(terms.map((term) => product([calls, term]))), gathered);
    }),
  );
}

/** The sum of the partial fractions in a variable, each with its parts arranged. */
export function splitFraction(e: Expr, context: Context): Expr | undefined {
  if (e.flags & Flag.call || !some(e, (node) => node.kind === 'power')) return undefined;
  const variables = freeSymbols(e);
  const forms = (variables.length > 4 ? [] : variables).flatMap((x) => {
    const found = partialFractions(e, x, context);
    if (!found || found.parts.length === 0) return [];
    const terms = found.parts.map(({ numerator, factor, power: count }) =>
      product([arrange(numerator, context), pow(factor, integer(-count))]),
    );
    return [sum([found.polynomial, ...terms])];
  });
  return simplest(e, ...forms);
}

export function bestFactors(first: Factors, ...others: readonly (Factors | undefined)[]): Factors {
  const measure = (factors: Factors) => complexity(product([...factors, STAND_IN]));
  let [best, least] = [first, measure(first)];
  for (const other of others) if (other && measure(other) < least) [best, least] = [other, measure(other)];
  return best;
}

/** f as a short product. `write` gives the form of each part that is not factored further. */
export function shortFactors(
  f: P.Poly,
  ring: Ring,
  write = (part: P.Poly) => collected(part, ring),
): Factors {
  if (f.length < 2) return [ring.fromPoly(f)];
  const [monomial, coefficient] = [P.monomialContent(f), P.integerContent(f)];
  const outside = ring.fromPoly([{ monomial, coefficient }]);
  const inside = P.divideByInteger(P.shift(f, monomial, -1), coefficient);
  const factors = irreducibleFactors(inside, ring);
  if (!factors || (factors.length === 1 && factors[0].multiplicity === 1)) return [outside, write(inside)];
  const whole = [inside.length > MOST_TERMS_TRIED_FULLY ? ring.fromPoly(inside) : write(inside)];
  const grouped = [...new Set(factors.map(({ multiplicity }) => multiplicity))].flatMap((count) => {
    const parts = factors.filter(({ multiplicity }) => multiplicity === count).map(({ factor }) => factor);
    const apart = parts.map((part) => pow(write(part), integer(count)));
    if (parts.length === 1 || (parts.length === factors.length && count === 1)) return apart;
    return bestFactors(apart, [pow(write(multiplyAll(parts, ring.budget)), integer(count))]);
  });
  return [outside, ...bestFactors(grouped, whole, withOneApart(factors, ring, write))];
}

/** (x + 2)*(x^3 - 1), where the factors of a binomial are better left together. */
function withOneApart(
  factors: readonly Factor[],
  ring: Ring,
  write: (part: P.Poly) => Expr,
): Factors | undefined {
  if (factors.length < 3 || factors.length > 5) return undefined;
  const raised = ({ factor, multiplicity }: Factor) => power(factor, multiplicity, ring.budget);
  const [first, ...others] = factors.flatMap((kept) => {
    const rest = multiplyAll(factors.filter((entry) => entry !== kept).map(raised), ring.budget);
    return rest.length > 3 ? [] : [[pow(write(kept.factor), integer(kept.multiplicity)), write(rest)]];
  });
  return first && bestFactors(first, ...others);
}

/** The factors of a primitive polynomial, whose product is exactly f. Undefined if they take too long. */
function irreducibleFactors(f: P.Poly, ring: Ring): readonly Factor[] | undefined {
  const degrees = P.degrees(f);
  const isRoot = (v: number) => ring.relations.some(({ variable }) => variable === v);
  const isIrreducible = f.some((term) =>
    P.variablesOf([term]).some((v) => degrees[v] === 1 && !isRoot(v) && isAlone(f, v, term)),
  );
  if (isIrreducible) return undefined;
  const found = ring.budget.attempt({ fraction: 0.5, work: WORK_ON_FACTORING }, () =>
    f.length <= MOST_TERMS_OVER_NUMBERS && ring.relations.length === 1
      ? factorInRing(f, ring)
      : factorPolynomial(f, ring.budget),
  );
  return found?.content === 1n && found.factors.every(({ multiplicity }) => multiplicity > 0)
    ? found.factors
    : undefined;
}

/** With no monomial content, a polynomial is irreducible if a variable appears only in one term, to the first power. */
function isAlone(f: P.Poly, variable: number, term: P.Term): boolean {
  return f.every((other) => other === term || exponentOf(other.monomial, variable) === 0);
}

/** f expanded, or collected by the powers of one variable with each coefficient shortened. */
export function collected(f: P.Poly, ring: Ring): Expr {
  const expanded = ring.fromPoly(f);
  if (f.length < 3) return expanded;
  ring.budget.tick(5 * f.length);
  const sharing = (v: number) =>
    f.filter((term) => exponentOf(term.monomial, v) > 0).length + 1 - degreesIn(f, v);
  const isNumber = P.variablesOf(f).every((v) =>
    ring.relations.some((root) => root.variable === v && root.isNumber),
  );
  const ranked = isNumber ? [] : P.variablesOf(f).filter((v) => sharing(v) > 1);
  ranked.sort((a, b) => sharing(b) - sharing(a));
  // Where a variable has a single power, its coefficient is the likeliest to factor.
  const pure = ranked.find((v) => degreesIn(f, v) === 1);
  const tried = new Set([
    ...ranked.slice(0, f.length > MOST_TERMS_TRIED_FULLY ? 1 : 2),
    ...(pure !== undefined && f.length < 3 * MOST_TERMS_TRIED_FULLY ? [pure] : []),
  ]);
  const forms = [...tried].map((v) =>
    sum(
      [...P.coefficientsByPower(f, v)].map(([exponent, coefficient]) => {
        const kernel = ring.fromPoly(exponent > 0 ? P.variable(v, exponent) : P.ONE);
        const short = product([kernel, ...shortFactors(coefficient, ring)]);
        return exponent > 0 ? short : simplest(ring.fromPoly(coefficient), short);
      }),
    ),
  );
  return simplest(
    expanded,
    ...forms,
    ...(isNumber || f.length < 4 || f.length > 3 * MOST_TERMS_TRIED_FULLY ? [] : inSeparateParts(f, ring)),
  );
}

/** Sums of separately factored parts that share no variable, with the constant term in none of them or in one. */
function inSeparateParts(f: P.Poly, ring: Ring): Expr[] {
  let parts: P.Term[][] = [];
  const constant = f.filter((term) => term.monomial.length === 0);
  for (const term of f.slice(0, f.length - constant.length)) {
    const variables = P.variablesOf([term]);
    const touches = (part: P.Poly) => P.variablesOf(part).some((v) => variables.includes(v));
    parts = [[...parts.filter(touches).flat(), term], ...parts.filter((part) => !touches(part))];
  }
  if (parts.length + constant.length < 2 || parts.length > MOST_PARTS) return [];
  const write = (terms: P.Poly) => {
    const part = P.fromTerms(terms);
    // A power taken out of x^2 + 2*x + 5 would only hide its coefficients.
    if (P.variablesOf(part).length === 1 && P.monomialContent(part).length > 0) return ring.fromPoly(part);
    return simplest(ring.fromPoly(part), product(shortFactors(part, ring)));
  };
  const written = parts.map(write);
  const hosts = parts.length > 1 && constant.length > 0 ? parts : [];
  const hosted = hosts.map((part, k) => sum(written.with(k, write([...part, ...constant]))));
  return [sum([...written, ring.fromPoly(constant)]), ...hosted];
}

/** How many different positive powers of the variable appear. */
function degreesIn(f: P.Poly, variable: number): number {
  return new Set(f.map((term) => exponentOf(term.monomial, variable)).filter((exponent) => exponent > 0))
    .size;
}
