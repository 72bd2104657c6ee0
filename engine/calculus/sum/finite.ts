/** Sums over a finite range with symbolic ends. */

import { orUndefined } from '../../evaluate/index.ts';
import {
  add,
  type Context,
  dependsOn,
  type Expr,
  freeSymbols,
  integer,
  isCall,
  isConstant,
  looksNegative,
  mul,
  neg,
  ONE,
  some,
  sub,
  substitute,
  sum,
  symbol,
  TRUE,
  ZERO,
} from '../../expr/index.ts';
import { decide, eq, piecewise } from '../../functions/index.ts';
import { antidifference } from './antidifference.ts';
import { closedForm, valueAt } from './closed-form.ts';
import { refined } from './prepare.ts';
import { confirmed, firstWithTerms, type Summation, specialized, termByTerm, termCount } from './range.ts';
import { familiesOf, shifted } from './term.ts';
import { asWave, waveByPowers } from './waves.ts';
import { byRecurrence } from './zeilberger.ts';

/** Runs one method with its own share of the budget. */
export function attempt<Result>(context: Context, method: () => Result | undefined): Result | undefined {
  return context.budget.attempt({ fraction: 0.3, work: 1_000_000 }, () => orUndefined(method));
}

export function finiteSum(range: Summation, context: Context): Expr | undefined {
  const methods = [byAntidifference, byZeilberger, backwards, fromZero, throughPowers, fromBothSides];
  for (const method of methods) {
    const found = attempt(context, () => {
      const formula = method(range, context);
      return formula && confirmed(closedForm(formula, context), range, sum, context);
    });
    if (found) return withUnitBase(found, range, context);
  }
  return undefined;
}

function byAntidifference({ term, k, from, to }: Summation, context: Context): Expr | undefined {
  const summed = antidifference(term, k, context, to);
  return summed && sub(valueAt(summed, k, add(to, ONE), context), valueAt(summed, k, from, context));
}

function backwards(range: Summation, context: Context): Expr | undefined {
  const { term, k, from, to } = range;
  return byAntidifference({ ...range, term: substitute(term, k, sub(add(from, to), k)) }, context);
}

/** With symbols at both ends, the length of the range becomes the one variable. */
function fromZero({ term, k, from, to }: Summation, context: Context): Expr | undefined {
  const [span, length] = [sub(to, from), symbol('#length')];
  const n = freeSymbols(to).find((each) => !dependsOn(sub(span, each), each));
  if (!n || isConstant(from)) return undefined;
  const moved = substitute(shifted(term, k, from), n, add(length, sub(n, span)));
  const formula = byZeilberger({ term: moved, k, from: ZERO, to: length }, context);
  return formula && substitute(formula, length, span);
}

/** A range that runs through 0, where abs(k) has one formula on each side. */
function fromBothSides({ term, k, from, to }: Summation, context: Context): Expr | undefined {
  if (!looksNegative(from) || !some(term, (node) => isCall(node, 'abs') || isCall(node, 'sign')))
    return undefined;
  const [above, below] = [
    [term, to],
    [substitute(term, k, neg(k)), neg(from)],
  ].map(([side, end]) => byAntidifference(refined({ term: side, k, from: ONE, to: end }, context), context));
  return above && below && add(below, substitute(term, k, ZERO), above);
}

function throughPowers(range: Summation, context: Context): Expr | undefined {
  const wave = asWave(range.term, range.k);
  const sumOf = (term: Expr) => byZeilberger({ ...range, term }, context);
  return wave && waveByPowers(wave, range.k, sumOf, context);
}

function byZeilberger(range: Summation, context: Context): Expr | undefined {
  const { k } = range;
  const [n, ...more] = freeSymbols(range.from, range.to);
  if (!n || more.length > 0 || !dependsOn(range.term, n)) return undefined;
  const { families, others } = familiesOf(range.term, k, context);
  if (others.length > 0) return undefined;
  const pieces = families.map(({ rational, shape }) => {
    const piece = {
      ...range,
      term: families.length === 1 && range.term.kind !== 'sum' ? range.term : mul(rational, shape),
    };
    const known = new Map<number, Expr>();
    const valueFor = (at: number) => {
      const small = specialized(piece, [[n, integer(at)]]);
      const value = known.get(at) ?? termByTerm(small, termCount(small) ?? 0, sum, context.budget);
      known.set(at, value);
      return value;
    };
    const plain = families.length > 1 ? byAntidifference(piece, context) : undefined;
    return plain ?? byRecurrence(piece, n, firstWithTerms(range, n), valueFor, context);
  });
  return pieces.every((piece) => piece !== undefined) ? sum(pieces) : undefined;
}

/** The formula for a geometric sum divides by base - 1, so a base of 1 is a case of its own. */
function withUnitBase(formula: Expr, range: Summation, context: Context): Expr {
  const { families, others } = familiesOf(range.term, range.k, context);
  const [family] = families;
  if (families.length !== 1 || others.length > 0 || family.risings.length > 0 || isConstant(family.base))
    return formula;
  const condition = eq(family.base, ONE);
  if (decide(condition, context.assumptions) === false) return formula;
  const constant =
    family.base.kind === 'symbol' ? substitute(family.constant, family.base, ONE) : family.constant;
  const level = finiteSum({ ...range, term: mul(constant, family.rational) }, context);
  const cases = isCall(formula, 'piecewise') ? formula.args : [TRUE, formula];
  return level ? piecewise(condition, level, ...cases) : formula;
}
