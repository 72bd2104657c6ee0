/** The working of a limit: a chain of equal limits, or the general method and its check. */
import { type Context, call, equal, type Step } from '../../expr/index.ts';
import { exp } from '../../functions/index.ts';
import { nearbyCheck } from './checks.ts';
import { type Line, lineOf, remarkOn } from './line.ts';

export function limitLines(step: Step, context: Context): Line[] {
  const { rule, before, after, steps, details } = step;
  const inner = steps.flatMap((each) => limitLines(each, context));
  if (rule === 'limit.series') return [lineOf(step, [before, after]), ...nearbyCheck(step, context)];
  if (rule === 'limit.two-sided') {
    const agree = steps.every((side) => equal(side.after, after));
    return [
      lineOf(step, [before], inner),
      remarkOn(step, agree ? 'limit.sides-agree' : 'limit.sides-compared', [before, after]),
    ];
  }
  if (!details?.form || before.kind !== 'call') return [lineOf(step, [before, after])];
  const next = call(before.fn, before.args.with(0, details.form));
  if (rule === 'limit.logarithm')
    return [lineOf(step, [before, exp(next)], inner), remarkOn(step, 'limit.exponentiate', [before, after])];
  return inner.length > 0 ? [lineOf(step, [before, next]), ...inner] : [lineOf(step, [before, next, after])];
}
