/** Numeric values of definite integrals, in doubles or at any precision. A doubtful value is refused. */
import {
  asLinear,
  type Context,
  call,
  div,
  type Evaluator,
  type Expr,
  Flag,
  findAll,
  freeSymbols,
  infinitySign,
  isCall,
  isZero,
  neg,
  type SymbolExpr,
  some,
  sub,
  ZERO,
} from '../expr/index.ts';
import { asRelation } from '../functions/index.ts';
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import * as C from '../number/complex.ts';
import type { BigComplex } from '../number/types.ts';
import { type Estimate, gaussKronrod, type Tolerances } from './gauss-kronrod.ts';
import { gaussLegendre } from './gauss-legendre.ts';
import { NoValue } from './meaning.ts';
import { orUndefined, toComplex } from './precise.ts';
import { DEEPEST, type Integrand, tanhSinh } from './tanh-sinh.ts';
import { hasImpulse, pointFunction } from './tape.ts';

const SECOND_TRY = { fraction: 0.25, work: 200_000 };
const BREAKING_FUNCTIONS = ['abs', 'sign', 'heaviside', 'log'];

/** What a node is not smooth at the zeros of. */
function breakingPart(e: Expr): Expr | undefined {
  if (e.kind === 'power') return e.exponent.kind === 'rational' && e.exponent.den === 1n ? undefined : e.base;
  const relation = asRelation(e);
  if (relation) return sub(relation.left, relation.right);
  return e.kind === 'call' && BREAKING_FUNCTIONS.includes(e.fn.name) ? e.args[0] : undefined;
}

/** Points where the body may have a corner, a jump or a weak singularity, as far as they are plain to see. */
function breakpoints(body: Expr, x: SymbolExpr): Expr[] {
  return findAll(body, (node) => (node.flags & Flag.symbol) !== 0).flatMap((node) => {
    const part = breakingPart(node);
    const line = part && asLinear(part, x);
    return line && !isZero(line.slope) ? [neg(div(line.intercept, line.slope))] : [];
  });
}

/** The limits with the distinct real breakpoints between them, in order along the path. */
function stations(body: Expr, x: SymbolExpr, limits: readonly Expr[], position: (e: Expr) => number): Expr[] {
  const [a, b] = limits.map((limit) => infinitySign(limit) * Infinity || position(limit));
  const points = [...breakpoints(body, x), ...(limits.every(infinitySign) ? [ZERO] : [])];
  const inside = new Map(points.map((point) => [orUndefined(() => position(point)) ?? NaN, point]));
  const between = [...inside]
    .filter(([at]) => (at - a) * (at - b) < 0)
    .sort(([p], [q]) => (a < b ? p - q : q - p));
  return [limits[0], ...between.map(([, point]) => point), limits[1]];
}

/**
 * The integral between real or infinite limits, in doubles and with a bound on its error. Undefined if it
 * seems to diverge, is too hard, or has no numeric value.
 */
export function integrateInDoubles(
  body: Expr,
  x: SymbolExpr,
  limits: readonly [Expr, Expr],
  context: Context,
  tolerances?: Tolerances,
): Estimate | undefined {
  const f = orUndefined(() => pointFunction(body, [x], context));
  const position = (e: Expr) => {
    const value = orUndefined(() => toComplex(e, context));
    return value?.im === 0 ? value.re : NaN;
  };
  const points = stations(body, x, limits, position).map(position);
  if (!f || points.some(Number.isNaN) || hasImpulse(body)) return undefined;
  let total: Estimate = { value: C.ZERO, error: 0 };
  for (let k = 1; k < points.length; k++) {
    const part = gaussKronrod((at) => f(C.of(at)), points[k - 1], points[k], context.budget, tolerances);
    if (!part) return inBigFloats([body, x, ...limits], context);
    total = { value: C.add(total.value, part.value), error: total.error + part.error };
  }
  return total;
}

/** For an integrand that cancels or overflows in doubles. */
function inBigFloats(args: readonly Expr[], context: Context): Estimate | undefined {
  const integral = call({ name: 'int', arity: 4, binds: () => 'bound', evaluate: evaluateIntegral }, args);
  const value = context.budget.attempt(SECOND_TRY, () => orUndefined(() => toComplex(integral, context)));
  return value && C.isFiniteComplex(value) ? { value, error: 4 * Number.EPSILON * C.abs(value) } : undefined;
}

/** The integrand on (0, 1) for the straight path between two points, of which one may be infinite. */
function alongPath(body: Expr, x: SymbolExpr, from: Expr, to: Expr, evaluator: Evaluator): Integrand {
  if (infinitySign(from)) {
    const backwards = alongPath(body, x, to, from, evaluator);
    return (u, bits) => Z.negate(backwards(u, bits));
  }
  const f = evaluator.bind(body, x);
  // A singular end must be known more closely than any node comes to it.
  const endBits = (DEEPEST + 2) * (evaluator.precision.bits + 24);
  const end = (e: Expr) =>
    e.flags & Flag.symbol ? evaluator.value(e) : evaluator.bind(e, x)(Z.ZERO, endBits);
  const start = end(from);
  const direction = infinitySign(to);
  const span = direction ? Z.fromInteger(direction) : Z.subtract(end(to), start, endBits);
  return (u, bits) => {
    const rest = direction ? F.subtract(F.ONE, u, bits) : F.ONE;
    const offset = Z.scale(span, direction ? F.divide(u, rest, bits) : u, bits);
    const value = f(Z.add(start, offset, bits), bits);
    return Z.divide(Z.multiply(value, span, bits), Z.of(F.multiply(rest, rest, bits)), bits);
  };
}

/** The `evaluate` of a record whose arguments are (body, x, a, b): it gives `vpa` and `double` of an integral. */
export function evaluateIntegral(
  [body, x, a, b]: readonly Expr[],
  evaluator: Evaluator,
): BigComplex | undefined {
  if (x.kind !== 'symbol' || !a || !b || hasImpulse(body)) return undefined;
  const position = (e: Expr) => {
    const value = evaluator.value(e);
    return Z.isReal(value) ? F.toNumber(value.re) : NaN;
  };
  const points = stations(body, x, [a, b], position);
  const isMultiple = freeSymbols(body, a, b).length > 1 || some(body, (node) => isCall(node, 'int'));
  let total = Z.ZERO;
  for (let k = 1; k < points.length; k++) {
    const f = alongPath(body, x, points[k - 1], points[k], evaluator);
    const isBounded = isMultiple && !infinitySign(points[k - 1]) && !infinitySign(points[k]);
    const part =
      (isBounded ? gaussLegendre(f, evaluator.precision) : undefined) ??
      orUndefined(() => tanhSinh(f, evaluator.precision));
    if (!part) throw new NoValue('The integral has no numeric value that can be trusted: it may diverge.');
    total = Z.add(total, part, evaluator.precision.bits + 16);
  }
  return total;
}
