/** Special functions of arrays of doubles. */
import { toComplex } from '../../../evaluate/index.ts';
import { type Expr, Flag, fromComplexDouble } from '../../../expr/index.ts';
import * as C from '../../../number/complex.ts';
import type { Complex } from '../../../number/types.ts';
import {
  arithmeticType,
  broadcastDims,
  castNumeric,
  checkedCount,
  complexAt,
  complexes,
  type NumericArray,
  type Runtime,
  stretch,
  toNumeric,
  type Value,
} from '../../api/index.ts';

/** Past this size an infinite result is an overflow, and the exact value would be too long to write. */
const LARGEST_EXACT = 1000;

export function exactly({ re, im }: Complex): Expr {
  return fromComplexDouble(re, im, 'f');
}

/** Combines the entries of arrays whose sizes agree. The result is single if an argument is. */
export function mapDoubles(
  args: readonly Value[],
  runtime: Runtime,
  compute: (...entries: Complex[]) => Complex,
): NumericArray {
  const arrays = args.map((arg) => toNumeric(arg, runtime));
  const dims = arrays.map((array) => array.dims).reduce(broadcastDims);
  const columns = arrays.map((array) => stretch(array, dims));
  const entries = Array.from({ length: checkedCount(dims) }, (_, k) => {
    runtime.context.budget.tick(0.2);
    return compute(...columns.map((column) => complexAt(column, k)));
  });
  const isSingle = arrays.some(({ type }) => arithmeticType(type) === 'single');
  return castNumeric(complexes(dims, entries), isSingle ? 'single' : 'double');
}

/** At a pole or at infinity, where numeric methods give out, the exact rules may know the value. */
export function withLimits(
  quick: (...entries: Complex[]) => Complex,
  build: (...args: Expr[]) => Expr,
  { context }: Runtime,
): (...entries: Complex[]) => Complex {
  return (...entries) => {
    const value = quick(...entries);
    const isLarge = (z: Complex) => C.isFiniteComplex(z) && C.abs(z) > LARGEST_EXACT;
    if (C.isFiniteComplex(value) || entries.some(isLarge)) return value;
    const exact = build(...entries.map(exactly));
    const isKnown =
      !(exact.flags & Flag.call) || (!entries.every(C.isFiniteComplex) && !(exact.flags & Flag.nonFinite));
    return isKnown ? toComplex(exact, context) : value;
  };
}
