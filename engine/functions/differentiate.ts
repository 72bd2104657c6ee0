/**
 * Differentiation by the textbook's rules. Each function's record supplies its own derivative, and a
 * subexpression that occurs more than once is differentiated once.
 */
import {
  add,
  type Call,
  type Context,
  call,
  dependsOn,
  type Expr,
  isZero,
  memoized,
  mul,
  ONE,
  type Power,
  type Product,
  pow,
  product,
  released,
  type SymbolExpr,
  step,
  sub,
  sum,
  ZERO,
} from '../expr/index.ts';
import { partialDerivative, pendingDerivative } from './derivative.ts';
import { log } from './exponential.ts';
import { isCondition } from './relations.ts';

type Derive = (e: Expr) => Expr;
type Work = Pick<Context, 'budget' | 'steps'>;

export function differentiate(e: Expr, x: SymbolExpr, work: Work): Expr {
  const { budget, steps } = work;
  const apply = (node: Expr, derive: Derive): Expr => {
    budget.tick();
    return dependsOn(node, x) || isCondition(node) ? applyRule(node, x, derive, work) : ZERO;
  };
  // With a recorder nothing is remembered, so that each occurrence shows its own steps.
  const recorded: Derive = (node) =>
    step(
      steps,
      () => ({ rule: ruleFor(node, x), before: pendingDerivative(node, x) }),
      () => apply(node, recorded),
    );
  return (steps ? recorded : memoized(apply))(released(e));
}

export function differentiateTimes(e: Expr, x: SymbolExpr, times: number, work: Work): Expr {
  let result = e;
  for (let k = 0; k < times && !isZero(result); k++) result = differentiate(result, x, work);
  return result;
}

/** One rule at the top of e. `derive` gives the derivatives of its parts. */
export function applyRule(e: Expr, x: SymbolExpr, derive: Derive, work: Work): Expr {
  switch (e.kind) {
    case 'sum':
      return sum(e.terms.map(derive));
    case 'product':
      return productRule(e, x, derive, work);
    case 'power':
      return powerRule(e, x, derive);
    case 'call':
      return chainRule(e, x, derive, work);
    default:
      return ONE;
  }
}

function productRule(
  { coefficient, factors }: Product,
  x: SymbolExpr,
  derive: Derive,
  { budget }: Work,
): Expr {
  const terms: Expr[] = [];
  factors.forEach((factor, k) => {
    budget.tick(factors.length);
    if (dependsOn(factor, x)) terms.push(product([coefficient, ...factors.with(k, derive(factor))]));
  });
  return sum(terms);
}

function powerRule(e: Power, x: SymbolExpr, derive: Derive): Expr {
  const { base, exponent } = e;
  const throughBase = dependsOn(base, x)
    ? mul(exponent, pow(base, sub(exponent, ONE)), inner(base, derive))
    : ZERO;
  return dependsOn(exponent, x) ? add(throughBase, mul(e, log(base), inner(exponent, derive))) : throughBase;
}

function chainRule(e: Call, x: SymbolExpr, derive: Derive, work: Work): Expr {
  const { fn, args } = e;
  if (fn.differentiate) {
    return fn.differentiate(args, x, (part, y) =>
      y.name === x.name ? derive(part) : differentiate(part, y, work),
    );
  }
  if (fn.binds) return pendingDerivative(e, x);
  const throughArgument = (arg: Expr, k: number) => {
    if (!dependsOn(arg, x)) return ZERO;
    return mul(
      fn.derivative?.(args, k) ?? call(partialDerivative(fn, k, args.length), args),
      inner(arg, derive),
    );
  };
  return sum(args.map(throughArgument));
}

/** The chain rule's inner factor. That of the variable itself is not worth a step. */
function inner(e: Expr, derive: Derive): Expr {
  return e.kind === 'symbol' ? ONE : derive(e);
}

/** The id of the rule that `applyRule` uses on e. */
function ruleFor(e: Expr, x: SymbolExpr): string {
  if (!dependsOn(e, x)) return 'diff.constant';
  switch (e.kind) {
    case 'sum':
      return 'diff.sum';
    case 'product':
      return e.factors.filter((factor) => dependsOn(factor, x)).length === 1
        ? 'diff.multiple'
        : 'diff.product';
    case 'power':
      if (dependsOn(e.exponent, x)) return dependsOn(e.base, x) ? 'diff.general-power' : 'diff.exponential';
      return e.base.kind === 'symbol' ? 'diff.power' : 'diff.power-chain';
    case 'call':
      return e.args.every((arg) => arg.kind === 'symbol' || !dependsOn(arg, x))
        ? 'diff.function'
        : 'diff.chain';
    default:
      return 'diff.variable';
  }
}
