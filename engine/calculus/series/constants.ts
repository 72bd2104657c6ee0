/** Decisions about coefficients and exponents, which may hold parameters but not the variable. */

import { factor, normal } from '../../algebra/index.ts';
import { zeroTest } from '../../algebra/zero.ts';
import { signOfConstant } from '../../evaluate/index.ts';
import {
  type Context,
  children,
  type Expr,
  Flag,
  isCall,
  isConstant,
  isNonnegative,
  isNumber,
  isPositive,
  isSurd,
  isWholeNumber,
  isZero,
  looksNegative,
  neg,
  ONE,
  signOf,
  some,
  sub,
  termsOf,
} from '../../expr/index.ts';
import { refine } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';

/** The answer turns on something that the assumptions leave open: the sign of a quantity, or whether it is real. */
export class Undecided extends MathError {
  readonly quantity: Expr;
  readonly question: 'sign' | 'real';

  constructor(quantity: Expr, question: 'sign' | 'real' = 'sign') {
    const what = question === 'sign' ? 'the sign of a parameter' : 'whether a parameter is real';
    super(`The result depends on ${what}. Say what is known with assume.`);
    this.quantity = quantity;
    this.question = question;
  }
}

/** Whether no Inf or NaN takes part in its arithmetic. One inside a call, as the end of an integral, may. */
export function isFiniteValue(e: Expr): boolean {
  if (!(e.flags & Flag.nonFinite)) return true;
  if (e.kind === 'call' && (e.fn.binds || isCall(e, 'piecewise'))) return true;
  return e.kind !== 'constant' && children(e).every(isFiniteValue);
}

/** Whether e is zero for all values of its parameters. */
export function vanishes(e: Expr, context: Context): boolean {
  if (isNumber(e)) return isZero(e);
  if (e.size === 1) return false;
  if (e.kind === 'product') return e.factors.some((factor) => vanishes(factor, context));
  if (e.kind === 'power') return !looksNegative(e.exponent) && vanishes(e.base, context);
  return zeroTest(e, context) === 'zero';
}

/** The sign of a real value, or undefined if it is not real or the assumptions leave it open. */
export function knownSign(e: Expr, context: Context): -1 | 0 | 1 | undefined {
  const plain = signOf(e, context.assumptions);
  if (plain !== undefined) return plain;
  if (isConstant(e)) return signOfConstant(e, context);
  if (vanishes(e, context)) return 0;
  const factored = e.kind === 'sum' ? factor(e, context) : e;
  if (factored.kind !== 'product') return signOfFactor(e, context);
  const signs = children(factored).map((part) => signOfFactor(part, context));
  return signs.includes(undefined) ? undefined : signs.filter((s) => s === -1).length % 2 ? -1 : 1;
}

function signOfFactor(e: Expr, context: Context): -1 | 0 | 1 | undefined {
  const { assumptions } = context;
  const plain = signOf(e, assumptions) ?? (isConstant(e) ? signOfConstant(e, context) : undefined);
  if (plain !== undefined) return plain;
  if (e.kind === 'power' && isWholeNumber(e.exponent)) {
    const inner = knownSign(e.base, context);
    return inner && e.exponent.num % 2n === 0n ? 1 : inner;
  }
  if (isCall(e, 'log') && isNonnegative(e.args[0], assumptions))
    return knownSign(sub(e.args[0], ONE), context);
  const gap = underLogarithms(e, context);
  return gap && knownSign(gap, context);
}

/** a - b, if e is log(a) - log(b), which has the same sign. */
export function underLogarithms(e: Expr, context: Context): Expr | undefined {
  const terms = termsOf(e);
  if (terms.length !== 2) return undefined;
  const [first, second] = looksNegative(terms[0]) ? [terms[1], neg(terms[0])] : [terms[0], neg(terms[1])];
  if (!isCall(first, 'log') || !isCall(second, 'log')) return undefined;
  const [a, b] = [first.args[0], second.args[0]];
  return [a, b].every((e) => isPositive(e, context.assumptions)) ? sub(a, b) : undefined;
}

export function decidedSign(e: Expr, context: Context): -1 | 0 | 1 {
  const known = knownSign(e, context);
  if (known === undefined) throw new Undecided(e);
  return known;
}

/** The shortest of a few cheap rearrangements. */
export function tidy(e: Expr, context: Context): Expr {
  if (e.size < 4 || !isFiniteValue(e)) return e;
  const refined = refine(e, context.assumptions);
  if (!some(refined, (node) => node.kind === 'sum')) return refined;
  const cancelled = context.budget.attempt({ fraction: 0.2, work: 100_000 }, () => normal(refined, context));
  return cancelled && cancelled.size < refined.size ? cancelled : refined;
}

/** Whether e holds i, or a root of a negative number. */
export function isVisiblyComplex(e: Expr): boolean {
  return (e.flags & Flag.imaginary) !== 0 || some(e, (node) => isSurd(node) && node.base.num < 0n);
}
