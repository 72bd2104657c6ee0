/**
 * Sums of rational functions. Partial fractions whose denominators are shifts of each other are moved to one
 * place, which telescopes (Abramov's reduction); what is left there sums to harmonic numbers and psi.
 */

import { expand, factorList, fromCoefficients, normal, partialFractions } from '../../algebra/index.ts';
import { polynomialRoots } from '../../algebra/roots/index.ts';
import {
  add,
  asLinear,
  baseOf,
  type Context,
  children,
  dependsOn,
  div,
  type Expr,
  findAll,
  freeSymbols,
  integer,
  isCall,
  isConstant,
  isNumber,
  isWholeNumber,
  isZero,
  looksNegative,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  pow,
  product,
  quietly,
  type RationalExpr,
  type SymbolExpr,
  sub,
  substitute,
  sum,
  ZERO,
} from '../../expr/index.ts';
import { differentiate, factorial } from '../../functions/index.ts';
import { bernoulli, harmonic, psi } from '../../functions/special/index.ts';
import { MathError } from '../../number/errors.ts';
import { isRationalOfSmallDegree } from '../limit/index.ts';
import { isFiniteValue } from '../series/constants.ts';
import { coefficientsIn, shiftBetween } from './gosper.ts';
import { shifted } from './term.ts';

/** coefficient/(k - root)^power. */
export interface Pole {
  readonly coefficient: Expr;
  readonly root: Expr;
  readonly power: number;
}

/** The antidifference of a polynomial that is 0 at k = 0, by Faulhaber's formula. */
function polynomialAntidifference(e: Expr, k: SymbolExpr, context: Context): Expr {
  const pieces = coefficientsIn(e, k, context).map((c, degree) => {
    const n = integer(degree + 1);
    return isZero(c) ? ZERO : mul(c, div(sub(bernoulli(n, k), bernoulli(n, ZERO)), n));
  });
  return expand(sum(pieces), context, { shallow: true });
}

/** The roots of monic irreducible factors. Those with no simple closed form are root(p, z, k). */
export function rootsOf(factors: readonly Expr[], k: SymbolExpr, context: Context): Expr[] {
  return factors.flatMap((factor) => {
    const line = asLinear(factor, k);
    if (line) return [normal(neg(div(line.intercept, line.slope)), context)];
    const roots = polynomialRoots(factor, k, context, { maxDegree: 2 });
    if (!roots) throw new MathError('The roots of a factor were not found.');
    return roots.map(({ value }) => expand(value, context, { shallow: true }));
  });
}

/** The partial fractions of e over the complex numbers. */
export function polesOf(
  e: Expr,
  k: SymbolExpr,
  context: Context,
): { polynomial: Expr; poles: Pole[] } | undefined {
  const fractions = partialFractions(e, k, context);
  if (!fractions) return undefined;
  const poles: Pole[] = [];
  for (const { numerator, factor, factorCoefficients, power } of fractions.parts) {
    const roots = rootsOf([factor], k, context);
    for (const root of roots) {
      const cofactor = roots.filter((other) => other !== root).map((other) => sub(k, other));
      let regular = div(
        numerator,
        pow(product([...factorCoefficients.slice(-1), ...cofactor]), integer(power)),
      );
      for (let j = 0; j < power && !isZero(regular); j++) {
        poles.push({ coefficient: normal(substitute(regular, k, root), context), root, power: power - j });
        regular = div(differentiate(regular, k, quietly(context)), integer(j + 1));
      }
    }
  }
  return { polynomial: fractions.polynomial, poles };
}

/** e(k) + e(k + 1) + ... + e(k + count - 1), whose difference is e(k + count) - e(k), for either sign. */
export function run(e: Expr, k: SymbolExpr, count: number): Expr {
  const terms = Array.from({ length: Math.abs(count) }, (_, j) => shifted(e, k, count > 0 ? j : -1 - j));
  return count > 0 ? sum(terms) : neg(sum(terms));
}

/** `end` is the last value of k, if there is one: psi is turned round for a pole that lies beyond it. */
export function rationalAntidifference(
  e: Expr,
  k: SymbolExpr,
  context: Context,
  end?: Expr,
): Expr | undefined {
  const fractions = partialFractions(e, k, context);
  if (!fractions) return undefined;
  const monics = fractions.parts.map(({ factorCoefficients: c }) =>
    fromCoefficients(
      c.map((each) => div(each, c[c.length - 1])),
      k,
    ),
  );
  const telescoped: Expr[] = [polynomialAntidifference(fractions.polynomial, k, context)];
  const moved = fractions.parts.map(({ term }, j) => {
    const h = Math.max(...monics.map((other) => shiftBetween(monics[j], other, k, context) ?? 0));
    const lowest = shifted(term, k, -h);
    telescoped.push(run(lowest, k, h));
    return lowest;
  });
  const left = polesOf(sum(moved), k, context);
  const summed = ({ coefficient, root, power }: Pole) => {
    const isBeyond = end !== undefined && !isConstant(end) && freeSymbols(end).some((n) => isAhead(root, n));
    const u = isBeyond ? add(sub(root, k), ONE) : sub(k, root);
    if (power === 1) return mul(coefficient, harmonic(sub(u, ONE)));
    const sign = isBeyond || power % 2 ? ONE : MINUS_ONE;
    return div(mul(sign, coefficient, psi(integer(power - 1), u)), factorial(integer(power - 1)));
  };
  return left && sum([...telescoped, ...left.poles.map(summed)]);
}

function isAhead(root: Expr, n: SymbolExpr): boolean {
  const slope = asLinear(root, n)?.slope;
  return slope?.kind === 'rational' && slope.num > 0n;
}

/** The whole numbers at which a rational factor of e divides by zero. */
export function wholePoles(e: Expr, k: SymbolExpr, context: Context): RationalExpr[] {
  const divisors = findAll(
    e,
    (node) => node.kind === 'power' && isNumber(node.exponent) && looksNegative(node.exponent),
  );
  const logarithms = findAll(e, (node) => isCall(node, 'log')).flatMap(children);
  const zeros = [...divisors.map(baseOf), ...logarithms].map((u) =>
    isCall(u, 'log') ? sub(u.args[0], ONE) : u,
  );
  return zeros
    .filter((u) => dependsOn(u, k) && isRationalOfSmallDegree(u, k))
    .flatMap((u) => factorList(u, context).factors)
    .flatMap(({ factor }) => {
      const line = dependsOn(factor, k) ? asLinear(factor, k) : undefined;
      const root = line && neg(div(line.intercept, line.slope));
      return root && isWholeNumber(root) && !isFiniteValue(substitute(e, k, root)) ? [root] : [];
    });
}
