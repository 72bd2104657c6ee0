/**
 * Bases for y'' + p*y' + q*y = 0 with variable coefficients. Putting y = u*exp(-integral of p/2) leaves
 * u'' + invariant*u = 0, so one test on the invariant recognises an equation in all its disguises.
 */

import { factorList, normal, numeratorDenominator, polynomialCoefficients } from '../algebra/index.ts';
import { polynomialRoots, someSquareRoot } from '../algebra/roots/index.ts';
import { combineExponentials, simplest } from '../algebra/simplify/index.ts';
import { zeroTest } from '../algebra/zero.ts';
import { orUndefined } from '../evaluate/index.ts';
import {
  add,
  asLinear,
  baseOf,
  type Context,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  Flag,
  freeSymbols,
  HALF,
  integer,
  isCall,
  isRationalIn,
  isZero,
  looksNegative,
  MINUS_ONE,
  mul,
  NO_ASSUMPTIONS,
  neg,
  ONE,
  pow,
  product,
  rational,
  reciprocal,
  type SymbolExpr,
  splitFactors,
  splitTerms,
  sqrt,
  square,
  sub,
  substitute,
  TWO,
  ZERO,
} from '../expr/index.ts';
import { assuming, complexParts, differentiate, exp, lt } from '../functions/index.ts';
import { airy, besseli, besselj, besselk, bessely } from '../functions/special/index.ts';
import { exponentialBasis } from './constant-coefficients.ts';
import { antiderivative, exponentiated, gathered, simplified, type Work } from './equation.ts';
import { hyperexponentialSolutions } from './kovacic.ts';

interface SecondOrder {
  readonly p: Expr;
  readonly q: Expr;
  readonly invariant: Expr;
  readonly x: SymbolExpr;
}

type Basis = Expr[] | undefined;

export function secondOrderBasis(p: Expr, q: Expr, x: SymbolExpr, work: Work): Basis {
  const { context } = work;
  const raw = sub(q, add(mul(HALF, differentiate(p, x, context)), mul(rational(1, 4), square(p))));
  const form = {
    p,
    q,
    x,
    invariant: isRationalIn(raw, [x]) ? normal(raw, context) : simplified(raw, context),
  };
  const restored = (basis: Basis) => {
    const integrated = basis && antiderivative(mul(rational(-1, 2), p), x, context);
    return (
      integrated && basis.map((u) => combineExponentials(mul(u, exponentiated(integrated, [x], context))))
    );
  };
  const methods = [
    () =>
      restored(
        dependsOn(form.invariant, x) ? undefined : exponentialBasis([form.invariant, ZERO, ONE], x, context),
      ),
    () => byKovacic(form, context),
    () => byNewVariable(form, work),
    () => restored(overQuadratic(form, context) ?? airyBasis(form, context) ?? besselBasis(form, context)),
  ];
  for (const method of methods) {
    const basis = context.budget.attempt({ fraction: 0.4 }, () => orUndefined(method));
    if (basis) return basis;
  }
  return undefined;
}

/** One or two hyperexponential solutions. A complex one gives its real and imaginary parts. */
function byKovacic({ p, q, invariant, x }: SecondOrder, context: Context): Basis {
  if (!isRationalIn(invariant, [x])) return undefined;
  const found: Expr[] = [];
  for (const { polynomial, slope } of hyperexponentialSolutions(neg(invariant), x, context)) {
    const integrated = antiderivative(normal(sub(slope, mul(HALF, p)), context), x, context);
    if (!integrated) continue;
    const y = mul(withoutConstantFactor(polynomial, x, context), exponentiated(integrated, [x], context));
    const isRealEquation = !((p.flags | q.flags) & Flag.imaginary);
    const positive = assuming(NO_ASSUMPTIONS, ...freeSymbols(y).map((s) => lt(ZERO, s)));
    const parts = isRealEquation && y.flags & Flag.imaginary ? complexParts(y, positive) : undefined;
    if (parts && !isZero(parts.im) && !isZero(parts.re))
      return [parts.re, parts.im].map((e) => simplified(e, { ...context, assumptions: positive }));
    if (found.length === 0 || zeroTest(differentiate(div(y, found[0]), x, context), context) === 'nonzero')
      found.push(y);
    if (found.length === 2) return found;
  }
  return found.length > 0 ? found : undefined;
}

export function withoutConstantFactor(e: Expr, x: SymbolExpr, context: Context): Expr {
  const factors = factorList(e, context).factors.filter(({ factor }) => dependsOn(factor, x));
  return simplest(
    splitFactors(e, x).dependent,
    product(factors.map(({ factor, multiplicity }) => pow(factor, integer(multiplicity)))),
  );
}

