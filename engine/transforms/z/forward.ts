/**
 * The z-transform, the sum of f(n)/z^n from n = 0. A factor r^n rescales z, a factor n is -z*d/dz, and a sequence
 * that switches is a sum of delayed tails. What the rules do not reach is summed as a power series.
 */

import { expand } from '../../algebra/index.ts';
import { orUndefined, toComplex } from '../../evaluate/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  type Context,
  children,
  dependsOn,
  distinct,
  div,
  type Expr,
  equal,
  factorsOf,
  findAll,
  freshSymbol,
  INFINITY,
  infinitySign,
  integer,
  isCall,
  isConstant,
  isInteger,
  isNumber,
  isOne,
  isZero,
  mul,
  neg,
  ONE,
  pow,
  reciprocal,
  some,
  square,
  sub,
  substitute,
  substituteAll,
  sum,
  transform,
  ZERO,
} from '../../expr/index.ts';
import { cos, cosh, differentiate, exp, factorial, floor, refine, sin, sinh } from '../../functions/index.ts';
import { range } from '../../number/lists.ts';
import { refutesZ } from '../check.ts';
import { type Mode, modesOf, withoutWave } from '../modes.ts';
import { comparePoints, jumpsOf, piecesOf, switchArgument, switchesOf } from '../pieces.ts';
import {
  holdsAbstract,
  type Problem,
  sumOver,
  type Transform,
  termwise,
  times,
  transformBy,
} from '../problem.ts';
import { pendingZ } from '../records.ts';
import {
  asAbstractCall,
  checkTermCount,
  convolvedPair,
  movedTo,
  partition,
  scaleOf,
  termsAround,
} from '../shapes.ts';
import { compact, exponential } from '../tidy.ts';
import { seriesImage } from './series.ts';

function firstIndexFrom(point: Expr, context: Context): Expr | undefined {
  if (isInteger(point, context.assumptions)) return point;
  return isConstant(point) ? integer(Math.ceil(toComplex(point, context).re)) : undefined;
}

/** The transform of a term that has a unit sample among its factors. */
function sampleImage(term: Expr, { x: n, y: z, context }: Problem): Expr | undefined {
  const sample = factorsOf(term).find(
    (factor) => isCall(baseOf(factor), 'kroneckerDelta') && dependsOn(factor, n),
  );
  const line = sample && asLinear(children(baseOf(sample))[0], n);
  if (!line) return undefined;
  const point = neg(div(line.intercept, line.slope));
  if (!isInteger(point, context.assumptions)) return isNumber(point) ? ZERO : undefined;
  if (comparePoints(point, ZERO, context) < 0) return ZERO;
  return times(
    pow(z, neg(point)),
    orUndefined(() => substitute(div(term, sample), n, point)),
  );
}

/** Delayed tails, and a correction at each index where the sequence is on the edge of a switch. */
function switchedImage(f: Expr, problem: Problem): Expr | undefined {
  const { x: n, y: z, context } = problem;
  const pieces = piecesOf({ from: ZERO, to: INFINITY, body: f }, problem);
  const zeros = switchesOf(f, n).flatMap((node) => {
    const line = asLinear(switchArgument(node) ?? ZERO, n);
    return line && !isZero(line.slope) ? neg(div(line.intercept, line.slope)) : [];
  });
  const edges = distinct([ZERO, ...zeros, ...pieces.flatMap(({ from, to }) => [from, to])]).filter(
    (point) =>
      !infinitySign(point) &&
      isInteger(point, context.assumptions) &&
      comparePoints(point, ZERO, context) >= 0,
  );
  const corrections = sumOver(edges, (point) => {
    const active = pieces.filter(
      ({ from, to }) => comparePoints(from, point, context) <= 0 && comparePoints(point, to, context) < 0,
    );
    // The switches go first, since one that is off may hide a pole.
    const settled = substituteAll(
      f,
      switchesOf(f, n).map((node) => [node, refine(substitute(node, n, point), context.assumptions)]),
    );
    const gap = orUndefined(() => substitute(sub(settled, sum(active.map(({ body }) => body))), n, point));
    return times(pow(z, neg(point)), gap);
  });
  const tails = sumOver(jumpsOf(pieces), ([point, jump]) => {
    const start = firstIndexFrom(point, context);
    return start && times(pow(z, neg(start)), smoothZ(movedTo(jump, n, add(n, start), context), problem));
  });
  return corrections && tails && compact(add(corrections, tails), context);
}

