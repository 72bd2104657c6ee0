/** The test of a closed form: quadrature, at sampled values of the parameters. */

import {
  type Agreement,
  createSampler,
  type Estimate,
  gaussKronrod,
  orUndefined,
  vpa,
} from '../../evaluate/index.ts';
import { recordTape, runAtPoint } from '../../evaluate/tape.ts';
import {
  type Context,
  type Expr,
  equal,
  Flag,
  freeSymbols,
  infinitySign,
  isConstant,
  isNumber,
  ZERO,
} from '../../expr/index.ts';
import { assuming, domain, member } from '../../functions/index.ts';
import type { Budget, Share } from '../../number/budget.ts';
import * as C from '../../number/complex.ts';
import type { Complex } from '../../number/types.ts';
import { callsIn } from '../integrate/shapes.ts';
import { isFiniteValue } from '../series/constants.ts';
import { type Integral, isBounded } from './problem.ts';

const TOLERANCES = { relative: 1e-7 };
const SHARE = { fraction: 0.3, work: 100_000 };
const WAVES = ['sin', 'cos', 'besselj', 'bessely', 'sinint', 'cosint', 'fresnelc', 'fresnels'];

type Integrand = (x: Complex) => Complex;

/** An integral with numbers for its parameters. */
interface Instance {
  readonly f: Integrand;
  readonly from: Complex;
  readonly to: Complex;
  /** The values of the other expressions that were asked for. */
  readonly others: readonly Complex[];
}

/** `complex` keeps the symbols of the limits real, and moves the other parameters off the real line. */
export function instances(
  { f, x, from, to }: Integral,
  context: Context,
  where: 'real' | 'complex',
  count: number,
  others: readonly Expr[] = [],
): Instance[] {
  const constants = [from, to, ...others];
  const real = freeSymbols(from, to).map((symbol) => member(symbol, domain('real')));
  const assumptions = assuming(context.assumptions, ...real);
  const sampler = createSampler(
    [f, ...constants],
    { ...context, assumptions },
    { domain: where, scale: 0.7 },
  );
  const { variables, interpret } = sampler;
  const place = variables.findIndex((variable) => equal(variable, x));
  const record = (all: readonly Expr[]) =>
    orUndefined(() => recordTape(all, variables, context, { interpret }));
  const [body, rest] = [record([f]), record(constants.map((e) => (infinitySign(e) ? ZERO : e)))];
  if (!body || !rest) return [];
  const rounds = variables.length > (place < 0 ? 0 : 1) ? count : 1;
  return Array.from({ length: rounds }, (_, k) =>
    sampler.draw(where === 'real' ? k : 4 + (k % 4) + 8 * (k >> 2)),
  ).flatMap((point) => {
    if (!point) return [];
    const [a, b, ...values] = runAtPoint(rest, point).map((value, k) =>
      infinitySign(constants[k]) ? C.of(infinitySign(constants[k]) * Infinity) : value,
    );
    const at = (t: Complex) => {
      context.budget.tick(body.instructions.length / 10);
      return runAtPoint(body, place < 0 ? point : point.with(place, t))[0];
    };
    return [{ f: at, from: a, to: b, others: values }];
  });
}

/** Far out, a product that is as good as zero may come out as 0*Inf. */
function withoutOverflow(f: Integrand): (x: number) => Complex {
  return (x) => {
    const value = f(C.of(x));
    if (C.isFiniteComplex(value)) return value;
    for (let nearer = x / 1.5; Math.abs(nearer) > 4; nearer /= 1.5) {
      const size = C.abs(f(C.of(nearer)));
      if (Number.isFinite(size)) return size < 1e-14 ? C.ZERO : value;
    }
    return value;
  };
}

/** A finite stand-in for an infinite end, if f falls steadily to nothing before it. Special functions are slow far out. */
function horizon(f: (x: number) => Complex, end: number, start: number): number {
  const place = (distance: number) => start + Math.sign(end) * distance;
  const [near, far, farther] = [1.3, 37, 61].map((distance) => C.abs(f(place(distance))));
  return far < 1e-12 * near && farther <= 1e-6 * far ? place(37) : end;
}

