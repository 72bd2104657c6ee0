/**
 * The methods of a first course, each of which notes its step: substitution, cancelling a common factor,
 * multiplying by a conjugate, comparing leading terms, l'Hôpital's rule, and taking logarithms of a power.
 * They apply only where their conditions are plain to see, and give up early for the general method.
 */

import { expand, normal, numeratorDenominator, polynomialCoefficients } from '../../algebra/index.ts';
import {
  add,
  asSmallInteger,
  baseOf,
  type Context,
  children,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  factorsOf,
  HALF,
  INFINITY,
  infinitySign,
  integer,
  isNumber,
  isZero,
  looksNegative,
  mul,
  ONE,
  type Power,
  pow,
  product,
  quietly,
  reciprocal,
  type SymbolExpr,
  some,
  step,
  sub,
  TWO,
  termsOf,
  ZERO,
} from '../../expr/index.ts';
import { differentiate, exp, log } from '../../functions/index.ts';
import { isFiniteValue, knownSign, tidy, vanishes } from '../series/constants.ts';
import type { Side } from '../series/index.ts';
import { pendingLimit } from './record.ts';
import { valueIfAnalytic } from './substitution.ts';

export interface Problem {
  readonly x: SymbolExpr;
  readonly point: Expr;
  readonly side?: Side;
  readonly context: Context;
}

type Rule = (e: Expr, problem: Problem, next: (e: Expr) => Expr | undefined) => Expr | undefined;

const MOST_STEPS = 6;
/** Past this size the working would teach nothing. */
const LARGEST_SHOWN = 80;

const AT_A_POINT: readonly Rule[] = [cancelling, conjugate, commonDenominator, lHopital, logarithms];
const AT_INFINITY: readonly Rule[] = [leadingTerms];

export function textbookLimit(e: Expr, problem: Problem, stepsLeft = MOST_STEPS): Expr | undefined {
  const { x, point, context } = problem;
  if (!isFiniteValue(e)) return undefined;
  const isAtInfinity = infinitySign(point) !== 0;
  const value = isAtInfinity ? undefined : valueIfAnalytic(e, x, point, context);
  if (value) return noted('limit.substitute', e, problem, undefined, () => tidy(value, context));
  if (stepsLeft === 0 || e.size > LARGEST_SHOWN) return undefined;
  // The first rule that fits is the only one followed, so a failure costs one short chain.
  let hasFitted = false;
  const next = (rewritten: Expr) => {
    hasFitted = true;
    return textbookLimit(rewritten, problem, stepsLeft - 1);
  };
  for (const rule of isAtInfinity ? AT_INFINITY : AT_A_POINT) {
    const found = rule(e, problem, next);
    if (found || hasFitted) return found;
  }
  return undefined;
}

export function noted(
  rule: string,
  e: Expr,
  { x, point, side, context }: Problem,
  details: Readonly<Record<string, Expr>> | undefined,
  apply: () => Expr | undefined,
): Expr | undefined {
  return step(context.steps, () => ({ rule, before: pendingLimit(e, x, point, side), details }), apply);
}

/** The factors with negative exponents, turned over, and the others. */
function asQuotient(e: Expr): { top: Expr; bottom: Expr } {
  const factors = e.kind === 'product' ? children(e) : [e];
  const isBelow = (factor: Expr) => isNumber(exponentOf(factor)) && looksNegative(exponentOf(factor));
  return {
    top: product(factors.filter((factor) => !isBelow(factor))),
    bottom: product(factors.filter(isBelow).map(reciprocal)),
  };
}

function vanishesAt(e: Expr, { x, point, context }: Problem): boolean {
  const value = valueIfAnalytic(e, x, point, context);
  return value !== undefined && vanishes(value, context);
}

function asZeroOverZero(e: Expr, problem: Problem): { top: Expr; bottom: Expr } | undefined {
  const quotient = asQuotient(e);
  return vanishesAt(quotient.bottom, problem) && vanishesAt(quotient.top, problem) ? quotient : undefined;
}

export function isRationalOfSmallDegree(e: Expr, x: SymbolExpr): boolean {
  return !some(
    e,
    (node) =>
      (node.kind === 'call' || (node.kind === 'power' && !hasSmallExponent(node))) && dependsOn(node, x),
  );
}

function hasSmallExponent({ exponent }: Power): boolean {
  return Math.abs(asSmallInteger(exponent) ?? Infinity) <= 30;
}

