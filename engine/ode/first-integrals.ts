/**
 * First integrals of y' = f(x, y): functions of x and y that stay constant along each solution. The basic kinds
 * are separable, linear, Bernoulli and exact. A change of the unknown reduces several other kinds to those.
 */

import { expand, factor, normal, numeratorDenominator } from '../algebra/index.ts';
import { complexity, expandAngles, expandExponentials, splitPowers } from '../algebra/simplify/index.ts';
import { zeroTest } from '../algebra/zero.ts';
import { integral } from '../calculus/integrate/index.ts';
import {
  add,
  baseOf,
  type Context,
  children,
  dependsOn,
  distinct,
  div,
  type Expr,
  ExprMap,
  equal,
  exponentOf,
  Flag,
  findAll,
  isCall,
  isOne,
  mul,
  neg,
  ONE,
  pow,
  reciprocal,
  released,
  type SymbolExpr,
  some,
  splitFactors,
  sqrt,
  square,
  sub,
  substitute,
  termsOf,
  ZERO,
} from '../expr/index.ts';
import { cos, differentiate, sin, tan } from '../functions/index.ts';
import { linearSystem, solveFor, solveLinearSystem } from '../solve/index.ts';
import { antiderivative, exponentiated, quadrature, simplified, type Work } from './equation.ts';

export interface Slope {
  readonly f: Expr;
  readonly x: SymbolExpr;
  readonly y: SymbolExpr;
}

export interface FirstIntegral {
  readonly conserved: Expr;
  /** An expression in x and y whose zeros the method divided by. They may be further solutions. */
  readonly divisor: Expr;
}

type Method = (slope: Slope, work: Work) => FirstIntegral | undefined;

const separable: Method = ({ f, x, y }, work) => {
  const { context } = work;
  const split = (e: Expr) => splitPowers(expandExponentials(e), { ...context, ignoreBranches: true });
  for (const form of [
    () => f,
    () => released(factor(split(f), context)),
    () => released(factor(expandAngles(f, context), context)),
  ]) {
    const { constant: inX, dependent: inY } = splitFactors(split(form()), y);
    if (dependsOn(inY, x)) continue;
    const left = antiderivative(reciprocal(inY), y, context) ?? integral(reciprocal(inY), y);
    return { conserved: sub(left, quadrature(inX, x, work)), divisor: inY };
  }
  return undefined;
};

/** y' = a*y + b*y^n, which is linear in y^(1 - n). With n = 0 it is linear as it stands. */
const bernoulli: Method = ({ f, x, y }, work) => {
  const { context } = work;
  const byPower = new ExprMap<Expr>();
  const { numerator, denominator } = numeratorDenominator(f, context);
  const under = splitFactors(released(factor(denominator, context)), y);
  for (const term of termsOf(numerator)) {
    const { constant, dependent } = splitFactors(div(term, under.dependent), y);
    const power = isOne(dependent) ? ZERO : exponentOf(dependent);
    if ((!isOne(dependent) && !equal(baseOf(dependent), y)) || dependsOn(power, x) || dependsOn(power, y))
      return undefined;
    byPower.set(power, add(byPower.get(power) ?? ZERO, div(constant, under.constant)));
  }
  const [n, ...others] = byPower.keys().filter((power) => !isOne(power));
  if (!n || others.length > 0) return undefined;
  const m = sub(ONE, n);
  const weight = exponentiated(
    quadrature(normal(neg(mul(m, byPower.get(ONE) ?? ZERO)), context), x, work),
    [x],
    context,
  );
  const source = quadrature(simplified(mul(m, weight, byPower.get(n) ?? ZERO), context), x, work);
  return { conserved: sub(mul(weight, pow(y, m)), source), divisor: y };
};

/** The potential of m*dx + n*dy, which must be exact. */
function potential(m: Expr, n: Expr, { x, y }: Slope, context: Context): Expr | undefined {
  for (const [first, u, second, v] of [
    [m, x, n, y],
    [n, y, m, x],
  ] as const) {
    const part = antiderivative(first, u, context);
    const rest = part && simplified(sub(second, differentiate(part, v, context)), context);
    const other = rest && !dependsOn(rest, u) ? antiderivative(rest, v, context) : undefined;
    if (part && other) return add(part, other);
  }
  return undefined;
}

/** Exact equations, and those that become exact when multiplied by a function of x, y, x*y, x + y or x^2 + y^2. */
const exact: Method = (slope, { context, fresh }) => {
  const { f, x, y } = slope;
  const { numerator, denominator: n } = numeratorDenominator(f, context);
  const m = neg(numerator);
  const partial = (e: Expr, v: SymbolExpr) => differentiate(e, v, context);
  const defect = expand(sub(partial(m, y), partial(n, x)), context);
  const integrated = (weight: Expr) => {
    const conserved = potential(
      simplified(mul(weight, m), context),
      simplified(mul(weight, n), context),
      slope,
      context,
    );
    return conserved && { conserved, divisor: numeratorDenominator(weight, context).denominator };
  };
  if (zeroTest(defect, context) === 'zero') return integrated(ONE);
  const w = fresh('w');
  const choices: [Expr, SymbolExpr, Expr][] = [
    [x, x, w],
    [y, y, w],
    [mul(x, y), y, div(w, x)],
    [add(x, y), y, sub(w, x)],
    [sub(y, x), y, add(w, x)],
    [add(square(x), square(y)), y, sqrt(sub(w, square(x)))],
  ];
  for (const [argument, variable, inverse] of choices) {
    const rate = div(defect, sub(mul(n, partial(argument, x)), mul(m, partial(argument, y))));
    const crossed = sub(
      mul(partial(rate, x), partial(argument, y)),
      mul(partial(rate, y), partial(argument, x)),
    );
    if (rate.flags & Flag.nonFinite || zeroTest(crossed, context) !== 'zero') continue;
    const inW = simplified(substitute(rate, variable, inverse), context);
    const logarithm = dependsOn(inW, x) || dependsOn(inW, y) ? undefined : antiderivative(inW, w, context);
    const found = logarithm && integrated(substitute(exponentiated(logarithm, [w], context), w, argument));
    if (found) return found;
  }
  return undefined;
};

