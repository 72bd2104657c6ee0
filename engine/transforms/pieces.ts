/**
 * Signals that switch from one formula to another: by steps, moduli, signs, extremes or cases. The innermost
 * switch cuts the range at the zeros of its argument, and each part is then treated likewise.
 */

import { expand, normal, polynomialCoefficients } from '../algebra/index.ts';
import { polynomialRoots } from '../algebra/roots/index.ts';
import { integrateBetween } from '../calculus/definite/index.ts';
import { toComplex } from '../evaluate/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  type Call,
  type Context,
  dependsOn,
  distinct,
  div,
  type Expr,
  equal,
  Flag,
  factorsOf,
  HALF,
  I,
  infinitySign,
  integer,
  isCall,
  isConstant,
  isReal,
  isZero,
  mayContain,
  mul,
  neg,
  ONE,
  PI,
  pow,
  reciprocal,
  type SymbolExpr,
  some,
  splitFactors,
  splitTerms,
  sub,
  substitute,
  sum,
  sumsByKey,
  transform,
  truth,
  walk,
  ZERO,
} from '../expr/index.ts';
import {
  abs,
  asRelation,
  assuming,
  atan,
  domain,
  heaviside,
  holdsForSign,
  log,
  member,
  refine,
  sign,
} from '../functions/index.ts';
import { holdsAbstract, knownSign, type Problem, supposing, Undecided } from './problem.ts';
import { termsAround } from './shapes.ts';

export interface Piece {
  readonly from: Expr;
  readonly to: Expr;
  readonly body: Expr;
}

/** What must change sign for the node to switch. */
export function switchArgument(e: Expr): Expr | undefined {
  if (e.kind !== 'call' || e.fn.isAbstract) return undefined;
  const { name } = e.fn;
  if (name === 'heaviside' || name === 'abs' || name === 'sign') return e.args[0];
  if ((name === 'max' || name === 'min') && e.args.length === 2) return sub(e.args[0], e.args[1]);
  const relation = asRelation(e);
  return relation && sub(relation.left, relation.right);
}

function isSwitchIn(x: SymbolExpr): (node: Expr) => boolean {
  return (node) => node.kind === 'call' && !!switchArgument(node) && dependsOn(node, x);
}

/** The switches in x, outer ones first. Those under a sum or an integral move with its variable, and are left out. */
export function switchesOf(e: Expr, x: SymbolExpr): Expr[] {
  const isSwitch = isSwitchIn(x);
  const found: Expr[] = [];
  walk(e, (node) => {
    if (isSwitch(node)) found.push(node);
    return !(node.kind === 'call' && node.fn.binds);
  });
  return distinct(found);
}

function valueForSign(e: Call, sign: number): Expr {
  const relation = asRelation(e);
  if (relation) return truth(holdsForSign(relation.name, sign));
  if (e.fn.name === 'heaviside') return sign > 0 ? ONE : ZERO;
  if (e.fn.name === 'abs') return mul(integer(sign), e.args[0]);
  if (e.fn.name === 'sign') return integer(sign);
  return e.args[sign > 0 === (e.fn.name === 'max') ? 0 : 1];
}

function decidedSign(e: Expr, context: Context): number {
  const sign = knownSign(e, context) ?? knownSign(normal(e, context), context);
  if (sign !== undefined) return sign;
  const open = factorsOf(e).filter((factor) => knownSign(factor, context) === undefined);
  throw new Undecided(open.length === 1 ? baseOf(open[0]) : e);
}

export function comparePoints(a: Expr, b: Expr, context: Context): number {
  if (infinitySign(a) || infinitySign(b)) return Math.sign(infinitySign(a) - infinitySign(b));
  return decidedSign(sub(a, b), context);
}

/** The points where u changes sign, ascending, and its sign beyond the last. */
function signChanges(u: Expr, problem: Problem): { points: Expr[]; last: number } | undefined {
  const { x, context } = problem;
  const line = asLinear(u, x);
  if (line && mayContain(u, I)) return undefined;
  if (line)
    return {
      points: [expand(neg(div(line.intercept, line.slope)), context)],
      last: decidedSign(line.slope, context),
    };
  const { constant, dependent } = splitTerms(u, x);
  const growth = splitFactors(dependent, x);
  if (isCall(growth.dependent, 'exp') && knownSign(div(constant, growth.constant), context) === -1) {
    const inner = signChanges(
      sub(growth.dependent.args[0], log(neg(div(constant, growth.constant)))),
      problem,
    );
    return inner && { ...inner, last: inner.last * decidedSign(growth.constant, context) };
  }
  const always = knownSign(u, {
    ...context,
    assumptions: assuming(context.assumptions, member(x, domain('real'))),
  });
  if (always) return { points: [], last: always };
  const leading = mayContain(u, I) ? undefined : polynomialCoefficients(u, x, context)?.at(-1);
  const roots = leading && polynomialRoots(u, x, context, { maxDegree: 2 });
  if (!leading || !roots) return undefined;
  const real = roots.filter(({ value }) =>
    isConstant(value) ? toComplex(value, context).im === 0 : !mayContain(value, I),
  );
  if (
    real.some(
      ({ value }) =>
        !isConstant(value) &&
        value.kind !== 'symbol' &&
        value.depth > 2 &&
        !isReal(value, context.assumptions),
    )
  )
    return undefined;
  const points = real.filter(({ multiplicity }) => multiplicity % 2 === 1).map(({ value }) => value);
  return { points: points.sort((a, b) => comparePoints(a, b, context)), last: decidedSign(leading, context) };
}

