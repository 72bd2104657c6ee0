/**
 * Integration in doubles: the Gauss-Kronrod (7, 15) pair, always splitting the piece with the largest error,
 * after a change of variable that makes the range finite and weakens singularities at its ends (Shampine,
 * "Vectorized adaptive quadrature in MATLAB", 2008). The error is taken to be many times the gap between
 * the two rules, since at a corner or a singularity they err alike.
 */
import type { Budget } from '../number/budget.ts';
import * as C from '../number/complex.ts';
import type { Complex } from '../number/types.ts';

export interface Estimate {
  readonly value: Complex;
  readonly error: number;
}

export interface Tolerances {
  readonly relative?: number;
  readonly absolute?: number;
}

/** Each row is a node, its Kronrod weight and its Gauss weight. The rule is symmetric. */
const HALF_RULE = [
  [0.9914553711208126, 0.022935322010529224, 0],
  [0.9491079123427585, 0.06309209262997856, 0.1294849661688697],
  [0.8648644233597691, 0.10479001032225019, 0],
  [0.7415311855993945, 0.14065325971552592, 0.27970539148927664],
  [0.5860872354676911, 0.1690047266392679, 0],
  [0.4058451513773972, 0.19035057806478542, 0.3818300505051189],
  [0.20778495500789848, 0.20443294007529889, 0],
];
const RULE = [
  ...HALF_RULE,
  [0, 0.20948214108472782, 0.4179591836734694],
  ...HALF_RULE.map(([x, ...weights]) => [-x, ...weights]),
];
/** Uneven, so that no symmetry of the integrand can hide a pole. */
const FIRST_CUTS = [0, 0.093, 0.211, 0.317, 0.429, 0.557, 0.673, 0.791, 0.907, 1];
const MOST_PIECES = 2000;
const CAUTION = 64;

interface Piece extends Estimate {
  readonly low: number;
  readonly high: number;
  /** The integral of |f|. */
  readonly size: number;
}

type Integrand = (x: number) => Complex;

function estimate(f: Integrand, low: number, high: number): Piece {
  const half = (high - low) / 2;
  let [kronrod, gauss, size] = [C.ZERO, C.ZERO, 0];
  for (const [node, kronrodWeight, gaussWeight] of RULE) {
    const value = f(low + half * (1 + node));
    kronrod = C.add(kronrod, C.scale(value, half * kronrodWeight));
    gauss = C.add(gauss, C.scale(value, half * gaussWeight));
    size += half * kronrodWeight * C.abs(value);
  }
  return { low, high, size, value: kronrod, error: CAUTION * C.abs(C.subtract(kronrod, gauss)) };
}

/** An integrand on (0, 1) with the same integral, for a < b. */
function onUnitInterval(f: Integrand, a: number, b: number): Integrand {
  if (Number.isFinite(a) && Number.isFinite(b)) {
    const eased = (u: number) => (b - a) * u * u * (3 - 2 * u);
    return (u) => C.scale(f(u < 0.5 ? a + eased(u) : b - eased(1 - u)), 6 * (b - a) * u * (1 - u));
  }
  if (!Number.isFinite(a) && !Number.isFinite(b)) {
    return (u) => C.scale(f(1 / (1 - u) ** 2 - 1 / u ** 2), 2 / (1 - u) ** 3 + 2 / u ** 3);
  }
  const [start, direction] = Number.isFinite(a) ? [a, 1] : [b, -1];
  return (u) => C.scale(f(start + direction * (u / (1 - u)) ** 2), (2 * u) / (1 - u) ** 3);
}

/** What the rounding of a limit may have added or cut off, which matters where f is singular. */
function roundingOfEnd(f: Integrand, end: number, inwards: 1 | -1): number {
  const step = 4 * Number.EPSILON * Math.abs(end);
  return step > 0 && step < Infinity ? 2 * step * C.abs(f(end + inwards * step)) || 0 : 0;
}

/** The integral of f from a to b, either of which may be infinite; undefined if the tolerance cannot be met. */
export function gaussKronrod(
  f: Integrand,
  a: number,
  b: number,
  budget: Budget,
  tolerances: Tolerances = {},
): Estimate | undefined {
  if (a === b) return { value: C.ZERO, error: 0 };
  if (a > b) return gaussKronrod((x) => C.negate(f(x)), b, a, budget, tolerances);
  const { relative = 1e-10, absolute = 0 } = tolerances;
  const g = onUnitInterval(f, a, b);
  const pieces = FIRST_CUTS.slice(1).map((high, k) => estimate(g, FIRST_CUTS[k], high));
  while (pieces.length < MOST_PIECES) {
    budget.tick(10 + pieces.length / 20);
    let [value, error, size, worst] = [C.ZERO, 0, 0, pieces[0]];
    for (const piece of pieces) {
      [value, error, size] = [C.add(value, piece.value), error + piece.error, size + piece.size];
      if (piece.error > worst.error) worst = piece;
    }
    if (!Number.isFinite(size)) return undefined;
    const rounding = 16 * CAUTION * Number.EPSILON * size;
    if (error <= Math.max(absolute, relative * C.abs(value), rounding))
      return { value, error: error + rounding + roundingOfEnd(f, a, 1) + roundingOfEnd(f, b, -1) };
    const { low, high } = worst;
    if (high - low < 16 * Number.EPSILON * high) return undefined;
    const middle = low + 0.49 * (high - low);
    pieces.splice(pieces.indexOf(worst), 1, estimate(g, low, middle), estimate(g, middle, high));
  }
  return undefined;
}