/** A new unknown u = forward(x, y), with y = backward(x, u) written in y's own symbol. */
interface Change {
  readonly forward: Expr;
  readonly backward: Expr;
}

/** Changes suggested by a symmetry: a translation, a scaling about the origin, or one about another point. */
function* symmetryChanges({ f, x, y }: Slope, { context }: Work): Generator<Change> {
  const [fx, fy] = [x, y].map((v) => differentiate(f, v, context));
  const constantValue = (e: Expr) => {
    const isSteady =
      !(e.flags & Flag.nonFinite) &&
      [x, y].every((v) => zeroTest(differentiate(e, v, context), context) === 'zero');
    const value = isSteady ? simplified(e, context) : undefined;
    return value && !dependsOn(value, x) && !dependsOn(value, y) ? value : undefined;
  };
  const drift = constantValue(div(fx, fy));
  if (drift) yield { forward: add(y, mul(drift, x)), backward: sub(y, mul(drift, x)) };
  const weight = constantValue(div(add(mul(x, fx), f), sub(f, mul(y, fy))));
  if (weight) yield { forward: div(y, pow(x, weight)), backward: mul(y, pow(x, weight)) };
  const lines = findAll(
    f,
    (node) =>
      node.kind === 'sum' &&
      dependsOn(node, x) &&
      dependsOn(node, y) &&
      linearSystem([node], [x, y], context) !== undefined,
  );
  const [x0, y0] = (lines.length > 1 && solveLinearSystem(lines, [x, y], context)?.[0]) || [];
  if (x0 && ![x0, y0].some((e) => dependsOn(e, y) || dependsOn(e, x)))
    yield { forward: div(sub(y, y0), sub(x, x0)), backward: add(y0, mul(y, sub(x, x0))) };
}

/** Changes suggested by the equation's own parts: y/x, x*y, y^2, exp(y), sin(y) and the like. */
function* writtenChanges({ f, x, y }: Slope, { context, fresh }: Work): Generator<Change> {
  const u = fresh('u');
  const parts = findAll(
    f,
    (node) =>
      dependsOn(node, y) && (node.kind === 'call' || (node.kind === 'power' && node.base.kind !== 'symbol')),
  );
  const inner = parts.flatMap((node) =>
    children(node).filter((child) => dependsOn(child, y) && dependsOn(child, x)),
  );
  const partners = parts.flatMap((node) =>
    isCall(node, 'sin') || isCall(node, 'cos') || isCall(node, 'tan')
      ? [sin, cos, tan].map((wave) => wave(node.args[0]))
      : [],
  );
  const candidates = [
    ...inner,
    ...parts.filter(({ kind }) => kind === 'call'),
    ...partners,
    div(y, x),
    mul(x, y),
    square(y),
  ];
  for (const forward of distinct(candidates).slice(0, 10)) {
    const root = solveFor(sub(forward, u), y, context)?.toSorted((a, b) => complexity(a) - complexity(b))[0];
    if (root) yield { forward, backward: substitute(root, u, y) };
  }
}

function afterChanges(
  changes: (slope: Slope, work: Work) => Iterable<Change>,
  methods: readonly Method[],
): Method {
  return (slope, work) => {
    const { f, x, y } = slope;
    const { context } = work;
    for (const { forward, backward } of changes(slope, work)) {
      const rate = add(differentiate(forward, x, context), mul(differentiate(forward, y, context), f));
      const changed = { x, y, f: simplified(substitute(rate, y, backward), context, true) };
      for (const method of methods) {
        const found = method(changed, work);
        if (found && !some(found.conserved, (node) => isCall(node, 'int') && equal(node.args[1], y))) {
          return {
            conserved: substitute(found.conserved, y, forward),
            divisor: substitute(found.divisor, y, forward),
          };
        }
      }
    }
    return undefined;
  };
}

/** x as a function of y may satisfy a linear or Bernoulli equation. */
const exchanged: Method = ({ f, x, y }, work) =>
  bernoulli({ f: reciprocal(f), x: y, y: x }, { ...work, origin: undefined });

export const FIRST_INTEGRALS: readonly Method[] = [
  bernoulli,
  separable,
  exact,
  afterChanges(symmetryChanges, [separable]),
  exchanged,
];

/** Slower, and tried after the Riccati equation. */
export const bySubstitution: Method = afterChanges(writtenChanges, [bernoulli, separable]);