export function zImage(f: Expr, problem: Problem): Expr | undefined {
  const { x: n, context } = problem;
  const isSample = (node: Expr) => isCall(node, 'kroneckerDelta') && dependsOn(node, n);
  const terms = termsAround(f, isSample, context);
  const samples = sumOver(
    terms.filter((term) => some(term, isSample)),
    (term) => sampleImage(term, problem),
  );
  const rest = sum(terms.filter((term) => !some(term, isSample)));
  const image =
    samples && (switchesOf(rest, n).length > 0 ? switchedImage(rest, problem) : smoothZ(rest, problem));
  return samples && image && add(samples, image);
}

function smoothZ(f: Expr, problem: Problem): Expr | undefined {
  const { x: n, context } = problem;
  return termwise(f, n, (term) => {
    const special = interlacedImage(term, problem) ?? hyperbolicImage(term, problem);
    if (special) return special;
    const modes = modesOf(term, n, context);
    const image = sumOver(modes, (mode) => times(mode.coefficient, modeImage(mode, problem)));
    return image && modes.length > 1 && !holdsAbstract(term, n) ? compact(image, context) : image;
  });
}

/** The images of sinh(a*n) and cosh(a*n) are those of a sine and a cosine, with hyperbolic functions of a. */
function hyperbolicImage(f: Expr, problem: Problem): Expr | undefined {
  const { x: n, y: z, context } = problem;
  const [wave, rest] = partition(f, (factor) => isCall(factor, 'sinh') || isCall(factor, 'cosh'));
  const a = wave.kind === 'call' ? scaleOf(wave.args[0], ONE, problem) : undefined;
  if (!a || !modesOf(rest, n, context).every((mode) => isOne(mode.rest) && isZero(mode.frequency)))
    return undefined;
  const b = freshSymbol('b', f, z);
  const image = smoothZ(mul(rest, (isCall(wave, 'sinh') ? sin : cos)(mul(b, n))), problem);
  return (
    image &&
    substituteAll(image, [
      [sin(b), sinh(a)],
      [cos(b), cosh(a)],
    ])
  );
}

const LONGEST_PERIOD = 24;

/** A sequence with floor(n/m) or mod(n, m) is m interlaced sequences without them. */
function interlacedImage(given: Expr, problem: Problem): Expr | undefined {
  const { x: n, y: z, context } = problem;
  const f = transform(given, (node) => {
    if (isCall(node, 'ceil')) return neg(floor(neg(node.args[0])));
    return isCall(node, 'mod')
      ? sub(node.args[0], mul(node.args[1], floor(div(node.args[0], node.args[1]))))
      : undefined;
  });
  const lineIn = (node: Expr) =>
    isCall(node, 'floor') && dependsOn(node, n) ? asLinear(node.args[0], n) : undefined;
  const slopes = findAll(f, (node) => !!lineIn(node)).map((node) => lineIn(node)?.slope);
  const period = slopes.reduce(
    (m, slope) =>
      slope?.kind === 'rational' ? (m % Number(slope.den) === 0 ? m : m * Number(slope.den)) : Infinity,
    1,
  );
  if (slopes.length === 0 || !(period <= LONGEST_PERIOD)) return undefined;
  const image = sumOver(range(period), (offset) => {
    const strand = transform(
      movedTo(f, n, add(mul(integer(period), n), integer(offset)), context),
      (node) => {
        const line = lineIn(node);
        return line && add(mul(line.slope, n), floor(line.intercept));
      },
    );
    const found = smoothZ(expand(strand, context, { shallow: true }), problem);
    return found && div(substitute(found, z, pow(z, integer(period))), pow(z, integer(offset)));
  });
  return image && compact(image, context);
}

