/**
 * Numeric roots. Newton's method with damping finds one in doubles, from a sign change on the real line or from
 * a spread of starting points. Further steps at growing precision then confirm it and give it its digits.
 */

import { compile, evaluateAt, fromBigComplex, orUndefined, pointFunction } from '../evaluate/index.ts';
import { type Context, type Expr, quietly, type SymbolExpr } from '../expr/index.ts';
import { differentiate } from '../functions/index.ts';
import { factorLU, solveFactored } from '../matrix/numeric/elimination.ts';
import { bigNumbers, complexDoubles, type Numbers } from '../matrix/numeric/numbers.ts';
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import * as C from '../number/complex.ts';
import type { BigComplex, BigFloat, Complex } from '../number/types.ts';
import { pseudoRandom } from '../poly/modular.ts';

/** Where to look for one unknown: near a start, or within an interval of the real line. */
export interface Hint {
  readonly start?: Complex;
  readonly range?: readonly [low: number, high: number];
}

const STARTS = 60;
const DAMPED_STEPS = 80;
const SCAN_POINTS = 4001;

const size = (vector: readonly Complex[]) => Math.hypot(...vector.map(C.abs));

function newtonStep<T>(numbers: Numbers<T>, jacobian: readonly T[][], residual: readonly T[]): T[] {
  const height = residual.length;
  const factored = factorLU(numbers, {
    height,
    columns: jacobian[0].map((_, k) => jacobian.map((row) => row[k])),
  });
  return Array.from(solveFactored(numbers, factored, { height, columns: [[...residual]] }).columns[0]);
}

/** One root of as many equations as unknowns, to the context's digits. Undefined if none was found. */
export function numericRoot(
  equations: readonly Expr[],
  unknowns: readonly SymbolExpr[],
  hints: readonly Hint[],
  context: Context,
  accepts: (root: readonly Expr[]) => boolean = () => true,
): Expr[] | undefined {
  const jacobian = equations.map((e) => unknowns.map((x) => differentiate(e, x, quietly(context))));
  const quick = (e: Expr) => pointFunction(e, unknowns, context);
  const [functions, slopes] = [equations.map(quick), jacobian.map((row) => row.map(quick))];
  const isInRange = (point: readonly Complex[]) =>
    hints.every(
      ({ range }, k) =>
        !range ||
        (Math.abs(point[k].im) < 1e-9 && point[k].re >= range[0] - 1e-12 && point[k].re <= range[1] + 1e-12),
    );
  for (const start of startingPoints(equations, unknowns, hints, context)) {
    const rough = dampedNewton(
      start,
      (point) => functions.map((f) => f(...point)),
      (point) => slopes.map((row) => row.map((f) => f(...point))),
      context,
    );
    const root =
      rough && isInRange(rough)
        ? orUndefined(() => refine(rough, equations, jacobian, unknowns, context))
        : undefined;
    const digits = root?.map((z) => fromBigComplex(z, context.digits));
    if (root && digits && isInRange(root.map(Z.toComplex)) && accepts(digits)) return digits;
  }
  return undefined;
}

/** The start given, then sign changes from the nearest outwards, then real points, then complex ones. */
function* startingPoints(
  equations: readonly Expr[],
  unknowns: readonly SymbolExpr[],
  hints: readonly Hint[],
  context: Context,
) {
  const clamped = (x: number, { range: [low, high] = [-Infinity, Infinity] }: Hint) =>
    Number.isFinite(high - low)
      ? low + (high - low) * (0.5 + Math.atan(x) / Math.PI)
      : Number.isFinite(low)
        ? low + Math.abs(x)
        : Number.isFinite(high)
          ? high - Math.abs(x)
          : x;
  if (hints.some(({ start }) => start)) yield hints.map((hint) => hint.start ?? C.of(clamped(0.3, hint)));
  if (unknowns.length === 1)
    yield* signChanges(equations[0], unknowns[0], hints[0], context).map((x) => [C.of(x)]);
  const dice = pseudoRandom();
  const random = () => dice(10_007) / 10_007;
  for (let round = 0; round < STARTS; round++) {
    const draw = () => (round % 2 ? 2 * random() - 1 : random()) * 2 ** (round % 8);
    yield hints.map((hint) =>
      hint.range || round < 0.6 * STARTS
        ? C.of(clamped(draw(), hint) + (hint.start?.re ?? 0))
        : C.of(draw(), draw() / 2),
    );
  }
}

