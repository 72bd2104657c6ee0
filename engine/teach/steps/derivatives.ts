/** The working of a derivative. The derivative of a polynomial is taken at sight, within the line that needs it. */
import {
  type Context,
  contains,
  dependsOn,
  type Expr,
  equal,
  type Step,
  symbol,
  termsOf,
  ZERO,
} from '../../expr/index.ts';
import { applyRule, pendingDerivative } from '../../functions/index.ts';
import { inOrder, type Line, lineOf, operandsOf, remarkOn } from './line.ts';

const AT_SIGHT = ['diff.constant', 'diff.variable', 'diff.power', 'diff.sum', 'diff.multiple'];

function isAtSight({ rule, steps }: Step): boolean {
  return AT_SIGHT.includes(rule) && steps.every(isAtSight);
}

/** One entry of the table of derivatives, perhaps with a constant factor. */
function isStandard({ rule, steps }: Step): boolean {
  return steps.length === 0 || (rule === 'diff.multiple' && steps[0].steps.length === 0);
}

export function derivativeLines(step: Step, context: Context): Line[] {
  const { before, after, rule, steps } = step;
  if (steps.length === 0) return [lineOf(step, [before, after])];
  if (isAtSight(step))
    return [remarkOn(step, rule === 'diff.sum' ? 'diff.polynomial' : 'diff.monomial', [before, after])];
  const [e, variable] = operandsOf(step);
  const x = variable.kind === 'symbol' ? variable : symbol('x');
  const pending = (part: Expr) => (dependsOn(part, x) ? pendingDerivative(part, x) : ZERO);
  const placeOf = (term: Expr) => steps.findIndex(({ before: part }) => contains(term, part));
  const terms = termsOf(applyRule(e, x, pending, { budget: context.budget }));
  const opened = inOrder(terms.toSorted((a, b) => placeOf(a) - placeOf(b)));
  const isBrief = (inner: Step) => isAtSight(inner) || isStandard(inner);
  if (steps.every(isBrief)) return [lineOf(step, [before, opened, after])];
  const isNew = (inner: Step, k: number) =>
    steps.findIndex((other) => equal(other.before, inner.before)) === k;
  const worthShowing = steps.filter(
    (inner, k) => isNew(inner, k) && !['diff.constant', 'diff.variable'].includes(inner.rule),
  );
  return [
    lineOf(
      step,
      [before, opened],
      worthShowing.flatMap((inner) => derivativeLines(inner, context)),
    ),
    remarkOn(step, 'diff.collect', [before, after]),
  ];
}
