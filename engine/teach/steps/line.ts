/** A line of working, as a teacher would write it: a sentence, the mathematics, and the side work below. */
import { type Expr, isCall, type Step, ZERO } from '../../expr/index.ts';
import { sumNode } from '../../expr/nodes.ts';
import type { Sentence } from './phrases.ts';
import { WORDING } from './wording.ts';

export interface Line {
  readonly rule: string;
  readonly sentence: Sentence;
  /** Equal expressions, or a single equation or matrix. */
  readonly sides: readonly Expr[];
  /** The last side is only near to the one before it. */
  readonly isApproximate?: boolean;
  readonly lines: readonly Line[];
}

/** A line worded by the entry of the table that has the step's id. */
export function lineOf(step: Step, sides: readonly Expr[], lines: readonly Line[] = []): Line {
  const sentence = WORDING[step.rule]?.(step.details ?? {}, step) ?? [`Apply the rule ${step.rule}.`];
  return { rule: step.rule, sentence, sides, lines };
}

/** A line that goes with a step, such as the one that closes it, under an id of its own. */
export function remarkOn(
  step: Step,
  rule: string,
  sides: readonly Expr[],
  details: Step['details'] = {},
): Line {
  return lineOf({ ...step, rule, details: { ...step.details, ...details } }, sides);
}

/** The arguments of the pending derivative, integral or limit, or of the equation, that a step starts from. */
export function operandsOf({ before }: Step): readonly Expr[] {
  return before.kind === 'call' ? before.args : [];
}

/** The line, worded by the sentences of two lines in turn. */
export function withSentences(line: Line, first: Line, second: Line): Line {
  return { ...line, sentence: [...first.sentence, ' ', ...second.sentence] };
}

/** A sum in the order given, where the canonical order would hide how it arose. */
export function inOrder(terms: readonly Expr[]): Expr {
  return terms.length > 1 ? sumNode([...terms]) : (terms[0] ?? ZERO);
}

export function isPending(e: Expr): boolean {
  return isCall(e, 'diff') || isCall(e, 'int') || isCall(e, 'limit');
}
