/** The roots of a polynomial: `roots` of a vector of coefficients, and `root`, which names one by its index. */
import { fromCoefficients, polynomialDegree } from '../../../algebra/index.ts';
import { polynomialRoots, root } from '../../../algebra/roots/index.ts';
import { asSmallInteger, type Expr, freshSymbol, integer } from '../../../expr/index.ts';
import { isFiniteComplex } from '../../../number/complex.ts';
import { MathError } from '../../../number/errors.ts';
import type { Complex } from '../../../number/types.ts';
import { rootsInDoubles } from '../../../poly/aberth.ts';
import {
  anySymbolic,
  builtin,
  complexEntries,
  complexes,
  isEmpty,
  isVector,
  type Pack,
  type Runtime,
  symColumn,
  syms,
  toDouble,
  toSym,
  type Value,
  wrongArgument,
} from '../../api/index.ts';
import { asExpr, asVariable, finished, mainVariable } from '../symbolic/arguments.ts';

/** The largest first, and of a conjugate pair the upper one first. */
function byModulus(a: Complex, b: Complex): number {
  return Math.hypot(b.re, b.im) - Math.hypot(a.re, a.im) || a.re - b.re || b.im - a.im;
}

function exactRoots(coefficients: readonly Expr[], { context }: Runtime): Expr[] {
  const x = freshSymbol('x', ...coefficients);
  const found = polynomialRoots(fromCoefficients(coefficients, x), x, context) ?? [];
  return found.flatMap(({ value, multiplicity }) => Array.from({ length: multiplicity }, () => value));
}

function roots(args: readonly Value[], runtime: Runtime): Value {
  const [p] = args;
  if (!isVector(p) && !isEmpty(p)) throw wrongArgument('The polynomial', 'a vector of coefficients', p);
  if (anySymbolic(args)) return symColumn(exactRoots(toSym(p, runtime).items.toReversed(), runtime));
  const coefficients = complexEntries(toDouble(p, runtime)).reverse();
  if (!coefficients.every(isFiniteComplex)) throw new MathError('The coefficients must not be Inf or NaN.');
  const found = rootsInDoubles(coefficients, runtime.context.budget).sort(byModulus);
  return complexes([found.length, 1], found);
}

function indexedRoot([given, variable, which]: readonly Value[], runtime: Runtime): Value {
  const p = asExpr(given, runtime, 'The polynomial');
  const x = variable ? asVariable(variable, runtime) : mainVariable(given, runtime);
  const degree = polynomialDegree(p, [x], runtime.context) ?? 0;
  if (degree < 1) throw new MathError(`The first argument of root must be a polynomial in ${x.name}.`);
  const { dims, items } = which
    ? toSym(which, runtime)
    : symColumn(Array.from({ length: degree }, (_, k) => integer(k + 1)));
  if (items.some((k) => (asSmallInteger(k) ?? 0) > degree))
    throw new MathError(`A polynomial of degree ${degree} has roots 1 to ${degree} only.`);
  return syms(
    dims,
    items.map((k) => finished(root(p, x, k), runtime)),
  );
}

export const pack: Pack = {
  functions: [root.fn],
  builtins: [builtin('roots', 1, roots), builtin('root', [1, 3], indexedRoot)],
};
