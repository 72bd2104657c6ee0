/** The checks that stand in for a derivation where a general algorithm found the answer. Each is really made. */
import { zeroTest } from '../../algebra/zero.ts';
import { fromBigComplex, integrateInDoubles, vpa } from '../../evaluate/index.ts';
import { orUndefined } from '../../evaluate/precise.ts';
import {
  add,
  type Context,
  type Expr,
  Flag,
  infinitySign,
  integer,
  isConstant,
  isNumber,
  mul,
  NAN,
  ONE,
  rational,
  type Step,
  substitute,
  substituteAll,
  ZERO,
} from '../../expr/index.ts';
import { eq, itemsOf } from '../../functions/index.ts';
import { fromComplex } from '../../number/bigcomplex.ts';
import { type Line, operandsOf, remarkOn } from './line.ts';
import { atPoint } from './notation.ts';

const SHOWN_DIGITS = 8;
const MOST_SOLUTIONS_CHECKED = 4;

function ifQuick<Value>({ budget }: Context, work: () => Value): Value | undefined {
  return budget.attempt({ fraction: 0.2, work: 500_000 }, () => orUndefined(work));
}

export function nearbyCheck(step: Step, context: Context): Line[] {
  const [e, x, point, side = ONE] = operandsOf(step);
  const direction = infinitySign(point);
  const near = direction ? integer(direction * 1000) : add(point, mul(side, rational(1, 1000)));
  const exact = ifQuick(context, () => substitute(e, x, near));
  const value = exact && isConstant(exact) && ifQuick(context, () => vpa(exact, SHOWN_DIGITS, context));
  if (!value || !isNumber(value) || step.after === NAN) return [];
  return [{ ...remarkOn(step, 'limit.check', [atPoint(e, [eq(x, near)]), value]), isApproximate: true }];
}

export function quadratureCheck(step: Step, context: Context): Line[] {
  const { before, after } = step;
  const [f, x, from, to] = operandsOf(step);
  if (x.kind !== 'symbol' || !isConstant(before) || after.flags & Flag.nonFinite) return [];
  const estimate = ifQuick(context, () => integrateInDoubles(f, x, [from, to], context));
  const exact = estimate && ifQuick(context, () => vpa(after, SHOWN_DIGITS, context));
  if (!estimate || !exact) return [];
  const value = fromBigComplex(fromComplex(estimate.value), SHOWN_DIGITS);
  return [{ ...remarkOn(step, 'definite.check', [before, value], { exact }), isApproximate: true }];
}

export function substitutionChecks(step: Step, context: Context): Line[] {
  if (!step.details) return [];
  const [expressions, unknowns, points] = [
    step.details.expressions,
    step.details.unknowns,
    step.details.points,
  ].map(itemsOf);
  return points.slice(0, MOST_SOLUTIONS_CHECKED).flatMap((point) => {
    const pairs = itemsOf(point).map((value, k) => [unknowns[k], value] as const);
    const holds = (e: Expr) => ifQuick(context, () => zeroTest(substituteAll(e, pairs), context)) === 'zero';
    if (!expressions.every(holds)) return [];
    const where = pairs.map(([x, value]) => eq(x, value));
    return [remarkOn(step, 'solve.verify', [...expressions.map((e) => atPoint(e, where)), ZERO])];
  });
}
