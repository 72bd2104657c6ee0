/** root(p, z, k): the k-th root of the polynomial p in z, counted by real and then imaginary part. */
import {
  asLinear,
  asSmallInteger,
  createContext,
  div,
  type Evaluator,
  type Expr,
  equal,
  freeSymbols,
  freshSymbol,
  integer,
  isNumber,
  isOne,
  isZero,
  neg,
  type SymbolExpr,
  substitute,
  ZERO,
} from '../../expr/index.ts';
import { type Builder, define } from '../../functions/index.ts';
import * as Z from '../../number/bigcomplex.ts';
import * as F from '../../number/bigfloat.ts';
import { MathError } from '../../number/errors.ts';
import type { BigComplex } from '../../number/types.ts';
import { numericRoots } from '../../poly/aberth.ts';
import { fromCoefficients, polynomialCoefficients } from '../coefficients.ts';

export const root: Builder = define({
  name: 'root',
  arity: 3,
  binds: () => 'bound',
  exact: ([p, z, k]) => {
    if (z.kind !== 'symbol') throw new MathError('The second argument of root must be a variable.');
    if (isNumber(k) && (asSmallInteger(k) ?? 0) < 1)
      throw new MathError('The third argument of root must be a positive whole number.');
    const line = isOne(k) ? asLinear(p, z) : undefined;
    return line && !isZero(line.slope) ? neg(div(line.intercept, line.slope)) : undefined;
  },
  differentiate: ([p, z, k], x, diff) =>
    z.kind !== 'symbol' || equal(z, x)
      ? ZERO
      : substitute(neg(div(diff(p, x), diff(p, z))), z, root(p, z, k)),
  evaluate: ([p, z, k], evaluator) => {
    const index = evaluator.value(k);
    const roots = z.kind === 'symbol' && Z.isInteger(index) ? valuesOfRoots(p, z, evaluator) : undefined;
    return roots?.[F.toNumber(index.re) - 1];
  },
  latex: (args, { print }) => `\\operatorname{root}\\left(${args.map((e) => print(e)).join(', ')}\\right)`,
});

/** Every root of the polynomial with these coefficients, from the constant term up. */
export function indexedRoots(coefficients: readonly Expr[]): Expr[] {
  const z = freshSymbol('z', ...coefficients);
  const p = fromCoefficients(coefficients, z);
  return coefficients.slice(1).map((_, k) => root(p, z, integer(k + 1)));
}

/** The roots of a polynomial without parameters are constants, and are all found together: by precision. */
const constantRoots = new WeakMap<Expr, Map<number, BigComplex[]>>();

function valuesOfRoots(p: Expr, z: SymbolExpr, { precision, value }: Evaluator): BigComplex[] | undefined {
  const known = constantRoots.get(p)?.get(precision.bits);
  if (known) return known;
  const coefficients = polynomialCoefficients(p, z, createContext({ budget: precision.budget }));
  if (!coefficients) return undefined;
  const roots = numericRoots(coefficients.map(value), precision);
  if (freeSymbols(p).length === 1)
    constantRoots.set(p, (constantRoots.get(p) ?? new Map()).set(precision.bits, roots));
  return roots;
}
