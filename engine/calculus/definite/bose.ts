/**
 * Integrals of Bose and Fermi: a rational function of exp(-c*x), times a power of x or a wave, over (0, Inf).
 * The rational function is a geometric series, and the integrals of its terms add up to values of zeta.
 */

import { expand, factorList, normal, polynomialCoefficients } from '../../algebra/index.ts';
import { HYPERBOLIC } from '../../algebra/simplify/families.ts';
import { toExponentials } from '../../algebra/simplify/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  type Context,
  contains,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  Flag,
  INFINITY,
  integer,
  isCall,
  isConstant,
  isOne,
  looksNegative,
  mul,
  neg,
  ONE,
  pow,
  product,
  reciprocal,
  splitFactors,
  square,
  sub,
  substitute,
  sum,
  symbol,
  TWO,
  termsOf,
  ZERO,
} from '../../expr/index.ts';
import { differentiateTimes, exp, gamma } from '../../functions/index.ts';
import { hurwitzZeta, polylog, psi, zeta } from '../../functions/special/index.ts';
import { sumOfAll } from '../integrate/problem.ts';
import {
  callsIn,
  commonUnit,
  isCallOf,
  partitionFactors,
  replaceNodes,
  slopeOf,
  zeroOf,
} from '../integrate/shapes.ts';
import { vanishes } from '../series/constants.ts';
import { definiteSum } from '../sum/index.ts';
import { withPolygammaValues } from '../sum/polygamma.ts';
import { checkValue } from './check.ts';
import { continuedTo } from './mellin/mellin.ts';
import { asMellinTerm, summands } from './mellin/term.ts';
import { isHalfLine, type Problem, realSign, signFor } from './problem.ts';

const T = symbol('@t');
const K = symbol('@k');
const SHIFT = symbol('@shift');
const LONGEST_CYCLE = 12;

/** numerator/(1 - ratio*t^cycle)^power, with the numerator by its terms. */
interface Geometric {
  readonly terms: readonly { readonly coefficient: Expr; readonly exponent: number }[];
  readonly ratio: Expr;
  readonly cycle: number;
  readonly power: number;
}

export function byGeometricSeries(problem: Problem): Expr | undefined {
  const { x, context } = problem;
  if (!isHalfLine(problem)) return undefined;
  const f = toExponentials(problem.f, [HYPERBOLIC]);
  const isDivisor = (part: Expr) =>
    looksNegative(exponentOf(part)) && callsIn(baseOf(part), x, ['exp']).length > 0;
  const [divisor, rest] = partitionFactors(f, isDivisor);
  const slopes = callsIn(divisor, x, ['exp']).map(({ args }) => slopeOf(args[0], x));
  const unit = slopes.every((slope) => slope !== undefined) ? commonUnit(slopes) : undefined;
  if (!unit || unit.flags & Flag.imaginary) return undefined;
  const rate = mul(integer(signFor(unit, context)), unit);
  const inT = replaceNodes(divisor, (node) => {
    const line = isCall(node, 'exp') ? asLinear(node.args[0], x) : undefined;
    return line && mul(exp(line.intercept), pow(T, neg(div(line.slope, rate))));
  });
  const series = dependsOn(inT, x) ? undefined : asGeometric(inT, context);
  const total =
    series && sumOfAll(summands({ ...problem, f: rest }), (part) => summedTerms(part, series, rate, problem));
  const value = total && continuedTo(total, SHIFT, context);
  const tidy = value && withPolygammaValues(value, context);
  return tidy && checkValue(tidy, problem, context) === 'agree' ? tidy : undefined;
}

function asGeometric(e: Expr, context: Context): Geometric | undefined {
  const below = factorList(e, context).factors.filter(
    ({ factor, multiplicity }) => multiplicity < 0 && dependsOn(factor, T) && factor.kind === 'sum',
  );
  if (below.length === 0) return undefined;
  const power = Math.max(...below.map(({ multiplicity }) => -multiplicity));
  const root = below.length === 1 ? zeroOf(below[0].factor, T) : undefined;
  const ratio = root && !isOne(square(root)) ? reciprocal(root) : ONE;
  for (let cycle = 1; cycle <= LONGEST_CYCLE; cycle++) {
    const above = expand(
      normal(mul(e, pow(sub(ONE, mul(ratio, pow(T, integer(cycle)))), integer(power))), context),
      context,
    );
    const terms = termsOf(above).map((term) => {
      const { constant, dependent } = splitFactors(term, T);
      const exponent = isOne(dependent)
        ? 0
        : equal(baseOf(dependent), T)
          ? asSmallInteger(exponentOf(dependent))
          : undefined;
      return { coefficient: constant, exponent: exponent ?? NaN };
    });
    if (terms.every(({ exponent }) => !Number.isNaN(exponent))) return { terms, ratio, cycle, power };
  }
  return undefined;
}

