/** The working of an equation: each line holds the equation that the last one became. */
import { zeroTest } from '../../algebra/zero.ts';
import { type Context, type Expr, equal, FALSE, isCall, type Step, sub } from '../../expr/index.ts';
import { itemsOf } from '../../functions/index.ts';
import { substitutionChecks } from './checks.ts';
import { usesGeneralMethod } from './integrals.ts';
import { type Line, lineOf, operandsOf, remarkOn, withSentences } from './line.ts';

/** A linear equation, or one of the form x = a, needs no working of its own. */
const isAtSight = ({ rule }: Step) => rule === 'solve.linear';

/** What is shown for an outcome. Where nothing is left, the sentence says so. */
const outcomeOf = (e: Expr): Expr[] => (e === FALSE ? [] : [e]);

/** The solver keeps each factor once, and no constant one. */
function factorLine(step: Step, next: Expr, context: Context): Line {
  const [[f], [factored]] = [step, { ...step, before: next }].map(operandsOf);
  const isWhole = factored !== undefined && zeroTest(sub(f, factored), context) === 'zero';
  return isWhole ? lineOf(step, [next]) : remarkOn(step, 'solve.distinct-factors', [next]);
}

/** One of several equations, which its first line must name. */
function branchLines(step: Step, context: Context): Line[] {
  const [first, ...rest] = methodLines(step, context);
  const isNamed = first.sentence.includes(step.before);
  return [isNamed ? first : withSentences(first, remarkOn(step, 'solve.branch', []), first), ...rest];
}

function methodLines(step: Step, context: Context): Line[] {
  const { rule, after, steps, details } = step;
  if (after === FALSE && steps.length === 0 && rule !== 'solve.check')
    return [remarkOn(step, 'solve.impossible', [])];
  const next = details?.equation;
  if (steps.length === 0) return [lineOf(step, outcomeOf(after))];
  const opening =
    rule === 'solve.factor' && next ? factorLine(step, next, context) : lineOf(step, next ? [next] : []);
  if ((rule === 'solve.factor' || rule === 'solve.zero-product') && steps.every(isAtSight))
    return [...(next ? [opening] : []), remarkOn(step, 'solve.each-factor', outcomeOf(after))];
  if (rule === 'solve.substitute') {
    const [inNew, ...back] = steps;
    const lines = [...methodLines(inNew, context), ...back.flatMap((each) => branchLines(each, context))];
    return [
      { ...opening, lines },
      remarkOn(step, after === FALSE ? 'solve.impossible' : 'solve.back', outcomeOf(after)),
    ];
  }
  if (steps.length === 1 && !isCall(next ?? FALSE, 'or')) return [opening, ...methodLines(steps[0], context)];
  return [{ ...opening, lines: steps.flatMap((each) => branchLines(each, context)) }];
}

export function solutionLines(step: Step, context: Context): Line[] {
  const { rule, before, after, steps, details } = step;
  const isSystem = rule === 'solve.system';
  const work = isSystem ? [] : steps.flatMap((each) => methodLines(each, context));
  const [last] = work.at(-1)?.sides ?? [];
  const count = details ? itemsOf(details.points).length : 0;
  const ending =
    count === 0 ? 'solve.none' : steps.length === 0 && !isSystem ? 'solve.general' : 'solve.answer';
  const isGeneral = isSystem || steps.length === 0 || usesGeneralMethod(step);
  return [
    lineOf(step, [before]),
    ...work,
    ...(last && haveSameAlternatives(last, after) ? [] : [remarkOn(step, ending, outcomeOf(after))]),
    ...(isGeneral ? substitutionChecks(step, context) : []),
  ];
}

function haveSameAlternatives(a: Expr, b: Expr): boolean {
  const [first, second] = [a, b].map((e) => (isCall(e, 'or') ? e.args : [e]));
  return first.length === second.length && first.every((e) => second.some((other) => equal(e, other)));
}
