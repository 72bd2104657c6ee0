/** Legendre's elliptic integrals, in the parameter m = k^2. */
import {
  add,
  asSmallInteger,
  div,
  type Expr,
  equal,
  HALF,
  INFINITY,
  type Interval,
  integer,
  isOne,
  isZero,
  looksNegative,
  mul,
  neg,
  ONE,
  PI,
  POSITIVE,
  type Printer,
  REALS,
  reciprocal,
  sqrt,
  square,
  sub,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import * as numeric from '../../special/elliptic.ts';
import { type Builder, define, defineUnary, type Unary } from '../define.ts';
import { cos, sin } from '../trigonometric.ts';
import { lookUp } from './common.ts';

const HALF_PI = mul(HALF, PI);
const complement = (m: Expr) => sub(ONE, m);
const radicand = (angle: Expr, m: Expr) => complement(mul(m, square(sin(angle))));
const belowOne = ({ high, highOpen }: Interval) => high < 1 || (high === 1 && highOpen);

/** What the incomplete integrals share: they are odd in the angle, and complete at its multiples of pi/2. */
function atAngle(angle: Expr, incomplete: (angle: Expr) => Expr, complete: () => Expr): Expr | undefined {
  if (isZero(angle)) return ZERO;
  if (looksNegative(angle)) return neg(incomplete(neg(angle)));
  const quarters = asSmallInteger(div(angle, HALF_PI));
  return quarters === undefined ? undefined : mul(integer(quarters), complete());
}

function notation(letter: string): (args: readonly Expr[], printer: Printer) => string {
  return (args, { print }) => {
    const [m, ...rest] = args.map((arg) => print(arg)).toReversed();
    return `${letter}\\left(${rest.length > 0 ? `${rest.toReversed().join('; ')} \\mid ` : ''}${m}\\right)`;
  };
}

export const ellipticK: Unary = defineUnary({
  name: 'ellipticK',
  exact: ([m]) => lookUp(m, [ZERO, HALF_PI], [ONE, INFINITY]),
  derivative: ([m]) => div(sub(div(ellipticE(m), complement(m)), ellipticK(m)), mul(TWO, m)),
  numeric: numeric.ellipticK,
  bounds: ([m]) => (belowOne(m) ? POSITIVE : undefined),
  latex: 'K',
});

export const ellipticF: Builder = define({
  name: 'ellipticF',
  arity: 2,
  exact: ([angle, m]) =>
    isZero(m)
      ? angle
      : atAngle(
          angle,
          (other) => ellipticF(other, m),
          () => ellipticK(m),
        ),
  derivative: ([angle, m], index) => {
    const root = sqrt(radicand(angle, m));
    if (index === 0) return reciprocal(root);
    const second = div(sub(ellipticE(angle, m), boundaryTerm(angle, m)), complement(m));
    return div(sub(second, ellipticF(angle, m)), mul(TWO, m));
  },
  numeric: numeric.ellipticF,
  bounds: ([, m]) => (belowOne(m) ? REALS : undefined),
  latex: notation('F'),
});

function boundaryTerm(angle: Expr, m: Expr): Expr {
  return div(mul(m, sin(angle), cos(angle)), sqrt(radicand(angle, m)));
}

/** ellipticE(m) is complete, and ellipticE(angle, m) incomplete. */
export const ellipticE: Builder = define({
  name: 'ellipticE',
  arity: [1, 2],
  exact: ([first, m]) => {
    if (!m) return lookUp(first, [ZERO, HALF_PI], [ONE, ONE]);
    return isZero(m)
      ? first
      : atAngle(
          first,
          (other) => ellipticE(other, m),
          () => ellipticE(m),
        );
  },
  derivative: (args, index) => {
    const [angle, m] = [HALF_PI, ...args].slice(-2);
    if (index < args.length - 1) return sqrt(radicand(angle, m));
    return div(sub(ellipticE(angle, m), ellipticF(angle, m)), mul(TWO, m));
  },
  numeric: numeric.ellipticE,
  bounds: (args) => (args[args.length - 1].high <= 1 ? REALS : undefined),
  latex: notation('E'),
});

function completeThirdKind(n: Expr, m: Expr): Expr | undefined {
  if (isOne(n) || isOne(m)) return INFINITY;
  if (isZero(n)) return ellipticK(m);
  if (isZero(m)) return div(HALF_PI, sqrt(complement(n)));
  return equal(n, m) ? div(ellipticE(m), complement(m)) : undefined;
}

function thirdKindInCharacteristic(n: Expr, angle: Expr, m: Expr): Expr {
  const boundary = div(mul(n, sqrt(radicand(angle, m)), sin(angle), cos(angle)), radicand(angle, n));
  const integrals = add(mul(sub(m, n), ellipticF(angle, m)), mul(sub(square(n), m), ellipticPi(n, angle, m)));
  return div(add(ellipticE(angle, m), div(integrals, n), neg(boundary)), mul(TWO, sub(m, n), sub(n, ONE)));
}

/** ellipticPi(n, m) is complete, and ellipticPi(n, angle, m) incomplete. */
export const ellipticPi: Builder = define({
  name: 'ellipticPi',
  arity: [2, 3],
  exact: ([n, second, m]) => {
    if (!m) return completeThirdKind(n, second);
    return isZero(n)
      ? ellipticF(second, m)
      : atAngle(
          second,
          (other) => ellipticPi(n, other, m),
          () => ellipticPi(n, m),
        );
  },
  derivative: ([n, ...rest], index) => {
    const [angle, m] = [HALF_PI, ...rest].slice(-2);
    if (index === 0) return thirdKindInCharacteristic(n, angle, m);
    if (index < rest.length) return reciprocal(mul(radicand(angle, n), sqrt(radicand(angle, m))));
    const second = div(sub(ellipticE(angle, m), boundaryTerm(angle, m)), complement(m));
    return div(sub(ellipticPi(n, angle, m), second), mul(TWO, sub(n, m)));
  },
  numeric: numeric.ellipticPi,
  bounds: (args) => (belowOne(args[0]) && belowOne(args[args.length - 1]) ? REALS : undefined),
  latex: notation('\\Pi'),
});
