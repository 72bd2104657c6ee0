/** The Bessel and Airy functions. */
import {
  type Assumptions,
  add,
  asSmallInteger,
  div,
  type Expr,
  HALF,
  INFINITY,
  infinitySign,
  integer,
  isInteger,
  isNumber,
  isPositive,
  isWholeNumber,
  isZero,
  looksNegative,
  MINUS_INFINITY,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  REALS,
  rational,
  signOfNumber,
  sqrt,
  sub,
  sum,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import { MathError } from '../../number/errors.ts';
import { factorial } from '../../number/integer.ts';
import { range } from '../../number/lists.ts';
import * as numeric from '../../special/bessel.ts';
import { type Builder, define } from '../define.ts';
import { exp } from '../exponential.ts';
import { gamma } from '../gamma.ts';
import { cosh, sinh } from '../hyperbolic.ts';
import { cos, sin } from '../trigonometric.ts';
import { asCount, awaitsNumericValue, bracketed, indexed, realForPositive, written } from './common.ts';

interface BesselKind {
  readonly letter: 'J' | 'Y' | 'I' | 'K';
  /** The sign in f'(z) = nu*f(z)/z + raising*f[nu + 1](z). */
  readonly raising: Expr;
  /** The sign in f'(z) = lowering*f[nu - 1](z) - nu*f(z)/z. */
  readonly lowering: Expr;
  /** f[-n] = reflection^n * f[n] for whole n. */
  readonly reflection: Expr;
  /** Absent for the kinds that are regular at zero. */
  readonly pole?: Expr;
  readonly atInfinity: Expr;
  /** The factor of z^-k in the closed form at order m - 1/2 (DLMF 10.49). */
  readonly wave: (z: Expr, k: number, m: number) => Expr;
}

/** Half-integer orders up to this are written with elementary functions. */
const LARGEST_ELEMENTARY = 6;

function elementaryForm({ wave }: BesselKind, order: Expr, z: Expr): Expr | undefined {
  const m = asSmallInteger(add(order, HALF));
  if (m === undefined || Math.abs(m) > LARGEST_ELEMENTARY || awaitsNumericValue([z])) return undefined;
  const n = Math.max(m - 1, -m);
  const terms = range(n + 1).map((k) => {
    const [top, ...bottom] = [n + k, k, n - k].map((j) => factorial(BigInt(j)));
    return mul(rational(top, (bottom[0] * bottom[1]) << BigInt(k)), pow(z, integer(-k)), wave(z, k, m));
  });
  return div(mul(sqrt(TWO), sum(terms)), mul(sqrt(PI), sqrt(z)));
}

function atZero({ pole }: BesselKind, order: Expr, assumptions: Assumptions): Expr | undefined {
  if (isZero(order)) return pole ?? ONE;
  if (isPositive(order, assumptions)) return pole ?? ZERO;
  if (order.kind !== 'rational') return undefined;
  return pole && order.den === 2n ? ZERO : INFINITY;
}

function defineBessel(kind: BesselKind, numericForm: Builder['fn']['numeric']): Builder {
  const { letter, raising, lowering, reflection, pole } = kind;
  const bessel: Builder = define({
    name: `bessel${letter.toLowerCase()}`,
    mupadName: `bessel${letter}`,
    arity: 2,
    exact: ([order, z], assumptions) => {
      const isWhole = isInteger(order, assumptions);
      if (looksNegative(order) && (isWhole || letter === 'K'))
        return mul(pow(reflection, order), bessel(neg(order), z));
      if (!pole && isWholeNumber(order) && looksNegative(z))
        return mul(pow(MINUS_ONE, order), bessel(order, neg(z)));
      if (z === INFINITY) return kind.atInfinity;
      return isZero(z) ? atZero(kind, order, assumptions) : elementaryForm(kind, order, z);
    },
    derivative: ([order, z], index) => {
      if (index === 0) return undefined;
      const own = div(mul(order, bessel(order, z)), z);
      return isNumber(order) && signOfNumber(order) > 0
        ? sub(mul(lowering, bessel(sub(order, ONE), z)), own)
        : add(own, mul(raising, bessel(add(order, ONE), z)));
    },
    numeric: numericForm,
    bounds: (args) => {
      const [{ low, high }] = args;
      return !pole && low === high && Number.isInteger(low) ? REALS : realForPositive(args);
    },
    latex: indexed(letter),
  });
  return bessel;
}

const phase = (z: Expr, quarters: number) => add(z, mul(rational(quarters, 2), PI));
const OSCILLATING = { raising: MINUS_ONE, lowering: ONE, reflection: MINUS_ONE, atInfinity: ZERO };

export const besselj = defineBessel(
  { letter: 'J', ...OSCILLATING, wave: (z, k, m) => cos(phase(z, k - m)) },
  numeric.besselj,
);
export const bessely = defineBessel(
  { letter: 'Y', ...OSCILLATING, pole: MINUS_INFINITY, wave: (z, k, m) => sin(phase(z, k - m)) },
  numeric.bessely,
);
export const besseli = defineBessel(
  {
    letter: 'I',
    raising: ONE,
    lowering: ONE,
    reflection: ONE,
    atInfinity: INFINITY,
    wave: (z, k, m) => mul(integer((-1) ** k), (k - m) % 2 === 0 ? cosh(z) : sinh(z)),
  },
  numeric.besseli,
);
export const besselk = defineBessel(
  {
    letter: 'K',
    raising: MINUS_ONE,
    lowering: MINUS_ONE,
    reflection: ONE,
    pole: INFINITY,
    atInfinity: ZERO,
    wave: (z) => mul(HALF, PI, exp(neg(z))),
  },
  numeric.besselk,
);

function exactAiry(which: Expr, z: Expr): Expr | undefined {
  const kind = asCount(which, 3);
  if (kind === undefined && which.kind === 'rational')
    throw new MathError('The kind of airy must be 0, 1, 2 or 3.');
  if (kind === undefined) return undefined;
  if (infinitySign(z) > 0) return kind < 2 ? ZERO : INFINITY;
  if (infinitySign(z) < 0) return kind % 2 === 0 ? ZERO : undefined;
  if (!isZero(z)) return undefined;
  const third = rational(kind % 2 === 0 ? 2 : 1, 3);
  const scale = kind < 2 ? integer((-1) ** kind) : sqrt(integer(3));
  return div(scale, mul(pow(integer(3), third), gamma(third)));
}

/** airy(k, z) is Ai, Ai', Bi or Bi' for k = 0, 1, 2 or 3. */
export const airy: Builder = define({
  name: 'airy',
  arity: [1, 2],
  commutesWithConjugation: true,
  exact: ([first, z]) => (z ? exactAiry(first, z) : airy(ZERO, first)),
  derivative: ([which, z]) => {
    const kind = asCount(which);
    if (kind === undefined) return undefined;
    return kind % 2 === 0 ? airy(integer(kind + 1), z) : mul(z, airy(integer(kind - 1), z));
  },
  numeric: numeric.airy,
  bounds: () => REALS,
  text: ([which, z], printer) => {
    const kind = asCount(which);
    return printer.notation === 'mupad' && kind !== undefined
      ? written(kind < 2 ? 'airyAi' : 'airyBi', [z, integer(kind % 2)], printer)
      : undefined;
  },
  latex: ([which, z], printer) => {
    const kind = asCount(which);
    if (kind === undefined) return undefined;
    return `\\operatorname{${kind < 2 ? 'Ai' : 'Bi'}}${kind % 2 === 1 ? "'" : ''}${bracketed([z], printer)}`;
  },
});

/** MuPAD's airyAi(z, n): the n-th derivative, which Airy's equation brings down to the first. */
function defineAiryDerivative(name: string, kind: number): Builder {
  const derivative = (z: Expr, n: number): Expr => {
    if (n < 2) return airy(integer(kind + n), z);
    return add(mul(z, derivative(z, n - 2)), n > 2 ? mul(integer(n - 2), derivative(z, n - 3)) : ZERO);
  };
  const exact = ([z, order = ZERO]: readonly Expr[]) => {
    const n = asCount(order, 30);
    if (n === undefined)
      throw new MathError(`The order of the derivative in ${name} must be an integer from 0 to 30.`);
    return derivative(z, n);
  };
  return define({ name, arity: [1, 2], exact });
}

export const airyAi = defineAiryDerivative('airyAi', 0);
export const airyBi = defineAiryDerivative('airyBi', 2);
