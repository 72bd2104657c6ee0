/**
 * Recognising constants from their digits: an algebraic number as rational or quadratic, a sum of inverse
 * circular functions as a multiple of pi, and one logarithm as a multiple of another. A short integer
 * relation is found by lattice reduction, and is kept only if the zero test confirms it.
 */
import { evaluateAt } from '../../evaluate/index.ts';
import {
  add,
  type Context,
  div,
  type Expr,
  Flag,
  I,
  integer,
  isCall,
  isSurd,
  mul,
  PI,
  type Replacement,
  rational,
  sqrt,
  sub,
  substituteAll,
} from '../../expr/index.ts';
import * as B from '../../number/bigfloat.ts';
import type { BigFloat } from '../../number/types.ts';
import { shortSublattice } from '../../poly/factor/lattice.ts';
import { zeroTest } from '../zero.ts';
import { complexity } from './complexity.ts';
import { asWave, CIRCULAR } from './families.ts';
import { kernelsOf } from './kernels.ts';

const BITS = 160;
/** The bits of the value that a relation must match, and the most that its coefficients may have. */
const MATCHED_BITS = 120;
const COEFFICIENT_BITS = 24n;

function isAlgebraic(e: Expr): boolean {
  return kernelsOf(e).every((kernel) => {
    if (kernel.kind === 'power') return kernel.exponent.kind === 'rational' && isAlgebraic(kernel.base);
    if (isCall(kernel, 'abs')) return isAlgebraic(kernel.args[0]);
    if (isCall(kernel, 'exp')) return div(kernel.args[0], mul(PI, I)).kind === 'rational';
    const wave = asWave(kernel);
    return wave?.family === CIRCULAR ? div(wave.angle, PI).kind === 'rational' : kernel === I;
  });
}

function isAngle(kernel: Expr): boolean {
  return ['asin', 'acos', 'atan', 'acot', 'atan2', 'angle'].some((name) => isCall(kernel, name));
}

/** A plainer constant with the same value, if e is of a kind that may hide one. */
export function recognizeConstant(e: Expr, context: Context): Expr | undefined {
  if (e.flags & (Flag.symbol | Flag.float | Flag.nonFinite)) return undefined;
  const kernels = kernelsOf(e);
  if (kernels.every((kernel) => kernel === I || (isSurd(kernel) && kernel.exponent.den === 2n)))
    return undefined;
  if (isAlgebraic(e)) return e.size > 3 ? confirmed(e, guessAlgebraic(e, context), context) : undefined;
  if (kernels.some(isAngle) && kernels.every((kernel) => kernel === PI || isAngle(kernel)))
    return multipleOf(e, PI, context);
  return undefined;
}

/** Writes logarithms of constants as rational multiples of the simplest one. */
export function relateLogarithms(e: Expr, context: Context): Expr {
  const isIrrational = (u: Expr) => !(u.flags & (Flag.symbol | Flag.float)) && u.kind !== 'rational';
  const logarithms = kernelsOf(e).filter((kernel) => isCall(kernel, 'log') && isIrrational(kernel.args[0]));
  const [first, ...others] = logarithms.sort((a, b) => complexity(a) - complexity(b));
  const replacements = others.flatMap((other): Replacement[] => {
    const value = multipleOf(other, first, context);
    return value ? [[other, value]] : [];
  });
  return replacements.length > 0 ? substituteAll(e, replacements) : e;
}

function multipleOf(e: Expr, unit: Expr, context: Context): Expr | undefined {
  const ratio = guessAlgebraic(div(e, unit), context);
  return ratio?.kind === 'rational' ? confirmed(e, mul(ratio, unit), context) : undefined;
}

function confirmed(e: Expr, guess: Expr | undefined, context: Context): Expr | undefined {
  return guess && zeroTest(sub(e, guess), context) === 'zero' ? guess : undefined;
}

function guessAlgebraic(e: Expr, context: Context): Expr | undefined {
  const value = evaluateAt(e, new Map(), { bits: BITS, budget: context.budget });
  const re = value && guessQuadratic(value.re, context);
  const im = value && re && guessQuadratic(value.im, context);
  return re && im && add(re, mul(I, im));
}

function guessQuadratic(x: BigFloat, { budget }: Context): Expr | undefined {
  if (B.isZero(x)) return integer(0);
  if (Math.abs(B.magnitude(x)) > COEFFICIENT_BITS) return undefined;
  const scaled = B.toFixed(x, MATCHED_BITS);
  const powers = [1n << BigInt(MATCHED_BITS), scaled, (scaled * scaled) >> BigInt(MATCHED_BITS)];
  const relation = (count: number) => {
    const rows = powers.slice(0, count).map((power, j) => [...[0, 1, 2].map((k) => BigInt(j === k)), power]);
    return shortSublattice(rows, 1n << (2n * COEFFICIENT_BITS), budget).at(0);
  };
  const linear = relation(2);
  if (linear) return linear[1] === 0n ? undefined : rational(-linear[0], linear[1]);
  const [c, b, a] = relation(3) ?? [0n, 0n, 0n];
  if (a === 0n) return undefined;
  const side = 2n * a * scaled + b * powers[0] > 0n ? 1n : -1n;
  return add(rational(-b, 2n * a), mul(rational(side, 2n * a), sqrt(integer(b * b - 4n * a * c))));
}