function summedTerms(part: Expr, series: Geometric, rate: Expr, problem: Problem): Expr | undefined {
  const { x, context } = problem;
  const [growth, others] = partitionFactors(part, (factor) => isCall(factor, 'exp') && dependsOn(factor, x));
  const line = asLinear(isCall(growth, 'exp') ? growth.args[0] : ZERO, x);
  const [wave, plain] = partitionFactors(
    others,
    (factor) => isCallOf(factor, ['sin', 'cos']) && dependsOn(factor, x),
  );
  const term = asMellinTerm(plain, problem);
  if (!line || !term || term.kernels.length > 0) return undefined;
  const step = mul(rate, integer(series.cycle));
  const starts = series.terms.map(({ exponent }) =>
    expand(div(sub(mul(rate, integer(exponent)), line.slope), step), context),
  );
  if (starts.some((start) => realSign(start, context) <= 0)) return undefined;
  if (!isConstant(term.s) && realSign(sub(term.s, integer(poleAtZero(series, context))), context) <= 0)
    return undefined;
  const count = (k: Expr) =>
    product(Array.from({ length: series.power - 1 }, (_, j) => div(add(k, integer(j + 1)), integer(j + 1))));
  const scale = mul(term.constant, exp(line.intercept));
  const weighted = (each: (start: Expr) => Expr) =>
    sum(series.terms.map(({ coefficient }, j) => mul(coefficient, each(starts[j]))));
  if (isOne(wave) && isOne(series.ratio)) {
    const s = add(term.s, SHIFT);
    const zetas = weighted((start) =>
      sum(
        (polynomialCoefficients(count(sub(K, start)), K, context) ?? []).map((c, j) =>
          mul(c, hurwitz(sub(term.s, integer(j)), start, term.logs > 0)),
        ),
      ),
    );
    return differentiateTimes(mul(scale, gamma(s), pow(step, neg(s)), zetas), SHIFT, term.logs, context);
  }
  if (isOne(wave) && series.power === 1 && term.logs === 0 && starts.every(isOne))
    return mul(
      scale,
      gamma(term.s),
      pow(step, neg(term.s)),
      weighted(() => div(polylog(term.s, series.ratio), series.ratio)),
    );
  const laplace = term.logs === 0 ? laplaceOf(term.s, wave, problem) : undefined;
  if (!laplace) return undefined;
  const summand = mul(
    count(K),
    pow(series.ratio, K),
    weighted((start) => laplace(mul(step, add(K, start)))),
  );
  const value = definiteSum({ term: summand, k: K, from: ZERO, to: INFINITY }, context);
  return contains(value, K) ? undefined : mul(scale, value);
}

/** The order of the pole of the rational function at t = 1, which is x = 0. */
function poleAtZero({ terms, ratio, power }: Geometric, context: Context): number {
  const vanishesTo = (order: number) =>
    vanishes(
      sum(terms.map(({ coefficient, exponent }) => mul(coefficient, integer(exponent ** order)))),
      context,
    );
  let cancelled = 0;
  while (cancelled < power && vanishesTo(cancelled)) cancelled++;
  return isOne(ratio) ? power - cancelled : 0;
}

/** The sum of (k + start)^-(s + SHIFT). Unless it is to be differentiated, it need be right only at SHIFT = 0. */
function hurwitz(s: Expr, start: Expr, isDifferentiated: boolean): Expr {
  const moved = add(s, SHIFT);
  if (start.kind === 'rational' && start.den <= 2n && (isDifferentiated || !isOne(s))) {
    const passed = Array.from({ length: Number((start.num - 1n) / start.den) }, (_, j) =>
      pow(sub(start, integer(j + 1)), neg(moved)),
    );
    return sub(mul(start.den === 1n ? ONE : sub(pow(TWO, moved), ONE), zeta(moved)), sum(passed));
  }
  const n = isDifferentiated ? undefined : asSmallInteger(s);
  if (n === undefined || n < 1) return hurwitzZeta(moved, start);
  return n === 1
    ? sub(reciprocal(SHIFT), psi(start))
    : div(mul(integer((-1) ** n), psi(integer(n - 1), start)), gamma(s));
}

/** The integral of x^(s - 1)*wave*exp(-p*x), as a function of p. */
function laplaceOf(s: Expr, wave: Expr, { x, context }: Problem): ((p: Expr) => Expr) | undefined {
  if (isOne(wave)) return (p) => mul(gamma(s), pow(p, neg(s)));
  const [frequency, n] = [wave.kind === 'call' ? slopeOf(wave.args[0], x) : undefined, asSmallInteger(s)];
  if (!frequency || n === undefined || n < 1) return undefined;
  const first = div(isCall(wave, 'sin') ? frequency : T, add(square(T), square(frequency)));
  const transform = mul(integer((-1) ** (n - 1)), differentiateTimes(first, T, n - 1, context));
  return (p) => substitute(transform, T, p);
}