function cancelling(e: Expr, problem: Problem, next: (e: Expr) => Expr | undefined): Expr | undefined {
  const { x, point, context } = problem;
  if (!isRationalOfSmallDegree(e, x)) return undefined;
  const form = normal(e, context);
  if (!valueIfAnalytic(form, x, point, context)) return undefined;
  return noted('limit.cancel', e, problem, { factor: sub(x, point), form }, () => next(form));
}

/** (a - b)*(a + b) has no square root left, and shows the factor that cancels. */
function conjugate(e: Expr, problem: Problem, next: (e: Expr) => Expr | undefined): Expr | undefined {
  const { x, context } = problem;
  const hasRoot = (term: Expr) => factorsOf(term).some((f) => equal(exponentOf(f), HALF) && dependsOn(f, x));
  const difference = factorsOf(e).find(
    (f) => termsOf(baseOf(f)).length > 1 && termsOf(baseOf(f)).some(hasRoot),
  );
  if (!difference || !asZeroOverZero(e, problem)) return undefined;
  const [base, exponent] = [baseOf(difference), exponentOf(difference)];
  const root = termsOf(base).find(hasRoot) ?? ZERO;
  const partner = sub(mul(TWO, root), base);
  const cleared = expand(mul(base, partner), context, { shallow: true });
  const rest = mul(div(e, difference), pow(cleared, exponent));
  if (!isRationalOfSmallDegree(rest, x) || vanishesAt(partner, problem)) return undefined;
  const form = div(normal(rest, context), pow(partner, exponent));
  return noted('limit.conjugate', e, problem, { conjugate: partner, form }, () => next(form));
}

function commonDenominator(e: Expr, problem: Problem, next: (e: Expr) => Expr | undefined): Expr | undefined {
  if (e.kind !== 'sum' || e.terms.length !== 2) return undefined;
  const [a, b] = e.terms.map(asQuotient);
  if (!vanishesAt(a.bottom, problem) || !vanishesAt(b.bottom, problem)) return undefined;
  const form = div(add(mul(a.top, b.bottom), mul(b.top, a.bottom)), mul(a.bottom, b.bottom));
  return noted('limit.common-denominator', e, problem, { form }, () => next(form));
}

/** Both parts are analytic at the point, so the rule holds whenever the new quotient has a limit. */
function lHopital(e: Expr, problem: Problem, next: (e: Expr) => Expr | undefined): Expr | undefined {
  const quotient = asZeroOverZero(e, problem);
  if (!quotient) return undefined;
  const derive = (part: Expr) => differentiate(part, problem.x, quietly(problem.context));
  const [numerator, denominator] = [derive(quotient.top), derive(quotient.bottom)];
  if (isZero(denominator)) return undefined;
  const form = div(numerator, denominator);
  return noted('limit.lhopital', e, problem, { numerator, denominator, form }, () => next(form));
}

/** The form 1^Inf. */
function logarithms(e: Expr, problem: Problem, next: (e: Expr) => Expr | undefined): Expr | undefined {
  if (e.kind !== 'power' || !dependsOn(e.exponent, problem.x)) return undefined;
  if (!vanishesAt(sub(e.base, ONE), problem)) return undefined;
  const form = mul(e.exponent, log(e.base));
  return noted('limit.logarithm', e, problem, { form }, () => {
    const exponent = next(form);
    return exponent && exp(exponent);
  });
}

function leadingTerms(e: Expr, problem: Problem): Expr | undefined {
  const { x, point, context } = problem;
  if (!isRationalOfSmallDegree(e, x)) return undefined;
  const parts = numeratorDenominator(e, context);
  const [top, bottom] = [parts.numerator, parts.denominator].map((part) =>
    polynomialCoefficients(part, x, context),
  );
  if (!top?.length || !bottom?.length) return undefined;
  const [a, b] = [top[top.length - 1], bottom[bottom.length - 1]];
  if (vanishes(a, context) || vanishes(b, context)) return undefined;
  const excess = top.length - bottom.length;
  const ratio = tidy(div(a, b), context);
  const direction = excess > 0 ? knownSign(ratio, context) : 1;
  if (!direction) return undefined;
  const [numerator, denominator] = [
    mul(a, pow(x, integer(top.length - 1))),
    mul(b, pow(x, integer(bottom.length - 1))),
  ];
  return noted(
    'limit.leading-terms',
    e,
    problem,
    { numerator, denominator, form: div(numerator, denominator) },
    () => {
      if (excess <= 0) return excess === 0 ? ratio : ZERO;
      return mul(integer(direction * infinitySign(point) ** excess), INFINITY);
    },
  );
}
