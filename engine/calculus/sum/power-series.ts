/**
 * Infinite hypergeometric sums, by a table of known power series. A term need not match an entry: it is enough
 * that it differs from a combination of entries by something that telescopes, which Gosper's algorithm finds.
 */

import { normal, numeratorDenominator } from '../../algebra/index.ts';
import {
  add,
  type Context,
  div,
  EULER_GAMMA,
  type Expr,
  equal,
  HALF,
  integer,
  isConstant,
  isNumber,
  isOne,
  isWholeNumber,
  isZero,
  looksNegative,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  product,
  rational,
  reciprocal,
  type SymbolExpr,
  sqrt,
  square,
  sub,
  substitute,
  sum,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import { asin, cosh, erf, exp, factorial, gamma, list, log, sinh } from '../../functions/index.ts';
import {
  besseli,
  besselj,
  ei,
  ellipticE,
  ellipticK,
  erfi,
  expint,
  hypergeom,
  nchoosek,
  pochhammer,
  sinhint,
  zeta,
} from '../../functions/special/index.ts';
import { isFiniteValue, knownSign } from '../series/constants.ts';
import { classicalValue } from './classical.ts';
import { anyRoot, valueAt } from './closed-form.ts';
import { coefficientsIn, gosperForm, monicFactors, telescope } from './gosper.ts';
import { rootsOf } from './rational.ts';
import {
  asHypergeometric,
  type Hypergeometric,
  haveSameRisings,
  risingProduct,
  shapeRatio,
  shifted,
  termRatio,
} from './term.ts';

/** The sum of term*z^k from k = 0. Either root of z serves where one is asked for. */
interface Entry {
  readonly term: Expr;
  readonly value: (z: Expr) => Expr | undefined;
}

const inRoot = (formula: (root: Expr) => Expr) => (z: Expr) => formula(anyRoot(z, 2));
const onlyAt = (point: Expr, value: Expr) => (z: Expr) => (equal(z, point) ? value : undefined);

/** The integral of exp(-z*t^2) from 0 to 1. */
function errorRatio(z: Expr): Expr {
  const root = anyRoot(looksNegative(z) ? neg(z) : z, 2);
  return div(mul(sqrt(PI), (looksNegative(z) ? erfi : erf)(root)), mul(TWO, root));
}

/** The integral of (exp(t) - 1)/t from 0 to z. */
function entireExponentialIntegral(z: Expr): Expr {
  const isPositiveNumber = isNumber(z) && !looksNegative(z);
  return sub(isPositiveNumber ? sub(ei(z), log(z)) : neg(add(expint(neg(z)), log(neg(z)))), EULER_GAMMA);
}

/** DLMF 4.6, 4.19, 4.24, 6.6, 7.6, 19.5; Lehmer, Interesting series involving the central binomial coefficient. */
function fixedEntries(k: SymbolExpr): Entry[] {
  const [next, odd] = [add(k, ONE), add(mul(TWO, k), ONE)];
  const central = nchoosek(mul(TWO, k), k);
  const overCentral = (power: number) => reciprocal(mul(pow(next, integer(power)), shifted(central, k, 1)));
  const over = (...factors: Expr[]) => reciprocal(product(factors));
  const halfArcsine = (root: Expr) => asin(mul(HALF, root));
  const gap = (z: Expr) => sqrt(sub(ONE, mul(integer(4), z)));
  return [
    { term: over(factorial(k)), value: exp },
    { term: over(factorial(k), odd), value: (z) => errorRatio(neg(z)) },
    {
      term: div(factorial(k), factorial(odd)),
      value: (z) => mul(exp(div(z, integer(4))), errorRatio(div(z, integer(4)))),
    },
    { term: over(factorial(next), next), value: (z) => div(entireExponentialIntegral(z), z) },
    { term: over(factorial(mul(TWO, k))), value: inRoot(cosh) },
    { term: over(factorial(odd)), value: inRoot((r) => div(sinh(r), r)) },
    { term: over(factorial(odd), odd), value: inRoot((r) => div(sinhint(r), r)) },
    { term: central, value: (z) => reciprocal(gap(z)) },
    { term: div(central, next), value: (z) => div(sub(ONE, gap(z)), mul(TWO, z)) },
    { term: div(central, odd), value: inRoot((r) => div(asin(mul(TWO, r)), mul(TWO, r))) },
    {
      term: div(shifted(central, k, 1), next),
      value: (z) => div(mul(TWO, log(div(TWO, add(ONE, gap(z))))), z),
    },
    {
      term: overCentral(1),
      value: inRoot((r) => div(mul(TWO, halfArcsine(r)), mul(r, sqrt(sub(integer(4), square(r)))))),
    },
    { term: overCentral(2), value: inRoot((r) => mul(TWO, square(div(halfArcsine(r), r)))) },
    { term: overCentral(3), value: onlyAt(MINUS_ONE, mul(rational(2, 5), zeta(integer(3)))) },
    { term: overCentral(4), value: onlyAt(ONE, mul(rational(17, 36), zeta(integer(4)))) },
    { term: square(central), value: (z) => div(mul(TWO, ellipticK(mul(integer(16), z))), PI) },
    {
      term: div(square(central), sub(ONE, mul(TWO, k))),
      value: (z) => div(mul(TWO, ellipticE(mul(integer(16), z))), PI),
    },
  ];
}

/** The binomial series, and those of the Bessel functions, with the parameter that the term suggests. */
function entriesFor({ risings }: Hypergeometric, k: SymbolExpr): Entry[] {
  const { start, power } = risings.find((rising) => !isOne(rising.start)) ?? { start: ONE, power: -1 };
  const rising = div(gamma(add(start, k)), gamma(start));
  if (power > 0) {
    const binomial = (a: Expr) => ({
      term: div(pochhammer(a, k), factorial(k)),
      value: (z: Expr) => pow(sub(ONE, z), neg(a)),
    });
    return [...fixedEntries(k), binomial(sub(start, ONE)), binomial(start)];
  }
  const bessel = (shift: Expr) => ({
    term: reciprocal(mul(factorial(k), substitute(rising, k, add(k, shift)))),
    value: (z: Expr) => {
      const [order, root] = [add(start, shift, MINUS_ONE), anyRoot(looksNegative(z) ? neg(z) : z, 2)];
      return mul(
        gamma(start),
        pow(root, neg(order)),
        (looksNegative(z) ? besselj : besseli)(order, mul(TWO, root)),
      );
    },
  });
  return [...fixedEntries(k), bessel(ZERO), bessel(ONE)];
}

/** The sum from k = 0 of a convergent term. `isOnRim` says that its terms fall off only like a power of k. */
export function sumByTable(
  term: Hypergeometric,
  k: SymbolExpr,
  isOnRim: boolean,
  context: Context,
): Expr | undefined {
  const matches = entriesFor(term, k).flatMap((entry) => {
    const own = asHypergeometric(entry.term, k);
    if (!own || !haveSameRisings(own, term)) return [];
    const value = entry.value(div(term.base, own.base));
    return value && isFiniteValue(value) ? [{ multiplier: mul(own.constant, own.rational), value }] : [];
  });
  const multipliers = [...matches.map(({ multiplier }) => multiplier), term.rational];
  const found = telescope(shapeRatio(term, k), multipliers, k, context);
  if (!found) return undefined;
  const known = sum(matches.map(({ value }, j) => mul(found.weights[j], value)));
  const far = isOnRim ? valueFarOut(term, found.certificate, k, context) : ZERO;
  return far && mul(term.constant, sub(far, add(valueAt(found.certificate, k, ZERO, context), known)));
}

/** The limit of certificate*shape. It is 0 for generic parameters, unless the power of k is exactly 0. */
function valueFarOut(
  term: Hypergeometric,
  certificate: Expr,
  k: SymbolExpr,
  context: Context,
): Expr | undefined {
  if (isZero(certificate)) return ZERO;
  const power = growthExponent({ ...term, rational: certificate }, k, context);
  if (!isConstant(power) || knownSign(power, context) === -1) return ZERO;
  if (!isZero(power) || !isOne(term.base)) return undefined;
  const gammas = term.risings.map(({ start, power }) => pow(gamma(start), integer(-power)));
  return product([monicFactors(certificate, k, context).constant, ...gammas]);
}

/** The p with term ~ constant*base^k*k^p, when as many rising factorials stand above as below. */
export function growthExponent(term: Hypergeometric, k: SymbolExpr, context: Context): Expr {
  const { numerator, denominator } = numeratorDenominator(term.rational, context);
  const degree =
    coefficientsIn(numerator, k, context).length - coefficientsIn(denominator, k, context).length;
  return add(integer(degree), ...term.risings.map(({ start, power }) => mul(integer(power), start)));
}

/** The sum from k = 0 as values of hypergeom: a polynomial factor is written in falling powers of k. */
export function sumAsHypergeom(term: Hypergeometric, k: SymbolExpr, context: Context): Expr | undefined {
  const { constant: z, above, below, polynomial } = gosperForm(termRatio(term, k), k, context);
  const [upper, lower] = [above, below].map((factors) => rootsOf(factors, k, context));
  const [a, b] = [[MINUS_ONE, ...upper].map(neg), lower.map(neg)];
  const one = b.findIndex(isOne);
  const [tops, bottoms] = one < 0 ? [a, b] : [a.slice(1), b.toSpliced(one, 1)];
  const first = mul(term.constant, substitute(normal(div(term.rational, polynomial), context), k, ZERO));
  if (isZero(first)) {
    // The series starts later, so its first term is taken out.
    const rational = normal(mul(shifted(term.rational, k, 1), shapeRatio(term, k)), context);
    const rest = sumAsHypergeom({ ...term, rational }, k, context);
    return rest && add(mul(term.constant, valueAt(term.rational, k, ZERO, context)), rest);
  }
  if (b.some((e) => isWholeNumber(e) && e.num <= 0n)) return undefined;
  const pieces: Expr[] = [];
  for (let [j, p] = [0, polynomial]; !isZero(p); j++) {
    const [raisedTops, raisedBottoms] = [tops, bottoms].map((side) => side.map((e) => add(e, integer(j))));
    const [top, bottom] = [tops, bottoms].map((side) => product(side.map((e) => risingProduct(e, j))));
    const weight = div(
      mul(substitute(p, k, ZERO), top, pow(z, integer(j))),
      mul(bottom, factorial(integer(j))),
    );
    const value =
      classicalValue(raisedTops, raisedBottoms, z) ??
      hypergeom(list(...raisedTops), list(...raisedBottoms), z);
    if (!isZero(weight)) pieces.push(mul(weight, value));
    p = normal(sub(shifted(p, k, 1), p), context);
  }
  return mul(first, sum(pieces));
}
