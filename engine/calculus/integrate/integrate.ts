/** Indefinite integration: search for an antiderivative, put it in short form, and check it. */

import { floatDigits } from '../../algebra/ring/build.ts';
import { withoutFloats } from '../../algebra/roots/index.ts';
import { vpa } from '../../evaluate/index.ts';
import { orUndefined } from '../../evaluate/precise.ts';
import {
  baseOf,
  type Context,
  call,
  dependsOn,
  distinct,
  div,
  type Expr,
  exponentOf,
  Flag,
  freeSymbols,
  isConstant,
  leadingCoefficient,
  MINUS_ONE,
  mul,
  NAN,
  quietly,
  released,
  type SymbolExpr,
  splitFactors,
  splitTerms,
  sub,
} from '../../expr/index.ts';
import { eq, isCondition, log, ne, piecewise } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { isAntiderivative } from './check.ts';
import { byRule } from './problem.ts';
import { createSearch, type Search, type SearchOptions } from './search.ts';
import { slopeOf } from './shapes.ts';
import { tidy } from './tidy.ts';

/**
 * An antiderivative of f for real x, or undefined if none was found. Parameters are taken to have generic
 * values. Like any textbook's, it may jump where f does not, as one with tan(x/2) in it does at pi.
 */
export function integrate(f: Expr, x: SymbolExpr, context: Context): Expr | undefined {
  const integrand = released(f);
  if (isCondition(integrand)) throw new MathError('A condition has no integral.');
  if (integrand === NAN) return NAN;
  const digits = floatDigits([integrand]);
  if (digits === 0 && !(integrand.flags & Flag.float)) return integrateExact(integrand, x, context);
  const found = integrateExact(withoutFloats(integrand), x, context);
  return found && vpa(found, digits || context.digits, context);
}

function integrateExact(f: Expr, x: SymbolExpr, context: Context): Expr | undefined {
  let options: SearchOptions | undefined = { checksEachStep: false, usesLastResorts: false };
  while (options) {
    const search = createSearch(context, options);
    const { found, isFalse } = searchOnce(search, f, x, context);
    if (found) return found;
    if (isFalse && !options.checksEachStep) options = { ...options, checksEachStep: true };
    else options = search.wantsLastResorts() ? { ...options, usesLastResorts: true } : undefined;
  }
  return undefined;
}

/** The outermost step ends at the answer as it is shown; the steps within it are the methods. */
function searchOnce(search: Search, f: Expr, x: SymbolExpr, context: Context) {
  let isFalse = false;
  const found = byRule({ f, x, context }, 'int.antiderivative', () => {
    const raw = search.solve(f, x);
    if (!raw) return undefined;
    const quiet = quietly(context);
    const short = context.budget.attempt({ fraction: 0.5 }, () => orUndefined(() => tidy(raw, f, x, quiet)));
    const checked = distinct([short ?? raw, raw]).find((form) => isAntiderivative(form, f, x, quiet));
    isFalse = !checked;
    return checked;
  });
  return { found, isFalse };
}

/** The same, but the power of x or of a*x + b with a symbolic exponent has a branch for the exponent -1. */
export function integrateWithCases(f: Expr, x: SymbolExpr, context: Context): Expr | undefined {
  const generic = integrate(f, x, context);
  const { constant, dependent } = splitFactors(f, x);
  const [base, exponent] = [baseOf(dependent), exponentOf(dependent)];
  const slope = slopeOf(base, x);
  if (!generic || !slope || isConstant(exponent) || dependsOn(exponent, x)) return generic;
  const { constant: offset, dependent: varying } = splitTerms(exponent, freeSymbols(exponent)[0]);
  const sides = [varying, sub(MINUS_ONE, offset)].map((side) => div(side, leadingCoefficient(varying)));
  const branches = [eq(...sides), div(mul(constant, log(base)), slope), ne(...sides), generic];
  return call(piecewise.fn, branches, context.assumptions);
}