function quadrature(
  { f, from, to }: Instance,
  oscillates: boolean,
  { budget }: Context,
): Estimate | undefined {
  if (from.im !== 0 || to.im !== 0) {
    const span = C.subtract(to, from);
    return gaussKronrod((t) => C.multiply(span, f(C.add(from, C.scale(span, t)))), 0, 1, budget, TOLERANCES);
  }
  const g = withoutOverflow(f);
  const [a, b] = [from.re, to.re].map((end) =>
    Number.isFinite(end) || !Number.isFinite(from.re) === !Number.isFinite(to.re)
      ? end
      : horizon(g, end, Number.isFinite(from.re) ? from.re : to.re),
  );
  const plain = (share: Share) => budget.attempt(share, () => gaussKronrod(g, a, b, budget, TOLERANCES));
  if (!oscillates || Number.isFinite(a + b)) return plain(SHARE);
  return (
    plain({ ...SHARE, work: 5000 }) ??
    budget.attempt({ ...SHARE, work: 50_000 }, () => fadedOut(g, from.re, to.re, budget))
  );
}

/**
 * An oscillating integrand, faded out smoothly at three distances. That removes the waves almost exactly, and
 * what the rest loses goes as a power of the distance, which Aitken's rule takes out.
 */
function fadedOut(f: (x: number) => Complex, a: number, b: number, budget: Budget): Estimate | undefined {
  const values: Complex[] = [];
  for (const distance of [50, 100, 200]) {
    const faded = (x: number) => C.scale(f(x), Math.exp(-((x / distance) ** 6)));
    const [low, high] = [a, b].map((end) => (Number.isFinite(end) ? end : Math.sign(end) * 1.8 * distance));
    const part = gaussKronrod(faded, low, high, budget, { relative: 1e-5, absolute: 1e-7 });
    if (!part || [a, b].some((end) => Number.isFinite(end) && Math.abs(end) > 10)) return undefined;
    values.push(part.value);
  }
  const [first, second] = [C.subtract(values[1], values[0]), C.subtract(values[2], values[1])];
  const error = C.abs(second) + 1e-5 * C.abs(values[2]) + 1e-6;
  if (C.abs(first) + C.abs(second) < 1e-6) return { value: values[2], error };
  if (C.abs(second) > 0.8 * C.abs(first) || C.abs(first) > 0.1 * C.abs(values[2]) + 1e-3) return undefined;
  const value = C.subtract(values[2], C.divide(C.multiply(second, second), C.subtract(second, first)));
  return { value, error: error + 0.1 * C.abs(first) };
}

/** One verdict for each sample. It is `unknown` where the quadrature fails, as it does if the integral diverges. */
export function verdicts(
  value: Expr,
  integral: Integral,
  context: Context,
  where: 'real' | 'complex',
  count: number,
): Agreement[] {
  const { f, x } = integral;
  const converges = isFiniteValue(value);
  const hasWaves = callsIn(f, x, WAVES).length > 0 || (f.flags & Flag.imaginary) !== 0;
  // Quadrature misjudges its own error at a jump.
  const slack =
    callsIn(f, x, ['sign', 'heaviside', 'floor', 'ceil', 'frac', 'piecewise']).length > 0 ? 1e-3 : 1e-6;
  const oscillates = converges && !isBounded(integral) && hasWaves && where === 'real';
  return instances(integral, context, where, count, converges ? [value] : []).map((instance) => {
    const estimate = quadrature(instance, oscillates, context);
    if (!estimate) return 'unknown';
    if (!converges) return 'differ';
    const [claimed] = instance.others;
    if (!C.isFiniteComplex(claimed)) return 'unknown';
    const allowed = 4 * estimate.error + slack * C.abs(claimed) + 1e-11;
    return C.abs(C.subtract(claimed, estimate.value)) <= allowed ? 'agree' : 'differ';
  });
}

/** Whether quadrature contradicts the value, confirms it, or cannot tell. */
export function checkValue(value: Expr, integral: Integral, context: Context): Agreement {
  // A closed form can cancel badly in doubles, so a constant is worked out with care.
  const isPlain = isConstant(value) && isFiniteValue(value) && !isNumber(value);
  const careful = isPlain ? orUndefined(() => vpa(value, 18, context)) : undefined;
  const found = verdicts(careful ?? value, integral, context, 'real', 3);
  if (found.includes('differ')) return 'differ';
  return found.includes('agree') ? 'agree' : 'unknown';
}
