/** The account of a definite integral: which method settled each piece, and the working of any antiderivative. */
import { type Context, type Expr, equal, isCall, type Step, step } from '../../expr/index.ts';
import { integral } from '../integrate/index.ts';
import { antiderivatives } from './fundamental.ts';
import type { Integral } from './problem.ts';

/** A piece of the integral, and the id of the rule that gave its value. */
export interface Finding extends Integral {
  readonly rule: string;
  readonly value: Expr;
}

export const FUNDAMENTAL = 'definite.fundamental';

export function noteFindings(
  whole: Integral,
  value: Expr,
  findings: readonly Finding[],
  context: Context,
): void {
  const note = (rule: string, { f, x, from, to }: Integral, apply: () => Step['after']) =>
    step(context.steps, () => ({ rule, before: integral(f, x, from, to) }), apply);
  const notePiece = (piece: Finding) =>
    note(piece.rule, piece, () => {
      // The search ran without a recorder, so the antiderivative is found once more for its steps.
      if (piece.rule === FUNDAMENTAL) antiderivatives(piece.x, context)(piece.f);
      return piece.value;
    });
  const isWhole = ({ f, from, to }: Finding) =>
    equal(f, whole.f) && equal(from, whole.from) && equal(to, whole.to);
  if (findings.length === 1 && isWhole(findings[0])) notePiece({ ...findings[0], value });
  else if (isCall(value, 'piecewise')) note('definite.cases', whole, () => value);
  else
    note('definite.pieces', whole, () => {
      findings.forEach(notePiece);
      return value;
    });
}
