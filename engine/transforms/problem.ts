/** What all six transforms share: the choice of variables, floats, linearity, and cases of the parameters. */

import { floatDigits } from '../algebra/index.ts';
import { withoutFloats } from '../algebra/roots/index.ts';
import { provenSign } from '../algebra/simplify/index.ts';
import { orUndefined, signOfConstant, vpa } from '../evaluate/index.ts';
import {
  asLinear,
  type Context,
  contains,
  dependsOn,
  div,
  type Expr,
  equal,
  Flag,
  freeSymbols,
  freshSymbol,
  isConstant,
  isNumber,
  isZero,
  looksNegative,
  mul,
  NAN,
  neg,
  quietly,
  type Replacement,
  released,
  type SymbolExpr,
  signOf,
  some,
  splitFactors,
  substitute,
  sum,
  TRUE,
  termsOf,
  ZERO,
} from '../expr/index.ts';
import { assuming, type Builder, eq, forgetting, ge, gt, lt, piecewise } from '../functions/index.ts';
import { inAnyForm } from './forms.ts';

/** A transform from the variable x to the variable y, which does not appear in what is transformed. */
export interface Problem {
  readonly x: SymbolExpr;
  readonly y: SymbolExpr;
  readonly context: Context;
  /** Set when the input had floats: roots without a short closed form may then be found to so many digits. */
  readonly digits?: number;
}

export type Method = (e: Expr, problem: Problem) => Expr | undefined;

/** A transform of f in x, at a point. What is not found stays in the result as an unevaluated call. */
export type Transform = (f: Expr, x: SymbolExpr, point: Expr, context: Context) => Expr;

interface Definition {
  readonly method: Method;
  /** Whether the defining integral or series shows the image to be false. */
  readonly refutes: (e: Expr, image: Expr, problem: Problem) => boolean;
  readonly pending: Builder;
}

/** Thrown by a method whose answer depends on the sign of a parameter. */
export class Undecided extends Error {
  readonly subject: Expr;
  constructor(subject: Expr) {
    super('The sign of a parameter is not known.');
    this.subject = subject;
  }
}

const MOST_NESTED_CASES = 3;

export function transformBy(definition: Definition): Transform {
  return (f, x, point, outer) => {
    const y =
      point.kind === 'symbol' && !equal(point, x) && !contains(f, point)
        ? point
        : freshSymbol('y', f, x, point);
    const context = { ...quietly(outer), assumptions: forgetting(outer.assumptions, [x, y]) };
    const digits = floatDigits([f]) || undefined;
    const image = byCases(
      released(withoutFloats(f)),
      definition,
      { x, y, context, digits },
      MOST_NESTED_CASES,
    );
    const result = substitute(image, y, point);
    return digits ? vpa(result, digits, context) : result;
  };
}

export function supposing(problem: Problem, ...conditions: Expr[]): Problem {
  const { context } = problem;
  return { ...problem, context: { ...context, assumptions: assuming(context.assumptions, ...conditions) } };
}

/** A value of one parameter that makes the subject zero. */
function whereZero(subject: Expr): Replacement | undefined {
  for (const parameter of freeSymbols(subject)) {
    const line = asLinear(subject, parameter);
    if (line && isNumber(line.slope)) return [parameter, neg(div(line.intercept, line.slope))];
  }
  return undefined;
}

function byCases(f: Expr, definition: Definition, problem: Problem, depth: number): Expr {
  try {
    return wholeOrByTerms(f, definition, problem);
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    const pending = definition.pending(f, problem.x, problem.y);
    if (depth === 0) return pending;
    const subject = looksNegative(error.subject) ? neg(error.subject) : error.subject;
    const conditions = [gt(subject, ZERO), lt(subject, ZERO)];
    const [above, below] = conditions.map((condition) =>
      byCases(f, definition, supposing(problem, condition), depth - 1),
    );
    if (equal(above, pending) && equal(below, pending)) return pending;
    if (equal(above, below)) return above;
    const cases = [conditions[0], above, conditions[1], below];
    const boundary = whereZero(subject);
    if (!boundary) return piecewise(...cases, TRUE, pending);
    const atZero = orUndefined(() => substitute(f, ...boundary));
    if (!atZero || atZero.flags & Flag.nonFinite) return piecewise(...cases);
    const value = byCases(atZero, definition, problem, depth - 1);
    return equal(value, orUndefined(() => substitute(above, ...boundary)) ?? NAN)
      ? piecewise(ge(subject, ZERO), above, conditions[1], below)
      : piecewise(...cases, eq(subject, ZERO), value);
  }
}