/** Points near where f changes sign, on a grid that is fine near the start and reaches far from it. */
function signChanges(
  f: Expr,
  x: SymbolExpr,
  { start, range: [low, high] = [-Infinity, Infinity] }: Hint,
  context: Context,
): number[] {
  const centre = Math.min(high, Math.max(low, start?.re ?? 0));
  const reach = (end: number) => Math.asinh(100 * Math.min(Math.abs(end - centre), 1e9));
  const grid = Float64Array.from({ length: SCAN_POINTS }, (_, k) => {
    const t = (2 * k) / (SCAN_POINTS - 1) - 1;
    return Number.isFinite(high - low)
      ? low + ((t + 1) / 2) * (high - low)
      : centre + Math.sinh(t * reach(t < 0 ? low : high)) / 100;
  });
  const { re, im } = compile(f, [x], context)({ re: grid });
  const isReal = (k: number) => Number.isFinite(re[k]) && !im?.[k];
  const found: number[] = [];
  for (let k = 1; k < re.length; k++) {
    if (isReal(k) && isReal(k - 1) && Math.sign(re[k]) !== Math.sign(re[k - 1]))
      found.push(grid[k - 1] + ((grid[k] - grid[k - 1]) * re[k - 1]) / (re[k - 1] - re[k]));
  }
  // Of two roots equally near, the one on the right comes first.
  return found.sort((a, b) => Math.abs(a - centre - 1e-3) - Math.abs(b - centre - 1e-3)).slice(0, STARTS);
}

function dampedNewton(
  start: Complex[],
  residualAt: (point: Complex[]) => Complex[],
  jacobianAt: (point: Complex[]) => Complex[][],
  { budget }: Context,
): Complex[] | undefined {
  const numbers = complexDoubles(budget);
  let [point, residual] = [start, residualAt(start)];
  for (let count = 0; count < DAMPED_STEPS && Number.isFinite(size(residual)); count++) {
    if (size(residual) === 0) return point;
    const step = newtonStep(numbers, jacobianAt(point), residual);
    if (!Number.isFinite(size(step))) return undefined;
    if (size(step) <= 1e-7 * size(point) || size(step) < 1e-30)
      return point.map((z, k) => C.subtract(z, step[k]));
    const moved = (share: number) => point.map((z, k) => C.subtract(z, C.scale(step[k], share)));
    let share = 1;
    while (share > 1e-4 && !(size(residualAt(moved(share))) < size(residual))) share /= 2;
    budget.tick(50);
    if (share <= 1e-4) return size(step) < 1e-4 * (1 + size(point)) ? point : undefined;
    point = moved(share);
    residual = residualAt(point);
  }
  return size(point) < 1e-9 ? point : undefined;
}

/** Newton's method at full precision. It has found a root only if its steps shrink below the last digit. */
function refine(
  rough: readonly Complex[],
  equations: readonly Expr[],
  jacobian: readonly Expr[][],
  unknowns: readonly SymbolExpr[],
  { budget, digits }: Context,
): BigComplex[] | undefined {
  const wanted = F.bitsForDigits(digits) + 8;
  const bits = wanted + 32;
  const numbers = bigNumbers({ bits, budget });
  const largest = (vector: readonly BigComplex[]) =>
    Math.max(...vector.map((z) => (Z.isZero(z) ? -Infinity : Z.magnitude(z))));
  let point = rough.map(Z.fromComplex);
  // A multiple root gains only a fraction of a bit at each step.
  for (let count = 0; count < 4 * bits; count++) {
    const bindings = new Map(unknowns.map(({ name }, k) => [name, point[k]]));
    const values = (row: readonly Expr[]) =>
      row.flatMap((e) => evaluateAt(e, bindings, { bits, budget }) ?? []);
    const [residual, slopes] = [values(equations), jacobian.map(values)];
    if ([residual, ...slopes].some((row) => row.length < unknowns.length)) return undefined;
    const step = residual.every(Z.isZero) ? residual : newtonStep(numbers, slopes, residual);
    if (largest(step) > Math.max(largest(point), 0) - 8) return undefined;
    point = point.map((z, k) => Z.subtract(z, step[k], bits));
    const floor = largest(point) < -wanted ? -wanted : largest(point) - wanted;
    const denoised = (part: BigFloat) => (F.isZero(part) || F.magnitude(part) < floor ? F.ZERO : part);
    if (largest(step) < floor) return point.map(({ re, im }) => Z.of(denoised(re), denoised(im)));
  }
  return undefined;
}
