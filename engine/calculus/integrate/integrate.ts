/** Indefinite integration: search for an antiderivative, put it in short form, and check it. */

import { floatDigits } from '../../algebra/index.ts';
import { withoutFloats } from '../../algebra/roots/index.ts';
import { orUndefined, vpa } from '../../evaluate/index.ts';
import {
  asSmallInteger,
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
  integer,
  isCall,
  isConstant,
  isRationalIn,
  leadingCoefficient,
  MINUS_ONE,
  mul,
  NAN,
  ONE,
  quietly,
  released,
  type SymbolExpr,
  splitFactors,
  splitTerms,
  sub,
  substitute,
  sum,
  transform,
} from '../../expr/index.ts';
import { eq, isCondition, log, ne, piecewise } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { isAntiderivative } from './check.ts';
import { lengthOf } from './forms.ts';
import { ALTERNATIVES } from './methods.ts';
import { byRule, withoutSteps } from './problem.ts';
import { type SearchOptions, searchFor } from './search.ts';
import { slopeOf } from './shapes.ts';
import { tidy } from './tidy.ts';

/**
 * An antiderivative of f for real x, or undefined if none was found. Parameters are taken to have generic
 * values. Like any textbook's, it may jump where f does not, as one with tan(x/2) in it does at pi.
 */
export function integrate(f: Expr, x: SymbolExpr, context: Context): Expr | undefined {
  const found = integrateCompactly(f, x, context);
  return (
    found &&
    transform(found, (node) => {
      const count = isCall(node, 'symsum') && node.args[2] === ONE && asSmallInteger(node.args[3]);
      if (!count || node.kind !== 'call') return undefined;
      return sum(
        Array.from({ length: count }, (_, k) => substitute(node.args[0], node.args[1], integer(k + 1))),
      );
    })
  );
}

/** The same, but a sum over the roots of a polynomial is left as a `symsum`. */
export function integrateCompactly(f: Expr, x: SymbolExpr, context: Context): Expr | undefined {
  const integrand = released(f);
  if (isCondition(integrand)) throw new MathError('A condition has no integral.');
  if (integrand === NAN) return NAN;
  const digits = floatDigits([integrand]);
  if (digits === 0 && !(integrand.flags & Flag.float)) return integrateExact(integrand, x, context);
  const found = integrateExact(withoutFloats(integrand), x, context);
  return found && vpa(found, digits || context.digits, context);
}

function integrateExact(f: Expr, x: SymbolExpr, context: Context): Expr | undefined {
  const best = withoutSteps(context, () => {
    const first = firstAnswer(f, x, context);
    return first && shortestAnswer(first, f, x, context);
  });
  // The search that won is run again for its steps.
  return best && context.steps ? searchOnce(best.options, f, x, context).found : best?.found;
}

interface Answer {
  readonly found: Expr;
  readonly options: SearchOptions;
}

function firstAnswer(f: Expr, x: SymbolExpr, context: Context): Answer | undefined {
  const { found, isFalse } = searchOnce({}, f, x, context);
  const options = { checksEachStep: isFalse };
  const checked = isFalse ? searchOnce(options, f, x, context).found : found;
  return checked && { found: checked, options };
}

/** Another way is preferred to the textbook's only if its answer is this much shorter. */
const SAVING = 0.7;

function shortestAnswer(first: Answer, f: Expr, x: SymbolExpr, context: Context): Answer {
  const isLong = (e: Expr) => lengthOf(e) > 100 + lengthOf(f) / 2;
  let best = first;
  for (const opening of first.found.size < 30 || isRationalIn(f, x) ? [] : ALTERNATIVES) {
    if (!isLong(best.found)) break;
    const options = { opening };
    const found = context.budget.attempt(
      { fraction: 0.6, work: 100_000 },
      () => searchOnce(options, f, x, context).found,
    );
    if (found && lengthOf(found) < SAVING * lengthOf(best.found)) best = { found, options };
  }
  return best;
}

/** The outermost step ends at the answer as it is shown; the steps within it are the methods. */
function searchOnce(options: SearchOptions, f: Expr, x: SymbolExpr, context: Context) {
  let isFalse = false;
  const found = byRule({ f, x, context }, 'int.antiderivative', () => {
    const raw = searchFor(f, x, options, context);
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
  const generic = integrateCompactly(f, x, context);
  const { constant, dependent } = splitFactors(f, x);
  const [base, exponent] = [baseOf(dependent), exponentOf(dependent)];
  const slope = slopeOf(base, x);
  if (!generic || !slope || isConstant(exponent) || dependsOn(exponent, x)) return generic;
  const { constant: offset, dependent: varying } = splitTerms(exponent, freeSymbols(exponent)[0]);
  const sides = [varying, sub(MINUS_ONE, offset)].map((side) => div(side, leadingCoefficient(varying)));
  const branches = [eq(...sides), div(mul(constant, log(base)), slope), ne(...sides), generic];
  return call(piecewise.fn, branches, context.assumptions);
}
