/** The classical orthogonal polynomials. A whole degree gives the polynomial itself (DLMF 18.5). */
import {
  add,
  div,
  type Expr,
  HALF,
  integer,
  isNumber,
  isOne,
  type MathFunction,
  mul,
  neg,
  ONE,
  pow,
  rational,
  square,
  sub,
  sum,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import { binomial, factorial } from '../../number/integer.ts';
import { range } from '../../number/lists.ts';
import * as numeric from '../../special/orthogonal.ts';
import { type Builder, define } from '../define.ts';
import { asCount, awaitsNumericValue, indexed, rising } from './common.ts';

const LARGEST_DEGREE = 500;

interface Family extends Pick<MathFunction, 'name' | 'arity' | 'numeric' | 'latex'> {
  /** Takes the arguments after the degree. */
  readonly polynomial: (n: number, ...rest: Expr[]) => Expr;
  readonly slope: (...args: Expr[]) => Expr;
  /** The value at x = 1, for any degree. */
  readonly atOne?: (n: Expr) => Expr;
}

function defineFamily({ polynomial, slope, atOne, ...record }: Family): Builder {
  return define({
    ...record,
    exact: ([degree, ...rest]) => {
      const n = asCount(degree, LARGEST_DEGREE);
      if (n !== undefined && !awaitsNumericValue(rest)) return polynomial(n, ...rest);
      return isOne(rest[0]) ? atOne?.(degree) : undefined;
    },
    derivative: (args, index) => (index === args.length - 1 ? slope(...args) : undefined),
  });
}

function overFactorials(...counts: number[]): Expr {
  return rational(
    1,
    counts.reduce((total, count) => total * factorial(BigInt(count)), 1n),
  );
}

/** The sum of weight(k)*(-1)^k*(2*x)^(n - 2*k)/(k!*(n - 2*k)!). */
function symmetric(n: number, x: Expr, weight: (k: number) => Expr): Expr {
  const term = (k: number) => {
    const degree = integer(n - 2 * k);
    return mul(weight(k), integer((-1) ** k), overFactorials(k, n - 2 * k), pow(TWO, degree), pow(x, degree));
  };
  return sum(range((n >> 1) + 1).map(term));
}

function gegenbauer(n: number, a: Expr, x: Expr): Expr {
  return symmetric(n, x, (k) => rising(a, n - k));
}

function laguerre(n: number, a: Expr, x: Expr): Expr {
  const term = (k: number) =>
    mul(
      integer((-1) ** k),
      rising(add(a, integer(k + 1)), n - k),
      overFactorials(k, n - k),
      pow(x, integer(k)),
    );
  return sum(range(n + 1).map(term));
}

/** In powers of x when the parameters are numbers, and otherwise of x - 1. */
function jacobi(n: number, a: Expr, b: Expr, x: Expr): Expr {
  const weights = range(n + 1).map((k) =>
    mul(
      rising(add(a, b, integer(n + 1)), k),
      rising(add(a, integer(k + 1)), n - k),
      overFactorials(k, n - k),
      pow(HALF, integer(k)),
    ),
  );
  if (!isNumber(a) || !isNumber(b) || isNumber(x) || n > 100) {
    return sum(weights.map((weight, k) => mul(weight, pow(sub(x, ONE), integer(k)))));
  }
  const coefficient = (j: number) =>
    sum(
      weights.map((weight, k) =>
        mul(weight, integer(binomial(BigInt(k), BigInt(j))), integer((-1) ** (k + j))),
      ),
    );
  return sum(range(n + 1).map((j) => mul(coefficient(j), pow(x, integer(j)))));
}

const previous = (n: Expr) => sub(n, ONE);
const next = (n: Expr) => add(n, ONE);

export const chebyshevT: Builder = defineFamily({
  name: 'chebyshevT',
  arity: 2,
  polynomial: (n, x) =>
    n === 0 ? ONE : symmetric(n, x, (k) => rational(BigInt(n) * factorial(BigInt(n - k - 1)), 2)),
  slope: (n, x) => mul(n, chebyshevU(previous(n), x)),
  atOne: () => ONE,
  numeric: numeric.chebyshevT,
  latex: indexed('T'),
});

export const chebyshevU: Builder = defineFamily({
  name: 'chebyshevU',
  arity: 2,
  polynomial: (n, x) => gegenbauer(n, ONE, x),
  slope: (n, x) =>
    div(sub(mul(next(n), chebyshevT(next(n), x)), mul(x, chebyshevU(n, x))), previous(square(x))),
  atOne: next,
  numeric: numeric.chebyshevU,
  latex: indexed('U'),
});

export const legendreP: Builder = defineFamily({
  name: 'legendreP',
  arity: 2,
  polynomial: (n, x) => gegenbauer(n, HALF, x),
  slope: (n, x) => div(mul(n, sub(mul(x, legendreP(n, x)), legendreP(previous(n), x))), previous(square(x))),
  atOne: () => ONE,
  numeric: numeric.legendreP,
  latex: indexed('P'),
});

export const gegenbauerC: Builder = defineFamily({
  name: 'gegenbauerC',
  arity: 3,
  polynomial: gegenbauer,
  slope: (n, a, x) => mul(TWO, a, gegenbauerC(previous(n), next(a), x)),
  numeric: numeric.gegenbauerC,
  latex: indexed('C'),
});

export const jacobiP: Builder = defineFamily({
  name: 'jacobiP',
  arity: 4,
  polynomial: jacobi,
  slope: (n, a, b, x) => mul(HALF, add(n, a, b, ONE), jacobiP(previous(n), next(a), next(b), x)),
  numeric: numeric.jacobiP,
  latex: indexed('P'),
});

export const hermiteH: Builder = defineFamily({
  name: 'hermiteH',
  arity: 2,
  polynomial: (n, x) => symmetric(n, x, () => integer(factorial(BigInt(n)))),
  slope: (n, x) => mul(TWO, n, hermiteH(previous(n), x)),
  numeric: numeric.hermiteH,
  latex: indexed('H'),
});

/** laguerreL(n, x), and laguerreL(n, a, x) for the generalised polynomial. */
export const laguerreL: Builder = defineFamily({
  name: 'laguerreL',
  arity: [2, 3],
  polynomial: (n, a, x) => (x ? laguerre(n, a, x) : laguerre(n, ZERO, a)),
  slope: (n, a, x) => neg(x ? laguerreL(previous(n), next(a), x) : laguerreL(previous(n), ONE, a)),
  numeric: numeric.laguerreL,
  latex: indexed('L'),
});