/** The coefficients become constant in the variable t with t'^2 = q/c, if they can at all. */
function byNewVariable({ p, q, x }: SecondOrder, { context }: Work): Basis {
  for (const sign of [ONE, MINUS_ONE]) {
    const shape = mul(sign, withoutConstantFactor(q, x, context));
    const speed = simplified(sqrt(shape), context, true);
    if (speed.flags & Flag.imaginary || !dependsOn(shape, x)) continue;
    const damping = simplified(div(add(differentiate(speed, x, context), mul(p, speed)), shape), context);
    if (dependsOn(damping, x)) return undefined;
    const t = antiderivative(speed, x, context);
    if (t) return exponentialBasis([normal(div(q, shape), context), damping, ONE], t, context);
  }
  return undefined;
}

/** For the invariant k/g^2 with g quadratic, u/g^(1/2) has constant coefficients in the integral of 1/g. */
function overQuadratic({ invariant, x }: SecondOrder, context: Context): Basis {
  const { factors } = factorList(invariant, context);
  const varying = factors.filter(({ factor }) => dependsOn(factor, x));
  if (varying.some(({ multiplicity }) => multiplicity > 0 || multiplicity % 2 !== 0)) return undefined;
  const g = product(varying.map(({ factor, multiplicity }) => pow(factor, integer(-multiplicity / 2))));
  const [c, b, a, ...higher] = polynomialCoefficients(g, x, context) ?? [];
  const t = a && higher.length === 0 ? antiderivative(reciprocal(g), x, context) : undefined;
  if (!t) return undefined;
  const stiffness = normal(
    add(mul(invariant, square(g)), mul(a, c), mul(rational(-1, 4), square(b))),
    context,
  );
  return exponentialBasis([stiffness, ZERO, ONE], t, context)?.map((wave) => mul(sqrt(g), wave));
}

function airyBasis({ invariant, x }: SecondOrder, context: Context): Basis {
  const [b, a, ...higher] = polynomialCoefficients(neg(invariant), x, context) ?? [];
  if (!a || higher.length > 0) return undefined;
  const scale = looksNegative(a) ? neg(pow(neg(a), rational(1, 3))) : pow(a, rational(1, 3));
  return [ZERO, TWO].map((kind) => airy(kind, mul(scale, add(x, div(b, a)))));
}

/** The invariants a*s^m + b/s^2, where s = x - x0, and a*exp(m*x) + b. */
function besselBasis({ invariant, x }: SecondOrder, context: Context): Basis {
  const cylinder = (a: Expr, argument: Expr, orderSquared: Expr) => {
    const isModified = looksNegative(a);
    const order = someSquareRoot(normal(orderSquared, context), context);
    const scaled = mul(someSquareRoot(isModified ? neg(a) : a, context), argument);
    return (isModified ? [besseli, besselk] : [besselj, bessely]).map((kind) =>
      kind(looksNegative(order) ? neg(order) : order, looksNegative(scaled) ? neg(scaled) : scaled),
    );
  };
  const poles = isRationalIn(invariant, [x])
    ? polynomialRoots(numeratorDenominator(invariant, context).denominator, x, context, { maxDegree: 1 })
    : [];
  const centre = poles?.length === 1 ? poles[0].value : ZERO;
  const twoTerms = (e: Expr) => {
    const { constant, dependent } = splitTerms(gathered(normal(e, context), x, context), x);
    const { constant: a, dependent: shape } = splitFactors(dependent, x);
    return { a, shape, b: constant };
  };
  const power = twoTerms(mul(square(x), substitute(invariant, x, add(x, centre))));
  if (equal(baseOf(power.shape), x) && !dependsOn(exponentOf(power.shape), x)) {
    const [m, s] = [mul(HALF, exponentOf(power.shape)), sub(x, centre)];
    return cylinder(power.a, div(pow(s, m), m), div(sub(rational(1, 4), power.b), square(m))).map((u) =>
      mul(sqrt(s), u),
    );
  }
  const { a, shape, b } = twoTerms(invariant);
  const rate = isCall(shape, 'exp') ? asLinear(shape.args[0], x)?.slope : undefined;
  return rate && isCall(shape, 'exp')
    ? cylinder(a, div(mul(TWO, exp(mul(HALF, shape.args[0]))), rate), div(mul(integer(-4), b), square(rate)))
    : undefined;
}
