/** Inverse Laplace transforms of rational functions: c/(s - a)^(j + 1) comes from c*t^j*exp(a*t)/j!. */

import { someSquareRoot } from '../../algebra/roots/index.ts';
import {
  add,
  type Context,
  div,
  type Expr,
  equal,
  integer,
  isNumber,
  isZero,
  looksNegative,
  mul,
  neg,
  pow,
  square,
  sum,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import { cos, cosh, dirac, exp, factorial, sin, sinh } from '../../functions/index.ts';
import { oscillates, overRoots, type Pole, polesOf, type SinglePole } from '../poles.ts';
import type { Problem } from '../problem.ts';
import { compact, exponential, scaled, timesRoot } from '../tidy.ts';

function polynomialIn(t: Expr, coefficients: readonly Expr[]): Expr {
  return sum(coefficients.map((c, j) => div(mul(c, pow(t, integer(j))), factorial(integer(j)))));
}

/** The signal of one pole or pair, as a function of t that is analytic everywhere. */
export function poleSignal(pole: Pole, t: Expr, context: Context): Expr {
  if (pole.kind === 'single')
    return overRoots(pole, scaled(exponential(mul(pole.at, t), context), polynomialIn(t, pole.coefficients)));
  const isWave = oscillates(pole, context);
  const squared = isWave ? neg(pole.spread) : pole.spread;
  const d = someSquareRoot(squared, context);
  const even = polynomialIn(
    t,
    pole.coefficients.map(([c]) => mul(TWO, c)),
  );
  const odd = polynomialIn(
    t,
    pole.coefficients.map(([, c]) => timesRoot(mul(integer(isWave ? -2 : 2), c), d, squared, context)),
  );
  const [first, second] = isWave ? [cos, sin] : [cosh, sinh];
  const waves = add(scaled(first(mul(d, t)), even), scaled(second(mul(d, t)), odd));
  const isPlain = pole.coefficients.flat().every(isNumber) || waves.kind !== 'sum' || isZero(pole.centre);
  return scaled(exp(mul(pole.centre, t)), isPlain ? waves : compact(waves, context));
}

/** Simple poles at a and -a with equal or opposite residues are a hyperbolic cosine or sine. */
function withHyperbolicPairs(poles: readonly Pole[]): Pole[] {
  const isSimple = (pole: Pole): pole is SinglePole =>
    pole.kind === 'single' && pole.coefficients.length === 1 && !isZero(pole.at);
  const simple = poles.filter(isSimple);
  return poles.flatMap((pole): Pole[] => {
    const twin = isSimple(pole) && simple.find(({ at }) => equal(at, neg(pole.at)));
    if (!twin || pole.kind !== 'single') return [pole];
    const [c, other] = [pole.coefficients[0], twin.coefficients[0]];
    if (!equal(c, other) && !equal(c, neg(other))) return [pole];
    const coefficients = [equal(c, other) ? ([c, ZERO] as const) : ([ZERO, div(c, pole.at)] as const)];
    return looksNegative(pole.at)
      ? []
      : [{ kind: 'pair', centre: ZERO, spread: square(pole.at), coefficients }];
  });
}

export function rationalSignal(image: Expr, problem: Problem): Expr | undefined {
  const { y: t, context } = problem;
  const found = polesOf(image, problem);
  if (!found) return undefined;
  const impulses = found.polynomial.map((c, order) => mul(c, dirac(integer(order), t)));
  return sum([...impulses, ...withHyperbolicPairs(found.poles).map((pole) => poleSignal(pole, t, context))]);
}