/** For real x, a root of an even power is a power of a modulus, and the jump of atan(c/x) is a sign. */
function withHiddenSwitches(e: Expr, problem: Problem): Expr {
  const { x } = problem;
  const isHiding = (node: Expr) =>
    node.kind === 'power'
      ? node.base.kind === 'power'
      : ['atan', 'real', 'imag', 'conj', 'abs'].some((name) => isCall(node, name));
  if (!some(e, isHiding)) return e;
  const { assumptions } = supposing(problem, member(x, domain('real'))).context;
  return transform(refine(e, assumptions), (node) => {
    const inverse =
      isCall(node, 'atan') &&
      isReal(mul(node.args[0], x), assumptions) &&
      dependsOn(node, x) &&
      reciprocal(node.args[0]);
    if (inverse && asLinear(inverse, x)) return sub(mul(HALF, PI, sign(inverse)), atan(inverse));
    if (node.kind !== 'power' || node.base.kind !== 'power' || !isReal(node.base.base, assumptions))
      return undefined;
    const { base, exponent } = node.base;
    return (asSmallInteger(exponent) ?? 1) % 2 === 0
      ? pow(abs(base), mul(exponent, node.exponent))
      : undefined;
  });
}

/** The modulus of a line is that of its slope times a distance, so the slope's sign is not needed. max(u, 0) is a step. */
function withPlainSwitches(e: Expr, { x, context }: Problem): Expr {
  return transform(e, (node) => {
    if ((isCall(node, 'max') || isCall(node, 'min')) && node.args.length === 2 && node.args.some(isZero)) {
      const u = sum(node.args);
      return mul(u, heaviside(node.fn.name === 'max' ? u : neg(u)));
    }

    const line = isCall(node, 'abs') && asLinear(node.args[0], x);
    if (!line || isZero(line.slope) || knownSign(line.slope, context)) return undefined;
    return mul(abs(line.slope), abs(add(x, normal(div(line.intercept, line.slope), context))));
  });
}

function withoutIdleCuts(pieces: readonly Piece[]): Piece[] {
  const kept: Piece[] = [];
  for (const piece of pieces) {
    const last = kept.at(-1);
    if (last && equal(last.to, piece.from) && equal(last.body, piece.body))
      kept[kept.length - 1] = { ...last, to: piece.to };
    else kept.push(piece);
  }
  return kept;
}

/** The pieces that are not zero. A switch whose zeros are not found, such as abs(sin(x)), stays in its body. */
export function piecesOf(whole: Piece, problem: Problem): Piece[] {
  const { x, context } = problem;
  const isSwitch = isSwitchIn(x);
  const cut = ({ from, to, body }: Piece): Piece[] => {
    context.budget.tick(10);
    for (const node of switchesOf(body, x).toReversed()) {
      const u = switchArgument(node);
      const changes = u && !some(u, isSwitch) && signChanges(u, problem);
      if (!changes || node.kind !== 'call') continue;
      const later = changes.points.filter((point) => comparePoints(point, from, context) > 0);
      const ends = [from, ...later.filter((point) => comparePoints(point, to, context) < 0), to];
      return ends.slice(1).flatMap((end, k) => {
        const value = valueForSign(node, changes.last * (-1) ** (later.length - k));
        return cut({ from: ends[k], to: end, body: substitute(body, node, value) });
      });
    }
    return isZero(body) ? [] : [{ from, to, body }];
  };
  return termsAround(
    withPlainSwitches(withHiddenSwitches(whole.body, problem), problem),
    isSwitch,
    context,
  ).flatMap((body) => withoutIdleCuts(cut({ ...whole, body })));
}

/** What is switched on at each finite point, so that the signal is the sum of these from their points onwards. */
export function jumpsOf(pieces: readonly Piece[]): [point: Expr, jump: Expr][] {
  const edges = pieces.flatMap(({ from, to, body }) => [[from, body] as const, [to, neg(body)] as const]);
  return sumsByKey(edges.filter(([point]) => !infinitySign(point))).filter(([, jump]) => !isZero(jump));
}

/** The integral of the piece times a kernel, for what no rule reaches. */
export function definiteImage(
  { from, to, body }: Piece,
  kernel: Expr,
  { x, context }: Problem,
): Expr | undefined {
  if (holdsAbstract(body, x)) return undefined;
  const value = context.budget.attempt({ fraction: 0.3, work: 300_000 }, () =>
    integrateBetween(mul(body, kernel), x, from, to, context),
  );
  const isOpen = (node: Expr) => isCall(node, 'piecewise') || isCall(node, 'int') || isCall(node, 'limit');
  return value && !(value.flags & Flag.nonFinite) && !some(value, isOpen) ? value : undefined;
}
