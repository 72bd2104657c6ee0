/**
 * The last resort. A power of x times a hypergeometric series in c*x^n is integrated term by term, which adds
 * one parameter above and one below. Binomial powers and Bessel functions are such series.
 */

import { normal } from '../../../algebra/index.ts';
import {
  add,
  asSmallInteger,
  baseOf,
  type Context,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  factorsOf,
  HALF,
  integer,
  isCall,
  isOne,
  isPositive,
  isWholeNumber,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  pow,
  product,
  type SymbolExpr,
  splitFactors,
  splitTerms,
  square,
  sub,
  sum,
  TWO,
  termsOf,
  ZERO,
} from '../../../expr/index.ts';
import { gamma, itemsOf, list } from '../../../functions/index.ts';
import { hypergeom } from '../../../functions/special/index.ts';
import { coefficientsOfDegree, factored, multipliedOut, shortened, simplePoles } from '../forms.ts';
import { byRule, type Problem, rewriting } from '../problem.ts';
import { distribute, isCallOf, partitionFactors, replaceNodes, slopeOf, splitRational } from '../shapes.ts';
import { shifted } from '../substitution.ts';

/** scale*x^power*hypergeom(upper, lower, z), where the scale is constant between jumps. */
interface Series {
  readonly scale: Expr;
  readonly power: Expr;
  readonly upper: readonly Expr[];
  readonly lower: readonly Expr[];
  readonly z: Expr;
}

export function termwiseSeries(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const [monomial, rest] = partitionFactors(
    f,
    (factor) => equal(baseOf(factor), x) && !dependsOn(exponentOf(factor), x),
  );
  const series = asSeries(rest, x, context);
  const step = series && splitFactors(series.z, x).dependent;
  if (!series || !step || !equal(baseOf(step), x) || dependsOn(exponentOf(step), x)) return undefined;
  const raised = add(isOne(monomial) ? ZERO : exponentOf(monomial), series.power, ONE);
  const start = shortened(div(raised, exponentOf(step)), context);
  if ((asSmallInteger(start) ?? 1) <= 0) return undefined;
  const sumOfSeries = hypergeom(
    list(...series.upper, start),
    list(...series.lower, add(start, ONE)),
    series.z,
  );
  return byRule(problem, 'int.hypergeometric', () =>
    div(mul(series.scale, pow(x, raised), sumOfSeries), raised),
  );
}

function asSeries(e: Expr, x: SymbolExpr, context: Context): Series | undefined {
  if (isCall(e, 'hypergeom')) {
    const [upper, lower, z] = e.args;
    return dependsOn(list(upper, lower), x)
      ? undefined
      : { scale: ONE, power: ZERO, upper: itemsOf(upper), lower: itemsOf(lower), z };
  }
  return binomialSeries(e, x, context) ?? besselSeries(e, x);
}

/** (a*x^j + b*x^k)^p is x^(j*p) times the binomial series in b*x^(k - j)/a. */
function binomialSeries(e: Expr, x: SymbolExpr, context: Context): Series | undefined {
  if (e.kind !== 'power' || dependsOn(e.exponent, x)) return undefined;
  const { constant, dependent } = splitTerms(multipliedOut(e.base, context), x);
  const terms = isZero(constant) ? termsOf(dependent).toReversed() : [constant, dependent];
  const { constant: size, dependent: lead } = splitFactors(terms[0], x);
  if (terms.length !== 2 || !(isOne(lead) || equal(baseOf(lead), x))) return undefined;
  const ratio = factored(neg(div(terms[1], terms[0])), context);
  const z = replaceNodes(ratio, (node) =>
    equal(baseOf(node), x) ? pow(x, normal(exponentOf(node), context)) : undefined,
  );
  const power = isOne(lead) ? ZERO : mul(exponentOf(lead), e.exponent);
  const isPlain = isWholeNumber(e.exponent) || (isOne(lead) && isPositive(size, context.assumptions));
  const scale = isPlain ? pow(size, e.exponent) : div(e, mul(pow(x, power), pow(sub(ONE, z), e.exponent)));
  return { scale, power, upper: [neg(e.exponent)], lower: [], z };
}

/** One Bessel function of the first kind, or the product of two with the same argument (DLMF 10.8.3). */
function besselSeries(e: Expr, x: SymbolExpr): Series | undefined {
  const calls = equal(exponentOf(e), TWO) ? [baseOf(e), baseOf(e)] : factorsOf(e);
  if (calls.length > 2 || !calls.every((each) => isCallOf(each, ['besselj', 'besseli']))) return undefined;
  const [first] = calls;
  const orders = calls.map(({ args }) => args[0]);
  const t = first?.args[1];
  if (!t || calls.some(({ fn, args }) => fn !== first.fn || dependsOn(args[0], x) || !equal(args[1], t)))
    return undefined;
  const total = sum(orders);
  const power = mul(total, exponentOf(splitFactors(t, x).dependent));
  const raised = orders.map((order) => add(order, ONE));
  const scale = div(pow(mul(HALF, t), total), product([pow(x, power), ...raised.map(gamma)]));
  const z = mul(first.fn.name === 'besselj' ? MINUS_ONE : ONE, square(t));
  if (calls.length === 1) return { scale, power, upper: [], lower: raised, z: div(z, integer(4)) };
  return {
    scale,
    power,
    upper: [ONE, TWO].map((k) => mul(HALF, add(total, k))),
    lower: [...raised, add(total, ONE)],
    z,
  };
}

/** Changes of variable that leave a power of x and one binomial: two linear factors, or a quadratic. */
export function towardsBinomial(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const factors = factorsOf(f);
  if (factors.some((factor) => dependsOn(exponentOf(factor), x))) return undefined;
  const powers = factors.filter((factor) => !isWholeNumber(exponentOf(factor)));
  if (powers.length === 0) return undefined;
  if (factors.length === 2 && factors.every((factor) => slopeOf(baseOf(factor), x)))
    return shifted(problem, baseOf(powers[0]), false);
  const quadratic = factors.length === 1 && coefficientsOfDegree(baseOf(f), x, 2, context);
  if (quadratic) return shifted(problem, add(x, div(quadratic[1], mul(TWO, quadratic[2]))), false);
  const [multiplier, rest] = splitRational(f, x);
  const found = slopeOf(baseOf(rest), x) && simplePoles(multiplier, x, context);
  if (!found) return undefined;
  const fractions = add(
    found.polynomial,
    ...found.poles.map(({ place, residue }) => div(residue, sub(x, place))),
  );
  return fractions.kind === 'sum'
    ? rewriting(problem, 'int.partial-fractions', distribute(rest, fractions))
    : undefined;
}