function wholeOrByTerms(f: Expr, { method, refutes, pending }: Definition, problem: Problem): Expr {
  const { x, y, context } = problem;
  const checked = (e: Expr) => {
    if (e.flags & Flag.nonFinite && !some(e, (node) => node.kind === 'call' && !!node.fn.binds))
      return undefined;
    const image = context.budget.attempt({ fraction: 0.6 }, () => inAnyForm(e, method, problem));
    return image && !some(image, (node) => node === NAN) && !refutes(e, image, problem) ? image : undefined;
  };
  const orPending = (term: Expr) => {
    const { constant, dependent } = splitFactors(term, x);
    const isNew = f.kind === 'sum' || constant.flags & Flag.nonFinite;
    return mul(constant, (isNew ? checked(dependent) : undefined) ?? pending(dependent, x, y));
  };
  return isZero(f) ? ZERO : (checked(f) ?? sum(termsOf(f).map(orPending)));
}

/** The sum of the images of the items, unless one has none. */
export function sumOver<Item>(
  items: Iterable<Item>,
  image: (item: Item) => Expr | undefined,
): Expr | undefined {
  const images: Expr[] = [];
  for (const item of items) {
    const found = image(item);
    if (!found) return undefined;
    images.push(found);
  }
  return sum(images);
}

export function firstOf<Item>(
  items: readonly Item[],
  image: (item: Item) => Expr | undefined,
): Expr | undefined {
  return items.reduce<Expr | undefined>((found, item) => found ?? image(item), undefined);
}

/** Linearity. Terms that fail alone, as those of cos(t)/t - 1/t do, are tried together. */
export function termwise(e: Expr, x: SymbolExpr, image: (e: Expr) => Expr | undefined): Expr | undefined {
  const images = termsOf(e).map((term) => {
    const { constant, dependent } = splitFactors(term, x);
    const found = dependent.kind === 'sum' ? termwise(dependent, x, image) : image(dependent);
    return found && mul(constant, found);
  });
  const failed = termsOf(e).filter((_, k) => !images[k]);
  const together = failed.length === 0 ? ZERO : failed.length > 1 ? image(sum(failed)) : undefined;
  return together && sum([together, ...images.flatMap((found) => found ?? [])]);
}

export function times(factor: Expr, e: Expr | undefined): Expr | undefined {
  return e && mul(factor, e);
}

/** The sign of a value that is known to be real, where a weak bound counts as a strict one. */
export function knownSign(e: Expr, context: Context): number | undefined {
  const known = signOf(e, context.assumptions);
  if (known !== undefined) return known;
  return isConstant(e) ? orUndefined(() => signOfConstant(e, context)) : provenSign(e, context)?.sign;
}

/** The sign, or else the one that it would have for positive parameters. */
export function likelySign(e: Expr, context: Context): number | undefined {
  const known = knownSign(e, context);
  if (known !== undefined || isConstant(e)) return known;
  const open = freeSymbols(e).filter((parameter) => signOf(parameter, context.assumptions) === undefined);
  return signOf(e, assuming(context.assumptions, ...open.map((parameter) => gt(parameter, ZERO))));
}

export function holdsAbstract(e: Expr, x: SymbolExpr): boolean {
  return some(
    e,
    (node) =>
      node.kind === 'call' && !!(node.fn.derivativeOf?.fn ?? node.fn).isAbstract && dependsOn(node, x),
  );
}
