/** Sums and products that have not been worked out: symsum(f, k, a, b), and symsum(f, k) for an indefinite one. */

import { toRealForm } from '../../algebra/simplify/exponentials.ts';
import {
  dependsOn,
  div,
  type Evaluator,
  type Expr,
  equal,
  Flag,
  freeSymbols,
  INFINITY,
  infinitySign,
  isCall,
  type MathFunction,
  MINUS_ONE,
  mul,
  product,
  some,
  sub,
  sum,
  ZERO,
} from '../../expr/index.ts';
import { type Builder, define, pendingDerivative } from '../../functions/index.ts';
import * as Z from '../../number/bigcomplex.ts';
import * as F from '../../number/bigfloat.ts';
import { MathError } from '../../number/errors.ts';
import type { BigComplex } from '../../number/types.ts';
import * as elementary from '../../special/elementary.ts';
import { seriesValue, type Terms } from './numeric.ts';
import { type Combine, FEW_TERMS, termByTerm, termCount } from './range.ts';

function defineRange(
  name: string,
  mupadName: string,
  sign: string,
  combine: Combine,
  own: Partial<MathFunction>,
): Builder {
  return define({
    name,
    mupadName,
    arity: [2, 4],
    binds: (args) => (args.length === 2 ? 'open' : 'bound'),
    precedence: 'sum',
    exact: ([term, k, from, to]) => {
      if (k.kind !== 'symbol' || (from && !to))
        throw new MathError(`${name} needs a term, a symbol for its index, and both ends or neither.`);
      const count = from && termCount({ term, k, from, to });
      // A sum over the roots of a polynomial is far shorter as it is.
      const isOverRoots = some(term, (node) => isCall(node, 'root') && equal(node.args[2], k));
      return count !== undefined && count <= FEW_TERMS && !isOverRoots
        ? termByTerm({ term, k, from, to }, count, combine)
        : undefined;
    },
    text: ([term, k, from, to], { print, notation }) =>
      notation === 'mupad' && from
        ? `${mupadName}(${print(term)}, ${print(k)} = ${print(from)}..${print(to)})`
        : undefined,
    latex: ([term, k, from, to], { print }) =>
      `${sign}_{${print(k)}${from ? ` = ${print(from)}}^{${print(to)}` : ''}} ${print(term, 'product')}`,
    ...own,
  });
}

/** The derivative in x of a range whose ends do not depend on it. */
function throughTerms(
  record: () => Builder,
  rule: (args: readonly Expr[], slope: Expr) => Expr,
): MathFunction['differentiate'] {
  return (args, x, diff) => {
    const isFixed = args.slice(args.length === 2 ? 1 : 2).every((end) => !dependsOn(end, x));
    return isFixed ? rule(args, diff(args[0], x)) : pendingDerivative(record()(...args), x);
  };
}

export const sumRecord: Builder = defineRange('symsum', 'sum', '\\sum', sum, {
  differentiate: throughTerms(
    () => sumRecord,
    (args, slope) => sumRecord(...args.with(0, slope)),
  ),
  evaluate: (args, evaluator) => rangeValue(args, evaluator, false),
  // A sum over the roots of a numeric polynomial is written out, and conjugate terms are joined.
  inFloats: ([term, k, from, to], toFloats, context) => {
    const isNumericRoot = (node: Expr) =>
      isCall(node, 'root') && equal(node.args[2], k) && freeSymbols(node).length === 1;
    if (!from || k.kind !== 'symbol' || !some(term, isNumericRoot)) return undefined;
    const count = termCount({ term, k, from, to });
    if (count === undefined) return undefined;
    const total = toFloats(termByTerm({ term, k, from, to }, count, sum), 10);
    const real = toRealForm(total, context);
    return toFloats(real.flags & Flag.imaginary ? total : real);
  },
});

export const productRecord: Builder = defineRange('symprod', 'product', '\\prod', product, {
  differentiate: throughTerms(
    () => productRecord,
    (args, slope) => mul(productRecord(...args), sumRecord(...args.with(0, div(slope, args[0])))),
  ),
  evaluate: (args, evaluator) => rangeValue(args, evaluator, true),
});

function rangeValue(
  [term, k, from, to]: readonly Expr[],
  evaluator: Evaluator,
  isProduct: boolean,
): BigComplex | undefined {
  if (!from || k.kind !== 'symbol') return undefined;
  const { bits, budget } = evaluator.precision;
  const combine = (a: BigComplex, b: BigComplex) => (isProduct ? Z.multiply : Z.add)(a, b, bits + 32);
  const body = evaluator.bind(term, k);
  const along = (start: Expr, step: bigint): Terms => {
    const first = evaluator.value(start);
    return (index, width) => body(Z.add(first, Z.fromInteger(step * index), width + 32), width);
  };
  const endless = (termAt: Terms) => (isProduct ? productValue : seriesValue)(termAt, evaluator.precision);
  if (infinitySign(from) < 0 && to === INFINITY) {
    const [left, right] = [endless(along(MINUS_ONE, -1n)), endless(along(ZERO, 1n))];
    return left && right && combine(left, right);
  }
  if (to === INFINITY) return endless(along(from, 1n));
  if (infinitySign(from) < 0) return endless(along(to, -1n));
  const count = F.floor(evaluator.value(sub(to, from)).re) + 1n;
  const termAt = along(from, 1n);
  let total = isProduct ? Z.ONE : Z.ZERO;
  for (let index = 0n; index < count; index++) {
    budget.tick(5);
    total = combine(total, termAt(index, bits + 32));
  }
  return total;
}

function productValue(termAt: Terms, precision: Evaluator['precision']): BigComplex | undefined {
  const logarithmAt: Terms = (index, bits) => {
    const value = elementary.log.precise([termAt(index, bits + 64)], { ...precision, bits });
    if (!value) throw new MathError('A factor of the product is zero.');
    return value;
  };
  const total = seriesValue(logarithmAt, precision);
  return total && elementary.exp.precise([total], precision);
}
