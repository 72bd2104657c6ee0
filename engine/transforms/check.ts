/**
 * Numeric checks of a pair against the defining integral or series, at one choice of the parameters. They only
 * ever refute: a pair passes when the integral does not converge, or has no numeric value.
 */

import {
  createSampler,
  type Estimate,
  gaussKronrod,
  orUndefined,
  pointFunction,
  vpa,
} from '../evaluate/index.ts';
import {
  add,
  asLinear,
  type Context,
  children,
  dependsOn,
  div,
  type Expr,
  equal,
  findAll,
  freeSymbols,
  HALF,
  I,
  isCall,
  isZero,
  mul,
  neg,
  PI,
  rational,
  type SymbolExpr,
  some,
  sqrt,
  square,
  sub,
  substitute,
  TWO,
  ZERO,
} from '../expr/index.ts';
import { exp, heaviside } from '../functions/index.ts';
import * as C from '../number/complex.ts';
import { range } from '../number/lists.ts';
import type { Complex } from '../number/types.ts';
import { sifted, splitImpulses } from './impulses.ts';
import { switchArgument, switchesOf } from './pieces.ts';
import { type Problem, sumOver } from './problem.ts';
import { asQuadratic } from './shapes.ts';

const TOLERANCE = 1e-6;
const WORK = 20_000;

/** Gives expressions in one variable their values, at sampled parameters. */
interface Bench {
  readonly context: Context;
  readonly curve: (e: Expr, x: SymbolExpr) => (point: number) => Complex;
  /** Set for a second look, which searches for narrow peaks. */
  readonly isThorough: boolean;
}

function refutedOn(
  expressions: readonly Expr[],
  { x, y, context }: Problem,
  compare: (bench: Bench) => readonly [Estimate | undefined, Estimate | undefined] | undefined,
): boolean {
  const binds = (e: Expr) => some(e, (node) => node.kind === 'call' && !!node.fn.binds);
  const plain = (e: Expr) => (some(e, (node) => isCall(node, 'root')) ? vpa(e, 17, context) : e);
  if (expressions.some((e) => binds(e) && binds(plain(e)))) return false;
  const parameters = freeSymbols(...expressions).filter((p) => !equal(p, x) && !equal(p, y));
  const sampler = createSampler(parameters, context, { domain: 'positive' });
  const values = sampler.draw(0);
  if (!values) return false;
  const curve = (e: Expr, variable: SymbolExpr) => {
    const f = pointFunction(plain(e), [variable, ...sampler.variables], context);
    return (point: number) => f(C.of(point), ...values);
  };
  const differs = (isThorough: boolean) => {
    const share = { fraction: 0.2, work: isThorough ? 10 * WORK : WORK };
    const [a, b] =
      context.budget.attempt(share, () => orUndefined(() => compare({ context, curve, isThorough }))) ?? [];
    if (!a || !b) return undefined;
    const allowed = TOLERANCE * (C.abs(a.value) + C.abs(b.value)) + 10 * (a.error + b.error) + 1e-13;
    return C.abs(C.subtract(a.value, b.value)) > allowed;
  };
  return differs(false) === true && differs(true) !== false;
}

/** Points that close in on each place where the signal may have a narrow peak. */
function nearPeaks(e: Expr, x: SymbolExpr, { context, curve }: Bench): number[] {
  const centres = findAll(e, (node) => node.kind === 'sum' && dependsOn(node, x)).flatMap((node) => {
    const line = asLinear(node, x);
    const centre = line
      ? neg(div(line.intercept, line.slope))
      : asQuadratic(node, { x, y: x, context })?.centre;
    return centre ? curve(centre, x)(0).re : [];
  });
  const gaps = range(6).flatMap((k) => [30 ** -k, -(30 ** -k)]);
  return [...new Set([0, ...centres])].flatMap((centre) => gaps.map((gap) => centre + gap));
}

/** Where the signal may jump or have a corner. */
function corners(e: Expr, x: SymbolExpr, { curve }: Bench): number[] {
  return switchesOf(e, x).flatMap((node) => {
    const u = switchArgument(node) ?? ZERO;
    const inner = findAll(u, (part) => isCall(part, 'abs') && dependsOn(part, x))[0];
    const sides =
      inner?.kind === 'call'
        ? [inner.args[0], neg(inner.args[0])].map((side) => substitute(u, inner, side))
        : [u];
    return sides.flatMap((side) => {
      const line = asLinear(side, x);
      return line && !isZero(line.slope) ? -curve(div(line.intercept, line.slope), x)(0).re : [];
    });
  });
}

