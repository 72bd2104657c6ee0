/** Logarithms and inverse tangents over simple poles, which lead to polylogarithms (Lewin, 1981). */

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
  isRationalIn,
  isZero,
  looksNegative,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  pow,
  reciprocal,
  sub,
  substitute,
  sum,
  TWO,
  ZERO,
} from '../../../expr/index.ts';
import { log } from '../../../functions/index.ts';
import { polylog } from '../../../functions/special/index.ts';
import { derivativeOf, type SimplePole, shortened, simplePoles } from '../forms.ts';
import { byParts, LOGARITHMS } from '../parts.ts';
import { byRule, leaving, type Problem } from '../problem.ts';
import { distribute, isCallOf, isPolynomialIn, slopeOf, splitRational } from '../shapes.ts';

export function polylogarithms(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const [multiplier, rest] = splitRational(f, x);
  const [base, count] = [baseOf(rest), asSmallInteger(exponentOf(rest)) ?? 0];
  if (count < 1 || isPolynomialIn(multiplier, x)) return undefined;
  const isOfLine = isCall(base, 'log') && slopeOf(base.args[0], x) !== undefined;
  if (!isOfLine && (count > 1 || !isCallOf(base, LOGARITHMS))) return undefined;
  const found = simplePoles(multiplier, x, context);
  const sources = found && simplePoles(normal(derivativeOf(base, x, context), context), x, context);
  if (!found || !sources || !isZero(sources.polynomial)) return undefined;
  const terms = found.poles.map(({ place, residue }) => {
    const isSimplest = isOfLine && (equal(base.args[0], x) || !isOne(substitute(base.args[0], x, place)));
    const value =
      isSimplest || count > 1
        ? powerOverPole(base, count, sources.poles[0].place, place, problem)
        : overPoleByParts(base, sources.poles, place, problem);
    return distribute(residue, value);
  });
  return byRule(problem, 'int.polylogarithm', () =>
    leaving(problem, sum(terms), mul(found.polynomial, rest)),
  );
}

/** The integral of L^n/(x - place), where the logarithm L has the derivative 1/(x - source). */
function powerOverPole(logarithm: Expr, n: number, source: Expr, place: Expr, { x, context }: Problem): Expr {
  const distance = normal(sub(place, source), context);
  if (isZero(distance)) return div(pow(logarithm, integer(n + 1)), integer(n + 1));
  const z = quotientForm(sub(x, source), distance, context);
  const terms = [mul(pow(logarithm, integer(n)), log(quotientForm(sub(place, x), distance, context)))];
  let scale: Expr = MINUS_ONE;
  for (let j = 1; j <= n; j++) {
    scale = mul(scale, integer(j - n - 1));
    terms.push(mul(scale, pow(logarithm, integer(n - j)), polylog(integer(j + 1), z)));
  }
  return sum(terms);
}

function quotientForm(top: Expr, bottom: Expr, context: Context): Expr {
  return shortened(mul(top, normal(reciprocal(bottom), context)), context);
}

/** The integral of g/(x - place), where g' has only the given simple poles. */
function overPoleByParts(
  g: Expr,
  sources: readonly SimplePole[],
  place: Expr,
  { x, context }: Problem,
): Expr {
  const logarithm = log(sub(x, place));
  const [steps, dilogarithms]: Expr[][] = [[g], []];
  for (const { place: source, residue } of sources) {
    const distance = normal(sub(source, place), context);
    const z = isZero(distance) ? undefined : quotientForm(sub(x, place), distance, context);
    steps.push(
      neg(mul(residue, z ? log(quotientForm(sub(source, x), distance, context)) : mul(HALF, logarithm))),
    );
    if (z) dilogarithms.push(neg(mul(residue, polylog(TWO, z))));
  }
  // The multiplier of the logarithm is constant between jumps, and for these it is zero.
  const inner = g.kind === 'call' && slopeOf(g.args[0], x) && substitute(g.args[0], x, place);
  const isZeroThroughout =
    inner && (isCall(g, 'log') ? isOne(inner) : isZero(inner) && isCallOf(g, ['atan', 'atanh']));
  return sum([isZeroThroughout ? ZERO : distribute(logarithm, sum(steps)), ...dilogarithms]);
}

/** polylog(n, c*x^k)/x is the derivative of polylog(n + 1, c*x^k)/k; likewise with any such argument. */
export function ofPolylogarithm(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const factor = factorsOf(f).find((e) => isCallOf(e, ['polylog', 'dilog']));
  if (!factor) return undefined;
  const [order, z] = factor.args.length === 2 ? factor.args : [TWO, sub(ONE, factor.args[0])];
  const dv = div(mul(factor, derivativeOf(z, x, context)), z);
  const u = shortened(div(f, dv), context);
  const isLogarithmic = factorsOf(u).every(
    (e) => !dependsOn(e, x) || isCall(baseOf(e), 'log') || (isPolynomialIn(e, x) && !isRationalIn(z, x)),
  );
  if (
    dependsOn(order, x) ||
    !isLogarithmic ||
    factorsOf(u).some((e) => dependsOn(e, x) && looksNegative(exponentOf(e)))
  )
    return undefined;
  const v = polylog(add(order, ONE), z);
  return dependsOn(u, x) ? byParts(problem, u, dv, v) : byRule(problem, 'int.polylogarithm', () => mul(u, v));
}
