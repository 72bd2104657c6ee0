/** What a method of definite integration is given, and the decisions that methods share. */

import { expand } from '../../algebra/index.ts';
import { provenSign } from '../../algebra/simplify/index.ts';
import { orUndefined } from '../../evaluate/index.ts';
import {
  add,
  type Context,
  children,
  type Expr,
  equal,
  exponentOf,
  Flag,
  factorsOf,
  findAll,
  HALF,
  infinitySign,
  isCall,
  isConstant,
  isNonnegative,
  isNonpositive,
  isZero,
  mul,
  NAN,
  ONE,
  type SymbolExpr,
  signOfNumber,
  some,
  square,
  sub,
  substitute,
  sum,
  termsOf,
  ZERO,
} from '../../expr/index.ts';
import { asRelation, assuming, complexParts, domain, lt, member, refine } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { sumOfAll } from '../integrate/problem.ts';
import { ratioOf } from '../integrate/shapes.ts';
import { limit } from '../limit/index.ts';
import { isFiniteValue, knownSign, Undecided } from '../series/constants.ts';
import type { Side } from '../series/index.ts';

export interface Integral {
  readonly f: Expr;
  readonly x: SymbolExpr;
  readonly from: Expr;
  readonly to: Expr;
}

/** The limits are real or infinite, and `from` is the lesser. The assumptions say nothing of x. */
export interface Problem extends Integral {
  readonly context: Context;
  /** An antiderivative of f, which is looked for once however many pieces ask. */
  readonly antiderivative: (f: Expr) => Expr | undefined;
  /** Integrates something else in the same variable, by every method. The limits default to these. */
  readonly solve: (f: Expr, from?: Expr, to?: Expr) => Expr | undefined;
}

/** Gives the value, or undefined. It throws `Undecided` if the value turns on the sign of a parameter. */
export type Method = (problem: Problem) => Expr | undefined;

/** The sign of a real or infinite value, which is split into cases if it is not known. */
export function signFor(e: Expr, context: Context): number {
  const known = infinitySign(e) || signIfKnown(e, context);
  if (known !== undefined) return known;
  throw isConstant(e) ? new MathError('The value is not real.') : new Undecided(e);
}

export function signIfKnown(e: Expr, context: Context): number | undefined {
  const known = knownSign(e, context);
  if (known !== undefined || isConstant(e)) return known;
  const proven = provenSign(e, context);
  return proven?.strict ? proven.sign : (signByRoots(e, context) ?? signByConditions(e, context));
}

/** The sign of a sum that is a multiple of an assumed inequality, plus something of the same sign. */
function signByConditions(e: Expr, { assumptions }: Context): number | undefined {
  for (const relation of assumptions.conditions.map(asRelation)) {
    if (relation?.name !== 'lt') continue;
    const gap = sub(relation.right, relation.left);
    for (const ratio of termsOf(e).flatMap((a) =>
      termsOf(gap).flatMap((b) => (isConstant(b) ? [] : (ratioOf(a, b) ?? []))),
    )) {
      const rest = mul(ratio, sub(e, mul(ratio, gap)));
      if (isNonnegative(rest, assumptions)) return signOfNumber(ratio);
    }
  }
  return undefined;
}

/** The sign of u + v with a square root among them, whose signs are opposite, is that of u*(u^2 - v^2). */
function signByRoots(e: Expr, context: Context): number | undefined {
  const terms = termsOf(e);
  const root = terms.find((term) => factorsOf(term).some((part) => equal(exponentOf(part), HALF)));
  if (!root || terms.length < 2) return undefined;
  const rest = sub(e, root);
  const [first, second] = [root, rest].map((part) => knownSign(part, context));
  if (!first || !second) return undefined;
  const gap = first === second ? 1 : knownSign(expand(sub(square(root), square(rest)), context), context);
  return gap === undefined ? undefined : gap * first;
}

/** The sign of a - b, where either may be infinite. */
export function order(a: Expr, b: Expr, context: Context): number {
  if (equal(a, b)) return 0;
  return Math.sign(infinitySign(a) - infinitySign(b)) || signFor(sub(a, b), context);
}

export function realPart(e: Expr, context: Context): Expr {
  return e.flags & Flag.imaginary ? (complexParts(e, context.assumptions)?.re ?? e) : e;
}

/** The sign of the real part. */
export function realSign(e: Expr, context: Context): number {
  return signFor(realPart(e, context), context);
}

/** The context in which x lies between the limits. */
export function inside({ x, from, to, context }: Pick<Problem, 'x' | 'from' | 'to' | 'context'>): Context {
  const { assumptions } = context;
  const conditions = [
    member(x, domain('real')),
    ...(infinitySign(from) ? [] : [lt(from, x)]),
    ...(infinitySign(to) ? [] : [lt(x, to)]),
    ...(isNonnegative(from, assumptions) ? [lt(ZERO, x)] : []),
    ...(isNonpositive(to, assumptions) ? [lt(x, ZERO)] : []),
  ];
  return { ...context, assumptions: assuming(assumptions, ...conditions) };
}

/** Some point strictly between the limits. */
export function innerPoint({ from, to }: Pick<Integral, 'from' | 'to'>): Expr {
  if (infinitySign(from)) return infinitySign(to) ? ZERO : sub(to, ONE);
  return infinitySign(to) ? add(from, ONE) : mul(HALF, add(from, to));
}

export function isWholeLine({ from, to }: Integral): boolean {
  return infinitySign(from) < 0 && infinitySign(to) > 0;
}

export function isHalfLine({ from, to }: Integral): boolean {
  return isZero(from) && infinitySign(to) > 0;
}

export function isBounded({ from, to }: Integral): boolean {
  return !infinitySign(from) && !infinitySign(to);
}

/** The value at a point, if plain substitution gives a finite one. */
export function valueAt(e: Expr, x: SymbolExpr, point: Expr, { assumptions }: Context): Expr | undefined {
  const value = orUndefined(() => refine(substitute(e, x, point), assumptions));
  return value && isFiniteValue(value) ? value : undefined;
}

/** NaN if there is none, and undefined if it was not found. */
export function limitAt(e: Expr, x: SymbolExpr, point: Expr, side: Side, context: Context): Expr | undefined {
  const found = limit(e, x, point, infinitySign(point) ? undefined : side, context);
  if (!isCall(found, 'piecewise')) return some(found, (node) => isCall(node, 'limit')) ? undefined : found;
  const [relation] = findAll(found.args[0], (node) => asRelation(node) !== undefined);
  if (relation) throw new Undecided(sub(children(relation)[1], children(relation)[0]));
  return undefined;
}

/** Inf, -Inf, or NaN for any other value that is not finite. */
export function asDivergence(value: Expr): Expr {
  return isFiniteValue(value) || infinitySign(value) ? value : NAN;
}

/** The sum of the values of adjoining pieces. */
export function joinPieces(values: readonly Expr[]): Expr {
  const unbounded = values.filter((value) => !isFiniteValue(value));
  return unbounded.length > 0 ? asDivergence(sum(unbounded)) : sum(values);
}

/** The sum of the integrals of the terms of a sum, if they all converge. */
export function sumOfConvergent<Item>(items: readonly Item[], integrate: (item: Item) => Expr | undefined) {
  return sumOfAll(items, (item) => {
    const value = integrate(item);
    return value && isFiniteValue(value) ? value : undefined;
  });
}

/** The result, or undefined if the work meets something meaningless, such as a division by zero. */
export function unlessMeaningless<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof MathError && !(error instanceof Undecided)) return undefined;
    throw error;
  }
}
