/** What the table of wording is made with. */
import {
  asLinear,
  baseOf,
  dependsOn,
  type Expr,
  exponentOf,
  factorsOf,
  isCall,
  isOne,
  looksNegative,
  neg,
  type Step,
  splitFactors,
  splitTerms,
  symbol,
} from '../../expr/index.ts';
import { callNode } from '../../expr/nodes.ts';
import { eq } from '../../functions/index.ts';

/** Words, with formulas among them. */
export type Sentence = readonly (string | Expr)[];

type Details = NonNullable<Step['details']>;
export type Wording = (details: Details, step: Step) => Sentence;

export function say(words: TemplateStringsArray, ...parts: (Expr | Sentence)[]): Sentence {
  return words.flatMap((word, k) => [word, parts[k] ?? []].flat()).filter((part) => part !== '');
}

export const plain =
  (words: string): Wording =>
  () => [words];

/** What a step works on, and its variable. */
export function subjectOf({ before }: Step) {
  const [f, variable, point] = before.kind === 'call' ? before.args : [before];
  return { f, x: variable?.kind === 'symbol' ? variable : symbol('x'), point };
}

/** A formula such as u = x^2, which is not simplified. */
export const equation = (left: Expr, right: Expr): Expr => callNode(eq.fn, [left, right]);

/** How a rule for f(u) is mended when u is a*x + b. */
export function overSlope(u: Expr, step: Step): Sentence {
  const { x } = subjectOf(step);
  const slope = asLinear(u, x)?.slope;
  return slope && !isOne(slope) ? say` Divide by ${slope}, the derivative of ${u}.` : [];
}

export function hasDivisor(step: Step): boolean {
  const { f, x } = subjectOf(step);
  return factorsOf(f).some((factor) => looksNegative(exponentOf(factor)) && dependsOn(baseOf(factor), x));
}

/** The move that takes a term off the left side. */
export function moving(term: Expr): Sentence {
  return looksNegative(term) ? say`Add ${neg(term)} to both sides` : say`Subtract ${term} from both sides`;
}

/** The move that takes the outermost layer off the left side. */
export function undoing({ before, after }: Step): Sentence {
  const [left] = before.kind === 'call' ? before.args : [before];
  const [x] = (isCall(after, 'or') ? after.args : [after]).map((e) => (e.kind === 'call' ? e.args[0] : e));
  if (left.kind === 'sum' && x.kind === 'symbol') {
    return say`${moving(splitTerms(left, x).constant)}.`;
  }
  if (left.kind === 'product' && x.kind === 'symbol')
    return say`Divide both sides by ${splitFactors(left, x).constant}.`;
  if (isCall(left, 'exp')) return say`Take the logarithm of both sides.`;
  if (isCall(left, 'log')) return say`Take the exponential of both sides.`;
  if (isCall(left, 'abs')) return say`What is inside the absolute value may have either sign.`;
  if (left.kind === 'call')
    return [
      `Undo ${left.fn.name} with its inverse function.`,
      ...(isWave(left) ? [' Whole periods may be added to these angles.'] : []),
    ];
  if (left.kind !== 'power') return say`Isolate the part that holds the unknown.`;
  if (x.kind === 'symbol' && dependsOn(left.exponent, x))
    return say`Take logarithms to the base ${left.base}.`;
  if (left.exponent.kind !== 'rational') return say`Raise both sides to the reciprocal power.`;
  if (looksNegative(left.exponent)) return say`Take the reciprocal of both sides, and undo any power.`;
  return left.exponent.den === 1n
    ? say`Take roots of both sides, keeping every one.`
    : say`Raise both sides to a power, to remove the root.`;
}

const isWave = (e: Expr) => ['sin', 'cos', 'tan', 'cot', 'sec', 'csc'].some((name) => isCall(e, name));
