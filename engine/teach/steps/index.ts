/** Turns the steps that a computation noted into working for a reader: merged, worded and written out. */
import { type Context, type Expr, equal, NAN, quietly, type Step } from '../../expr/index.ts';
import { toLatex, toText } from '../../print/index.ts';
import { derivativeLines } from './derivatives.ts';
import { solutionLines } from './equations.ts';
import { definiteLines, indefiniteLines } from './integrals.ts';
import { limitLines } from './limits.ts';
import type { Line } from './line.ts';
import { rowLines } from './rows.ts';
import type { WordedStep } from './worded.ts';
import { asWritten } from './writing.ts';

const WORKING: Readonly<Record<string, (step: Step, context: Context) => Line[]>> = {
  diff: derivativeLines,
  int: indefiniteLines,
  definite: definiteLines,
  limit: limitLines,
  solve: solutionLines,
};

export function linesOf(steps: readonly Step[], context: Context): Line[] {
  if (steps[0]?.rule.startsWith('rref.')) return rowLines(steps);
  return steps.flatMap((step) => WORKING[step.rule.split('.')[0]](step, quietly(context)));
}

export function workedSteps(steps: readonly Step[], context: Context): WordedStep[] {
  return linesOf(steps, context).map((line) => worded(line, context));
}

function worded({ rule, sentence, sides, isApproximate, lines }: Line, context: Context): WordedStep {
  const write = (e: Expr) => {
    context.budget.tick(e.size);
    const shown = asWritten(e);
    return e === NAN
      ? { text: 'undefined', latex: '\\text{undefined}' }
      : { text: toText(shown), latex: toLatex(shown) };
  };
  const phrases = sentence.map((part) => (typeof part === 'string' ? part : write(part)));
  const formulas = sides.filter((side, k) => k === 0 || !equal(side, sides[k - 1])).map(write);
  return {
    rule,
    sentence: phrases.map((phrase) => (typeof phrase === 'string' ? phrase : phrase.text)).join(''),
    phrases,
    text: formulas.map(({ text }) => text).join(isApproximate ? ' ≈ ' : ' = '),
    latex: formulas.map(({ latex }) => latex).join(isApproximate ? ' \\approx ' : ' = '),
    steps: lines.map((line) => worded(line, context)),
  };
}
