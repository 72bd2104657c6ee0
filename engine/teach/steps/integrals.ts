/**
 * The working of an integral. A rule shows what it leaves to be integrated; that is worked below it, and a last
 * line collects the result. Constant factors come out within the line that made them.
 */
import { integral } from '../../calculus/integrate/record.ts';
import {
  type Context,
  type Expr,
  equal,
  isZero,
  looksNegative,
  MINUS_ONE,
  mul,
  neg,
  type Step,
  sub,
  substitute,
  termsOf,
} from '../../expr/index.ts';
import { differentiate, pendingDerivative } from '../../functions/index.ts';
import { quadratureCheck } from './checks.ts';
import { inOrder, type Line, lineOf, operandsOf, remarkOn, withSentences } from './line.ts';
import { betweenLimits } from './notation.ts';
import { GENERAL_METHODS } from './wording.ts';

const LARGEST_SLOPE = 20;

export function usesGeneralMethod({ rule, steps }: Step): boolean {
  return GENERAL_METHODS.has(rule) || steps.some(usesGeneralMethod);
}

const isMultiple = (step: Step) => step.rule === 'int.multiple' && step.steps.length === 1;
const withoutFactor = (step: Step): Step => (isMultiple(step) ? withoutFactor(step.steps[0]) : step);

/** The integral that a step works out, with its constant factor in front. */
function pendingOf(step: Step): Expr {
  return isMultiple(step) && step.details
    ? mul(step.details.constant, pendingOf(step.steps[0]))
    : step.before;
}

/** The integrals that the steps work out, with a sum taken apart. */
function partsOf(steps: readonly Step[]): readonly Step[] {
  return steps.length === 1 && steps[0].rule === 'int.sum'
    ? partsOf(steps[0].steps)
    : steps.map(withSignInFront);
}

/** A rule of the table takes a minus sign with it, where a teacher would put that in front. */
function withSignInFront(step: Step): Step {
  const [f, x] = operandsOf(step);
  if (step.steps.length > 0 || f.kind === 'sum' || !looksNegative(f)) return step;
  const positive = { ...step, before: integral(neg(f), x), after: neg(step.after) };
  return { ...step, rule: 'int.multiple', details: { constant: MINUS_ONE }, steps: [positive] };
}

function isPolynomialWork(step: Step): boolean {
  const { rule, details } = withoutFactor(step);
  return rule === 'int.constant' || (rule === 'int.power' && details?.u.kind === 'symbol');
}

/** A substitution also states du, where that is short. */
function withSlope(step: Step, context: Context): Step {
  const [, x] = operandsOf(step);
  if (!step.details?.value || x.kind !== 'symbol') return step;
  const slope = differentiate(step.details.value, x, context);
  return slope.size > LARGEST_SLOPE ? step : { ...step, details: { ...step.details, slope } };
}

function methodLines(step: Step, context: Context): Line[] {
  const { rule, before, after, steps, details = {} } = step;
  if (steps.length === 0) return [lineOf(step, [before, after])];
  const inner = withoutFactor(step);
  if (inner !== step && inner.steps.length === 0) return [lineOf(inner, [before, pendingOf(step), after])];
  if (rule === 'int.sum' && steps.every(isPolynomialWork))
    return [remarkOn(step, 'int.powers', [before, after])];

  const done = rule === 'int.parts' ? mul(details.u, details.v) : details.done;
  const isChanged = 'value' in details || 'meanings' in details;
  const parts = inner !== step ? [step] : partsOf(steps);
  const isBrief = parts.length > 1 && parts.every(isPolynomialWork);
  const remaining = (isBrief ? steps : parts).map(pendingOf);
  const opened = inOrder([...(done && !isZero(done) ? termsOf(done) : []), ...remaining]);
  const work = (isBrief ? steps : parts).flatMap((part) => methodLines(withoutFactor(part), context));
  if (!done && !isChanged && remaining.length === 1 && equal(after, withoutFactor(steps[0]).after))
    return [lineOf(step, [before, opened]), ...work];
  const closing = isChanged ? 'int.back' : inner !== step ? 'int.restore-factor' : 'int.collect';
  return [lineOf(withSlope(step, context), [before, opened], work), remarkOn(step, closing, [before, after])];
}

/** The outermost step, which ends at the answer in the form that is shown. */
function antiderivativeLines(step: Step, context: Context): Line[] {
  const { before, after, steps } = step;
  const [f, x] = operandsOf(step);
  const isTidied = !steps.some((inner) => equal(inner.after, after));
  return [
    ...steps.flatMap((inner) => methodLines(inner, context)),
    ...(isTidied ? [lineOf(step, [before, after])] : []),
    ...(usesGeneralMethod(step) ? [remarkOn(step, 'int.check', [pendingDerivative(after, x), f])] : []),
  ];
}

export function indefiniteLines(step: Step, context: Context): Line[] {
  const lines = antiderivativeLines(step, context);
  const last = lines.findLastIndex(({ rule }) => rule !== 'int.check');
  return lines.with(last, withSentences(lines[last], lines[last], remarkOn(step, 'int.any-constant', [])));
}

export function definiteLines(step: Step, context: Context): Line[] {
  const { rule, before, after, steps } = step;
  const [f, x, from, to] = operandsOf(step);
  if (rule === 'definite.pieces' && steps.length > 0) {
    const pieces = steps.flatMap((piece) => definiteLines(piece, context));
    return [lineOf(step, [before], pieces), remarkOn(step, 'definite.collect', [before, after])];
  }
  if (rule !== 'definite.fundamental' || steps.length === 0)
    return [lineOf(step, [before, after]), ...quadratureCheck(step, context)];
  const F = steps[0].after;
  const search = remarkOn(step, 'definite.antiderivative', [integral(f, x), F]);
  const work = antiderivativeLines(steps[0], context);
  const isDirect = equal(sub(substitute(F, x, to), substitute(F, x, from)), after);
  return [
    work.length === 1
      ? withSentences(work[0], search, work[0])
      : { ...search, sides: [search.sides[0]], lines: work },
    isDirect
      ? lineOf(step, [before, betweenLimits(F, x, from, to), after])
      : remarkOn(step, 'definite.limits', [before, after], { F }),
  ];
}