/** The integral of signal*kernel, impulses included, if the integrand has died away at the ends that are cut off. */
function paired(
  signal: Expr,
  kernel: Expr,
  x: SymbolExpr,
  [low, reach]: [number, number],
  bench: Bench,
): Estimate | undefined {
  const { context, curve } = bench;
  const split = splitImpulses(signal, x, context);
  const inRange = split?.impulses.filter(({ point }) => curve(point, x)(0).re >= low);
  const spikes = inRange && sumOver(inRange, (impulse) => sifted(impulse, kernel, x, context));
  if (!split || !spikes) return undefined;
  const f = curve(mul(split.regular, kernel), x);
  const jumps = corners(split.regular, x, bench);
  const inner = bench.isThorough ? [...jumps, ...nearPeaks(split.regular, x, bench)] : jumps;
  const high = low === 0 ? reach + Math.max(0, ...jumps) : reach;
  const cuts = [...new Set([low, ...inner.filter((point) => point > low && point < high), high])].sort(
    (a, b) => a - b,
  );
  const tail = Math.max(...[high, 0.97 * high, ...(low < 0 ? [low] : [])].map((end) => C.abs(f(end))));
  if (!(tail < 1e-9)) return undefined;
  let total: Estimate = { value: curve(spikes, x)(0), error: 100 * tail };
  for (const [k, end] of cuts.slice(1).entries()) {
    const part = gaussKronrod(f, cuts[k], end, context.budget, { relative: 1e-5, absolute: 1e-12 });
    if (!part) return undefined;
    total = { value: C.add(total.value, part.value), error: total.error + part.error };
  }
  return total;
}

/** The signal is in t and the image in s. Larger values of s are tried until the integral converges. */
export function refutesLaplace(
  signal: Expr,
  image: Expr,
  t: SymbolExpr,
  s: SymbolExpr,
  problem: Problem,
): boolean {
  return refutedOn([signal, image], problem, (bench) => {
    for (const point of [2.75, 13.25, 71.5]) {
      const found = paired(signal, exp(mul(rational(-4 * point, 4), t)), t, [0, 40 / point], bench);
      if (found) return [found, { value: bench.curve(image, s)(point), error: 0 }];
    }
    return undefined;
  });
}

/**
 * The signal is in x and the spectrum in w. Parseval's formula with a Gaussian, the integral of F*g being that of
 * f*fourier(g), holds for distributions too, and both of its sides converge quickly.
 */
export function refutesFourier(
  signal: Expr,
  spectrum: Expr,
  x: SymbolExpr,
  w: SymbolExpr,
  problem: Problem,
): boolean {
  const centre = rational(5, 7);
  const bell = (u: Expr) => exp(mul(neg(HALF), square(u)));
  const image = mul(sqrt(mul(TWO, PI)), bell(x), exp(neg(mul(I, centre, x))));
  return refutedOn([signal, spectrum], problem, (bench) => {
    const left = paired(spectrum, bell(sub(w, centre)), w, [-8, 9], bench);
    return [left, left && paired(signal, image, x, [-9, 9], bench)];
  });
}

const SERIES_TERMS = 48;

/** The sequence is in n and the image in z, which is taken well outside the circle of convergence. */
export function refutesZ(
  sequence: Expr,
  image: Expr,
  n: SymbolExpr,
  z: SymbolExpr,
  problem: Problem,
): boolean {
  return refutedOn([sequence, image], problem, (bench) => {
    const { curve } = bench;
    const samples = findAll(sequence, (node) => isCall(node, 'kroneckerDelta')).map((node) =>
      heaviside(children(node)[0]),
    );
    if (corners(add(sequence, ...samples), n, bench).some((index) => index > SERIES_TERMS / 2))
      return undefined;
    const values = range(SERIES_TERMS).map(curve(sequence, n));
    const growth = Math.max(1, ...values.map((value, k) => (k > 7 ? C.abs(value) ** (1 / k) : 0)));
    const point = 2.3 * growth;
    const terms = values.map((value, k) => C.scale(value, point ** -k));
    const error = 1e-11 * Math.max(1, ...terms.map(C.abs));
    return [
      { value: terms.reduce(C.add), error },
      { value: curve(image, z)(point), error },
    ];
  });
}