/** The image of n^k*r^n, whose numerator has the Eulerian numbers for coefficients. */
function powerImage(k: number, r: Expr, { y: z, context }: Problem): Expr {
  const eulerian = range(k).reduce(
    (row, size) => {
      context.budget.tick(size);
      return range(size + 1).map(
        (j) => BigInt(j + 1) * (row[j] ?? 0n) + BigInt(size + 1 - j) * (row[j - 1] ?? 0n),
      );
    },
    [1n],
  );
  const terms = eulerian.map((c, j) => mul(integer(c), pow(z, integer(j + 1)), pow(r, integer(k - j))));
  const image = div(sum(terms), pow(sub(z, r), integer(k + 1)));
  return k > 1 && isOne(r) ? image : compact(image, context);
}

function modeImage(mode: Mode, problem: Problem): Expr | undefined {
  const { x: n, y: z, context } = problem;
  const { power, rate, frequency: b, isSine, rest } = mode;
  const count = asSmallInteger(power) ?? -1;
  if (count < 0) return undefined;
  checkTermCount(count);
  const r = exponential(rate, context);
  const weighted = (image: Expr) =>
    range(count).reduce((e) => compact(neg(mul(z, differentiate(e, z, context))), context), image);
  if (isOne(rest) && isZero(b)) return powerImage(count, r, problem);
  if (isOne(rest)) {
    const top = isSine ? mul(r, sin(b)) : sub(z, mul(r, cos(b)));
    return weighted(
      compact(div(mul(z, top), add(square(z), mul(integer(-2), r, z, cos(b)), square(r))), context),
    );
  }
  if (!isZero(b) && equal(rest, reciprocal(factorial(n))))
    return weighted(mul(exp(div(mul(r, cos(b)), z)), (isSine ? sin : cos)(div(mul(r, sin(b)), z))));
  const base = operationImage(rest, problem) ?? seriesImage(rest, problem);
  const waves = withoutWave({ ...mode, coefficient: ONE });
  return (
    base &&
    weighted(
      sum(
        waves.map((wave) =>
          mul(wave.coefficient, substitute(base, z, div(z, exponential(wave.rate, context)))),
        ),
      ),
    )
  );
}

/** Shifts of a sequence that has only a name, running sums and convolutions, and the inverse transform itself. */
function operationImage(f: Expr, problem: Problem): Expr | undefined {
  const { x: n, y: z, context } = problem;
  const named = asAbstractCall(f, n);
  const shift = named && isOne(named.slope) ? asSmallInteger(named.intercept) : undefined;
  if (named && shift !== undefined) {
    checkTermCount(Math.abs(shift));
    const term = (k: number) => mul(named.at(integer(k), named.order), pow(z, integer(shift - k)));
    const edge = shift > 0 ? range(shift).map((k) => neg(term(k))) : range(-shift).map((k) => term(-1 - k));
    return add(mul(pow(z, integer(shift)), pendingZ(named.at(n, named.order), n, z)), ...edge);
  }
  if (f.kind !== 'call' || !f.fn.binds || f.args[1].kind !== 'symbol') return undefined;
  const [body, k, ...rest] = f.args;
  if (f.fn.name === 'iztrans' && equal(rest[0], n)) return substitute(body, k, z);
  if (f.fn.name !== 'symsum' || rest.length !== 2 || !isZero(rest[0]) || !equal(rest[1], n)) return undefined;
  const [first, second] =
    convolvedPair(body, f.args[1], n, context)?.map((factor) => zImage(factor, problem)) ?? [];
  return first && times(first, second);
}

export const zTransform: Transform = transformBy({
  method: zImage,
  refutes: (f, image, problem) => refutesZ(f, image, problem.x, problem.y, problem),
  pending: pendingZ,
});
