/** The standard integrals, of a function of u = a*x + b. */

import { vanishes } from '../../algebra/roots/index.ts';
import {
  add,
  asSmallInteger,
  baseOf,
  type Call,
  call,
  dependsOn,
  div,
  type Expr,
  exponentOf,
  HALF,
  isCall,
  isZero,
  mul,
  neg,
  ONE,
  pow,
  type SymbolExpr,
  sub,
  ZERO,
} from '../../expr/index.ts';
import {
  atan,
  ceil,
  cos,
  cosh,
  cot,
  coth,
  exp,
  floor,
  log,
  partialDerivative,
  sec,
  sin,
  sinh,
  tan,
  tanh,
} from '../../functions/index.ts';
import { logint } from '../../functions/special/index.ts';
import { byRule, type Problem, sumOfAll } from './problem.ts';
import { slopeOf } from './shapes.ts';

type Entry = (u: Expr) => Expr;

/** By the name of the function and the power to which it is raised. */
const STANDARD: Readonly<Partial<Record<string, Entry>>> = {
  'exp^1': exp,
  'sin^1': (u) => neg(cos(u)),
  'cos^1': sin,
  'tan^1': (u) => neg(log(cos(u))),
  'cot^1': (u) => log(sin(u)),
  'sin^-1': (u) => log(tan(mul(HALF, u))),
  'cos^-1': (u) => log(add(tan(u), sec(u))),
  'sin^-2': (u) => neg(cot(u)),
  'cos^-2': tan,
  'sinh^1': cosh,
  'cosh^1': sinh,
  'tanh^1': (u) => log(cosh(u)),
  'coth^1': (u) => log(sinh(u)),
  'sinh^-1': (u) => log(tanh(mul(HALF, u))),
  'cosh^-1': (u) => atan(sinh(u)),
  'sinh^-2': (u) => neg(coth(u)),
  'cosh^-2': tanh,
  'log^-1': logint,
  'floor^1': (u) => mul(floor(u), sub(u, mul(HALF, add(floor(u), ONE)))),
  'ceil^1': (u) => mul(ceil(u), sub(u, mul(HALF, sub(ceil(u), ONE)))),
};

export function powerRule(problem: Problem): Expr | undefined {
  const { f, x } = problem;
  const [u, exponent] = [baseOf(f), exponentOf(f)];
  const slope = f.kind === 'sum' || dependsOn(exponent, x) ? undefined : slopeOf(u, x);
  if (!slope) return undefined;
  const raised = add(exponent, ONE);
  return isZero(raised)
    ? byRule(problem, 'int.reciprocal', () => div(log(u), slope), { u })
    : byRule(problem, 'int.power', () => div(pow(u, raised), mul(raised, slope)), { u, exponent });
}

export function standardIntegral(problem: Problem): Expr | undefined {
  const { f, x } = problem;
  const [base, power] = [baseOf(f), asSmallInteger(exponentOf(f))];
  if (base.kind !== 'call' || base.fn.isAbstract || base.args.length !== 1) return undefined;
  const [u] = base.args;
  const entry = STANDARD[`${base.fn.name}^${power}`];
  const slope = entry && slopeOf(u, x);
  return entry && slope && byRule(problem, 'int.table', () => div(entry(u), slope), { u });
}

/** The constant k of a product of exponentials such as 2^x*exp(3*x), whose derivative is k times itself. */
export function growthRate(e: Expr, x: SymbolExpr): Expr | undefined {
  if (!dependsOn(e, x)) return ZERO;
  if (e.kind === 'product') return sumOfAll(e.factors, (factor) => growthRate(factor, x));
  if (e.kind !== 'power') return isCall(e, 'exp') ? slopeOf(e.args[0], x) : undefined;
  const [rate, scale] = dependsOn(e.exponent, x)
    ? [dependsOn(e.base, x) ? undefined : slopeOf(e.exponent, x), log(e.base)]
    : [growthRate(e.base, x), e.exponent];
  return rate && mul(rate, scale);
}

export function exponentialRule(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const rate = growthRate(f, x);
  if (!rate) return undefined;
  return byRule(problem, 'int.exponential', () => (vanishes(rate, context) ? mul(f, x) : div(f, rate)), {
    rate,
  });
}

/** The derivative of a function that has no closed form, in an argument that alone depends on x. */
export function ofDerivative(problem: Problem): Expr | undefined {
  const { f, x } = problem;
  if (f.kind !== 'call' || !f.fn.derivativeOf) return undefined;
  const index = f.args.findIndex((arg) => dependsOn(arg, x));
  const slope = slopeOf(f.args[index], x);
  const lower = lowerDerivative(f, index);
  if (!slope || !lower || f.args.some((arg, k) => k > index && dependsOn(arg, x))) return undefined;
  return byRule(problem, 'int.derivative', () => div(lower, slope));
}

/** The call whose derivative in one argument is the given call. */
export function lowerDerivative({ fn, args }: Call, index: number): Expr | undefined {
  if (!fn.derivativeOf?.orders[index]) return undefined;
  const positions = fn.derivativeOf.orders.flatMap((order, k) =>
    new Array<number>(k === index ? order - 1 : order).fill(k),
  );
  return call(
    positions.reduce((lower, k) => partialDerivative(lower, k, args.length), fn.derivativeOf.fn),
    args,
  );
}
