/**
 * Integration over (0, 1) at any precision, by the tanh-sinh rule of Takahasi and Mori (1974), whose nodes
 * crowd towards the ends so fast that singularities there do no harm. A piece on which halving the step does
 * not soon double the digits has a difficulty inside it, and is split. The error of a piece is taken to be
 * the whole change made by the last halving, which is far more than is left.
 */
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import type { BigComplex, BigFloat, Precision } from '../number/types.ts';
import { charge } from '../special/precision.ts';
import { coshAndSinh, exp } from '../special/real.ts';

/** Gets an exact point, and the bits with which to work there. */
export type Integrand = (point: BigFloat, bits: number) => BigComplex;

/** Nodes come no nearer to an end than 2^-(DEEPEST * bits) of a piece's width. */
export const DEEPEST = 20;
const FIRST_LEVEL = 1;
const TRUSTED_LEVEL = 4;
/** Off centre, so that no symmetry of the integrand can hide a pole. */
const SPLIT = F.fromNumber(0.48828125);

interface Node {
  /** From the nearer end, for a width of 1. */
  readonly distance: BigFloat;
  readonly weight: BigFloat;
}

interface Piece {
  readonly ends: readonly [BigFloat, BigFloat];
  /** The step is 2^-level. */
  readonly level: number;
  /** How far the rule's variable runs towards each end. */
  readonly reach: readonly number[];
  readonly value: BigComplex;
  /** The magnitudes of the largest term, of the error, and of the error one level earlier. */
  readonly peak: number;
  readonly error: number;
  readonly earlierError: number;
}

/** The term of the rule at t >= 0, towards one end. */
type Terms = (ends: Piece['ends'], side: number, t: number) => BigComplex;

/** With the map 1/(1 + exp(3*sinh(t))) for the distance from an end. */
function nodeAt(t: number, precision: Precision): Node {
  const { bits } = precision;
  const three = F.fromInteger(3);
  const [cosh, sinh] = coshAndSinh(F.fromNumber(t), precision);
  const growth = exp(F.multiply(three, sinh, bits), precision);
  const distance = F.divide(F.ONE, F.add(F.ONE, growth, bits), bits);
  return {
    distance,
    weight: [three, cosh, growth, distance, distance].reduce((a, b) => F.multiply(a, b, bits)),
  };
}

function termsOf(f: Integrand, precision: Precision): Terms {
  const nodes = new Map<number, Node>();
  return (ends, side, t) => {
    charge(precision, 8);
    const node = nodes.get(t) ?? nodeAt(t, precision);
    nodes.set(t, node);
    const width = F.subtract(ends[1 - side], ends[side], Infinity);
    const offset = F.multiply(width, node.distance, precision.bits);
    // Near an end, a formula such as (1 - cos(x))/x^2 cancels.
    const value = f(
      F.add(ends[side], offset, Infinity),
      precision.bits - 2 * Math.min(0, F.magnitude(offset)),
    );
    return Z.scale(value, F.multiply(F.abs(width), node.weight, precision.bits), precision.bits);
  };
}

function depthAt(t: number): number {
  return (3 * Math.sinh(t)) / Math.LN2;
}

/** The first level, which also finds how far out the terms matter. Undefined if they never die away. */
function startPiece(ends: Piece['ends'], term: Terms, { bits }: Precision): Piece | undefined {
  const step = 2 ** -FIRST_LEVEL;
  const sides: BigComplex[][] = [[], []];
  let value = term(ends, 0, 0);
  let peak = Z.magnitude(value);
  const isNegligible = (z: BigComplex | undefined) => z !== undefined && Z.magnitude(z) <= peak - bits;
  for (const [side, terms] of sides.entries()) {
    for (let t = step; depthAt(t - step) < bits || !isNegligible(terms.at(-1)); t += step) {
      const next = depthAt(t) < DEEPEST * bits ? orOverflow(() => term(ends, side, t)) : undefined;
      if (!next && isNegligible(terms.at(-1))) break;
      if (!next) return undefined;
      terms.push(next);
      [value, peak] = [Z.add(value, next, bits), Math.max(peak, Z.magnitude(next))];
    }
  }
  const reach = sides.map(
    (terms) => step * Math.min(terms.length, Math.max(4, terms.findLastIndex((z) => !isNegligible(z)) + 2)),
  );
  return {
    ends,
    level: FIRST_LEVEL,
    reach,
    value: Z.shift(value, -FIRST_LEVEL),
    peak,
    error: Infinity,
    earlierError: Infinity,
  };
}

function orOverflow(compute: () => BigComplex): BigComplex | undefined {
  try {
    return compute();
  } catch (error) {
    if (error instanceof F.NotFinite) return undefined;
    throw error;
  }
}

function refined(piece: Piece, term: Terms, { bits }: Precision): Piece {
  const level = piece.level + 1;
  let [sum, peak] = [Z.ZERO, piece.peak];
  for (const [side, reach] of piece.reach.entries()) {
    for (let t = 2 ** -level; t < reach; t += 2 ** -piece.level) {
      const next = term(piece.ends, side, t);
      [sum, peak] = [Z.add(sum, next, bits), Math.max(peak, Z.magnitude(next))];
    }
  }
  const value = Z.add(Z.shift(piece.value, -1), Z.shift(sum, -level), bits);
  const error = Z.magnitude(Z.subtract(value, piece.value, 8));
  return { ...piece, level, value, peak, error, earlierError: piece.error };
}

function isWorthRefining({ level, peak, error, earlierError }: Piece, { bits }: Precision): boolean {
  if (level < TRUSTED_LEVEL) return true;
  return level < Math.log2(bits) + 2 && peak - error > 1.4 * (peak - earlierError) + 4;
}

/** The integral, with an error below 2^-bits of the integral of |f|; undefined if that cannot be shown. */
export function tanhSinh(f: Integrand, wanted: Precision): BigComplex | undefined {
  const precision = { ...wanted, bits: wanted.bits + 24 };
  const term = termsOf(f, precision);
  const first = startPiece([F.ZERO, F.ONE], term, precision);
  if (!first) return undefined;
  const pieces = [first];
  const errorOf = (piece: Piece) =>
    piece.level < (pieces.length > 1 ? 3 : TRUSTED_LEVEL) ? Infinity : piece.error;
  while (pieces.length < 4 * wanted.bits) {
    const worst = pieces.reduce((a, b) => (errorOf(b) > errorOf(a) ? b : a));
    const peak = Math.max(...pieces.map((piece) => piece.peak));
    if (errorOf(worst) <= peak - wanted.bits - Math.log2(pieces.length)) {
      return pieces.reduce((sum, { value }) => Z.add(sum, value, precision.bits), Z.ZERO);
    }
    const [low, high] = worst.ends;
    const width = F.subtract(high, low, Infinity);
    // A tiny piece that still carries a large share of the integral surrounds a pole.
    if (F.magnitude(width) < -48 && worst.peak > peak - 4) return undefined;
    const middle = F.add(low, F.multiply(width, SPLIT, 16), Infinity);
    const next = isWorthRefining(worst, precision)
      ? [refined(worst, term, precision)]
      : [startPiece([low, middle], term, precision), startPiece([middle, high], term, precision)];
    if (!next.every((piece) => piece !== undefined)) return undefined;
    pieces.splice(pieces.indexOf(worst), 1, ...next);
  }
  return undefined;
}
