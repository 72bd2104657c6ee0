/** Definite integrals: the quick way for an entire integrand, and otherwise the search, by cases. */

import { factorList, floatDigits } from '../../algebra/index.ts';
import { withoutFloats } from '../../algebra/roots/index.ts';
import { vpa } from '../../evaluate/index.ts';
import {
  add,
  type Context,
  dependsOn,
  distinct,
  type Expr,
  equal,
  Flag,
  freeSymbols,
  freshSymbol,
  isCall,
  isInteger,
  isNonzero,
  isReal,
  mul,
  NAN,
  ONE,
  quietly,
  released,
  type SymbolExpr,
  splitFactors,
  sub,
  substitute,
  TRUE,
  ZERO,
} from '../../expr/index.ts';
import {
  and,
  assuming,
  type Branch,
  branchesOf,
  domain,
  eq,
  forgetting,
  fromBranches,
  isCondition,
  member,
  refine,
} from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { slopeOf, zeroOf } from '../integrate/shapes.ts';
import { isFiniteValue } from '../series/constants.ts';
import { casesOf } from './cases.ts';
import { assembled } from './complex.ts';
import { ofEntire } from './fundamental.ts';
import { roughParts } from './points.ts';
import { principalValue } from './principal.ts';
import { type Integral, valueAt } from './problem.ts';
import { searchValue } from './search.ts';
import { type Finding, FUNDAMENTAL, noteFindings } from './steps.ts';
import { lightlyTidied, tidied, withOpenRoots } from './tidy.ts';

export interface DefiniteOptions {
  /** Cauchy's principal value, where the integral itself diverges at a pole inside the range. */
  readonly principalValue?: boolean;
  /** Gives the formula of the first case, without its conditions. */
  readonly ignoresSpecialCases?: boolean;
}

const SHARE = { fraction: 0.65, work: 3_500_000 };

/**
 * The integral along the real line, or the straight path between complex limits. It is Inf, -Inf or NaN if it
 * diverges, piecewise if it depends on what the assumptions leave open, and undefined if it was not found.
 */
export function integrateBetween(
  f: Expr,
  x: SymbolExpr,
  from: Expr,
  to: Expr,
  context: Context,
  options: DefiniteOptions = {},
): Expr | undefined {
  if (isCondition(f)) throw new MathError('A condition has no integral.');
  if ([from, to].some(isCondition))
    throw new MathError('A limit of integration must be a number or an expression.');
  if ([f, from, to].includes(NAN)) return NAN;
  if (equal(from, to)) return ZERO;
  const given = [f, from, to].map(released);
  const isInexact = given.some(({ flags }) => flags & Flag.float);
  const [body, a, b] = isInexact ? given.map(withoutFloats) : given;
  // In int(f, x, 0, x) the limit is another x, and what is assumed of x is assumed of that one.
  const isShadowed = dependsOn(a, x) || dependsOn(b, x);
  const own = isShadowed ? freshSymbol('t', ...given, ...context.assumptions.conditions) : x;
  const quiet = { ...quietly(context), assumptions: forgetting(context.assumptions, [own]) };
  const integral = {
    f: refine(isShadowed ? substitute(body, x, own) : body, quiet.assumptions),
    x: own,
    from: a,
    to: b,
  };
  const direct = directly(integral, quiet);
  const findings: Finding[] = direct ? [{ ...integral, rule: FUNDAMENTAL, value: direct }] : [];
  const value = direct ?? context.budget.attempt(SHARE, () => byCases(integral, quiet, options, findings));
  if (value && context.steps) noteFindings(integral, value, findings, { ...quiet, steps: context.steps });
  return value && isInexact ? vpa(value, floatDigits(given) || context.digits, context) : value;
}

function directly(given: Integral, context: Context): Expr | undefined {
  const found = ofEntire(given, context);
  if (!found) return undefined;
  const value = lightlyTidied(found.value, context);
  const exceptions = found.antiderivative ? resonances(found.antiderivative, value, given, context) : [];
  return fromBranches([...exceptions, { condition: TRUE, value }]);
}

/**
 * With whole m and n, the integral of sin(m*x)*sin(n*x) over a period simplifies to 0, and no denominator
 * is left to show that m = n is an exception. Such values get branches of their own.
 */
function resonances(F: Expr, value: Expr, { f, x, from, to }: Integral, context: Context): Branch[] {
  const whole = freeSymbols(F).filter((s) => isInteger(s, context.assumptions));
  const divisors = distinct(whole.flatMap((n) => roughParts(F, n))).flatMap((part) =>
    factorList(part, context).factors.map(({ factor }) => factor),
  );
  return distinct(divisors).flatMap((divisor) => {
    const n = whole.findLast((s) => slopeOf(divisor, s));
    const place = n && zeroOf(divisor, n);
    if (!n || !place || !isInteger(place, context.assumptions) || isNonzero(divisor, context.assumptions))
      return [];
    const generic = valueAt(value, n, place, context);
    const own =
      generic &&
      integrateBetween(
        substitute(f, n, place),
        x,
        substitute(from, n, place),
        substitute(to, n, place),
        context,
      );
    if (!generic || !own || equal(own, generic)) return [];
    const branches = isCall(own, 'piecewise') ? branchesOf(own.args) : [{ condition: TRUE, value: own }];
    return branches.map((branch) => ({ ...branch, condition: and(eq(n, place), branch.condition) }));
  });
}

function byCases(
  given: Integral,
  context: Context,
  options: DefiniteOptions,
  findings: Finding[],
): Expr | undefined {
  const integral = alongRealLine(given);
  const { f, x, from, to } = integral;
  const unknown = freeSymbols(f, from, to).filter((s) => !equal(s, x) && !isReal(s, context.assumptions));
  const assumptions = assuming(context.assumptions, ...unknown.map((s) => member(s, domain('real'))));
  const evaluate = (each: Integral, narrowed: Context) => {
    const plain = searchValue(each, narrowed, 0, findings);
    const value = options.principalValue && plain === NAN ? principalValue(each, narrowed) : plain;
    return value && tidied(withOpenRoots(value, narrowed), narrowed);
  };
  const { dependent } = splitFactors(f, x);
  const cases = casesOf(integral, evaluate, { ...context, assumptions });
  if (options.ignoresSpecialCases)
    return cases.find(({ value }) => value && isFiniteValue(value))?.value ?? cases[0].value;
  const free = unknown.filter((s) => dependsOn(dependent, s) && !dependsOn(from, s) && !dependsOn(to, s));
  return assembled(cases, free, integral, context);
}

/** A straight path between complex limits, as one from 0 to 1. */
function alongRealLine(integral: Integral): Integral {
  const { f, x, from, to } = integral;
  if (!((from.flags | to.flags) & Flag.imaginary) || !isFiniteValue(from) || !isFiniteValue(to))
    return integral;
  const span = sub(to, from);
  return { f: mul(span, substitute(f, x, add(from, mul(span, x)))), x, from: ZERO, to: ONE };
}
