/** The recurrences that definite sums obey, solved from their first values. */

import { expand, fromCoefficients, numeratorDenominator, polynomialGcd } from '../../algebra/index.ts';
import {
  add,
  baseOf,
  type Context,
  dependsOn,
  distinct,
  div,
  type Expr,
  equal,
  exponentOf,
  factorsOf,
  HALF,
  integer,
  isConstant,
  isOne,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  quietly,
  type SymbolExpr,
  sub,
  substitute,
  sum,
  symbol,
  ZERO,
} from '../../expr/index.ts';
import { abs, angle, cos, sin } from '../../functions/index.ts';
import { nullSpace } from '../../matrix/linear.ts';
import { combineGammas } from '../limit/index.ts';
import { isFiniteValue, knownSign, vanishes } from '../series/constants.ts';
import { antidifference } from './antidifference.ts';
import { closedForm, valueAt } from './closed-form.ts';
import { coefficientsIn, monicFactors } from './gosper.ts';
import { partialProduct } from './product.ts';
import { rootsOf } from './rational.ts';
import { shifted } from './term.ts';

/** weights[0]*S(n) + weights[1]*S(n + 1) + ..., for n from `from` on. The last weight is 1. */
export interface Recurrence {
  readonly weights: readonly Expr[];
  readonly n: SymbolExpr;
  readonly from: number;
  readonly valueFor: (n: number) => Expr;
}

const INDEX = symbol('#index');

export function isHomogeneous({ weights, n, from, valueFor }: Recurrence, context: Context): boolean {
  return [0, 1, 2].every((offset) => {
    const at = from + offset;
    const total = sum(weights.map((weight, j) => mul(substitute(weight, n, integer(at)), valueFor(at + j))));
    return isFiniteValue(total) && vanishes(total, context);
  });
}

export function solveHomogeneous(recurrence: Recurrence, context: Context): Expr | undefined {
  const { weights, n, from, valueFor } = recurrence;
  const order = weights.length - 1;
  if (order === 1) return alongSteps(recurrence, from, context);
  if (order === 2 && isZero(weights[1])) return byParity(recurrence, context);
  const basis = weights.some((weight) => dependsOn(weight, n))
    ? hypergeometricSolutions(recurrence, context)
    : exponentialSolutions(recurrence, context);
  const rows = Array.from({ length: order }, (_, j) => [
    ...basis.map((e) => substitute(e, n, integer(from + j))),
    neg(valueFor(from + j)),
  ]);
  const solution = nullSpace(
    rows.map((row) => row.map((e) => combineGammas(e, context))),
    quietly(context),
  ).at(-1);
  if (!solution || !isOne(solution[basis.length])) return undefined;
  return sum(basis.map((e, j) => mul(solution[j], e)));
}

/** S(n) where only the first and last weights count, at the n that are whole strides from `start`. */
function alongSteps({ weights, n, valueFor }: Recurrence, start: number, context: Context): Expr | undefined {
  const stride = integer(weights.length - 1);
  const first = closedForm(valueFor(start), context);
  if (vanishes(first, context)) return ZERO;
  const ratio = substitute(neg(weights[0]), n, add(integer(start), mul(stride, INDEX)));
  const last = sub(div(sub(n, integer(start)), stride), ONE);
  const rests = [false, true].flatMap(
    (isTurned) => partialProduct({ term: ratio, k: INDEX, from: ZERO, to: last }, context, isTurned) ?? [],
  );
  const forms = distinct(rests).map((rest) => mul(first, rest));
  const [plain, turned] = forms.length > 1 ? forms.map((form) => closedForm(form, context).size) : [0, 0];
  return forms[turned < plain ? 1 : 0];
}

function byParity(recurrence: Recurrence, context: Context): Expr | undefined {
  const branches = [recurrence.from, recurrence.from + 1].map((start) => {
    const value = alongSteps(recurrence, start, context);
    const steps = sub(recurrence.n, integer(start));
    const sign =
      value &&
      factorsOf(value).find((part) => equal(baseOf(part), MINUS_ONE) && dependsOn(part, recurrence.n));
    if (value && sign) return mul(div(value, sign), cos(expand(mul(PI, exponentOf(sign)), context)));
    return value && mul(value, HALF, add(ONE, pow(MINUS_ONE, steps)));
  });
  return branches.every((branch) => branch !== undefined) ? sum(branches) : undefined;
}

/** For constant weights: powers of the characteristic roots, with a complex pair as a cosine and a sine. */
function exponentialSolutions({ weights, n }: Recurrence, context: Context): Expr[] {
  const { above } = monicFactors(fromCoefficients(weights, INDEX), INDEX, context);
  return above.flatMap((factor, place) => {
    const repeats = above.slice(0, place).filter((other) => equal(other, factor)).length;
    const roots = rootsOf([factor], INDEX, context);
    const isPair =
      roots.length === 2 && roots.every(isConstant) && knownSign(roots[0], context) === undefined;
    const waves = [cos, sin].map((wave) =>
      mul(pow(abs(roots[0] ?? ZERO), n), wave(mul(angle(roots[0] ?? ONE), n))),
    );
    return (isPair ? waves : roots.map((root) => pow(root, n))).map((e) => mul(pow(n, integer(repeats)), e));
  });
}

/**
 * Solutions whose ratio is z*a(n)/b(n), where a divides the first coefficient and b the last, shifted. This is
 * Petkovšek's algorithm (A = B, chapter 8) without its polynomial factor.
 */
function hypergeometricSolutions({ weights, n, from }: Recurrence, context: Context): Expr[] {
  const order = weights.length - 1;
  const { above, below } = monicFactors(weights[0], n, context);
  if (above.length + below.length > 8) return [];
  const divisors = ([first, ...rest]: readonly Expr[]): Expr[] =>
    first ? distinct(divisors(rest).flatMap((d) => [d, mul(d, first)])) : [ONE];
  const ratios = divisors(above).flatMap((a) => divisors(below).map((b) => div(a, shifted(b, n, 1 - order))));
  return ratios.flatMap((ratio) => {
    let running: Expr = ONE;
    const terms = weights.map((weight, j) => {
      const term = mul(weight, running, pow(INDEX, integer(j)));
      running = mul(running, shifted(ratio, n, j));
      return term;
    });
    const condition = polynomialGcd(
      coefficientsIn(numeratorDenominator(sum(terms), context).numerator, n, context),
      context,
    );
    const bases = rootsOf(monicFactors(condition, INDEX, context).above, INDEX, context);
    return distinct(bases.filter((z) => !isZero(z))).flatMap((z) => {
      const term = substitute(mul(z, ratio), n, INDEX);
      return partialProduct({ term, k: INDEX, from: integer(from), to: sub(n, ONE) }, context) ?? [];
    });
  });
}

/** S(n + 1) + weights[0]*S(n) = right, by varying the constant in the homogeneous solution. */
export function solveFirstOrder(
  { weights, n, from, valueFor }: Recurrence,
  right: Expr,
  context: Context,
): Expr | undefined {
  const start = integer(from);
  const ratio = substitute(neg(weights[0]), n, INDEX);
  const free = partialProduct({ term: ratio, k: INDEX, from: start, to: sub(n, ONE) }, context);
  const summed = free && antidifference(div(right, shifted(free, n, 1)), n, context);
  return free && summed && mul(free, add(valueFor(from), summed, neg(valueAt(summed, n, start, context))));
}
