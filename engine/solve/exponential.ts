/**
 * Exponential and logarithmic equations. The laws of logarithms are used freely, since a value that they
 * bring in is removed by the check. Equations that mix x with exp(x) or log(x) go through Lambert's W.
 */

import { expand, normal, numeratorDenominator, polynomialTerms } from '../algebra/index.ts';
import { allRootsOf } from '../algebra/roots/binomial.ts';
import { HYPERBOLIC } from '../algebra/simplify/families.ts';
import { expandLogarithms, simplify, toExponentials } from '../algebra/simplify/index.ts';
import {
  add,
  boundsOf,
  type Context,
  call,
  children,
  dependsOn,
  distinct,
  div,
  type Expr,
  ExprMap,
  equal,
  Flag,
  factorsOf,
  freshSymbol,
  I,
  integer,
  isCall,
  isReal,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  product,
  quietly,
  type RationalExpr,
  rational,
  reciprocal,
  some,
  splitTerms,
  sub,
  sum,
  TWO,
  termsOf,
  transform,
  ZERO,
} from '../expr/index.ts';
import { differentiate, eq, exp, log } from '../functions/index.ts';
import { lambertw } from '../functions/special/index.ts';
import { gcd, lcm } from '../number/integer.ts';
import { allResults } from '../number/lists.ts';
import {
  type Candidates,
  type Method,
  recorded,
  type Search,
  solveRewritten,
  solveThrough,
} from './search.ts';

const HIGHEST_DEGREE = 200n;

const carelessly = (context: Context) => ({ ...quietly(context), ignoreBranches: true });

/** The values as whole multiples of one unit, if their ratios are rational. */
function commensurate(
  values: readonly Expr[],
  context: Context,
): { unit: Expr; multiples: bigint[] } | undefined {
  const first = values.find((value) => !isZero(value)) ?? ONE;
  const ratios = values.map((value) => normal(div(value, first), context));
  if (!ratios.every((ratio): ratio is RationalExpr => ratio.kind === 'rational')) return undefined;
  const [num, den] = [
    ratios.reduce((n, ratio) => gcd(n, ratio.num), 0n),
    ratios.reduce((n, ratio) => lcm(n, ratio.den), 1n),
  ];
  const multiples = ratios.map((ratio) => (ratio.num * den) / (ratio.den * num));
  return multiples.some((n) => n * n > HIGHEST_DEGREE ** 2n)
    ? undefined
    : { unit: mul(first, rational(num, den)), multiples };
}

/** f's numerator as a sum of coefficient*exp(exponent), with different exponents that have no constant part. */
function exponentialTerms(f: Expr, { x, context }: Search): { coefficient: Expr; exponent: Expr }[] {
  // A stand-in for exp, which the constructors would turn back into a power when it holds a logarithm.
  const held = (exponent: Expr) => call(HELD, [expandLogarithms(exponent, context, true)]);
  const written = transform(toExponentials(f, [HYPERBOLIC]), (node) => {
    if (!dependsOn(node, x)) return undefined;
    if (isCall(node, 'exp')) return held(node.args[0]);
    if (node.kind !== 'power') return undefined;
    if (dependsOn(node.exponent, x)) return held(mul(node.exponent, log(node.base)));
    return isCall(node.base, HELD.name) ? held(mul(node.base.args[0], node.exponent)) : undefined;
  });
  const restore = (e: Expr) =>
    transform(e, (node) => (isCall(node, HELD.name) ? exp(node.args[0]) : undefined));
  const groups = new ExprMap<Expr>();
  for (const term of termsOf(numeratorDenominator(written, context).numerator)) {
    const factors = term.kind === 'product' ? children(term) : [term];
    const exponents = factors.map((factor) => {
      const [base, power] = factor.kind === 'power' ? [factor.base, factor.exponent] : [factor, ONE];
      return isCall(base, HELD.name) ? mul(base.args[0], power) : ZERO;
    });
    const { constant, dependent } = splitTerms(
      expand(restore(sum(exponents)), context, { shallow: true }),
      x,
    );
    const coefficient = restore(product([exp(constant), ...factors.filter((_, k) => isZero(exponents[k]))]));
    groups.set(dependent, add(groups.get(dependent) ?? ZERO, coefficient));
  }
  return [...groups]
    .map(([exponent, coefficient]) => ({ exponent, coefficient }))
    .filter(({ coefficient }) => !isZero(coefficient));
}

const HELD = { name: 'heldExponential', arity: 1 } as const;

export const exponentialEquation: Method = (f, search) => {
  const { x, context } = search;
  const terms = exponentialTerms(f, search);
  if (terms.length < 2)
    return terms.length === 1 && !isZero(terms[0].exponent) ? search.solve(terms[0].coefficient) : undefined;
  const exponents = terms.map(({ exponent }) => sub(exponent, terms[terms.length - 1].exponent));
  if (terms.some(({ coefficient }) => dependsOn(coefficient, x))) {
    if (terms.length > 2) return undefined;
    const ratio = neg(div(terms[0].coefficient, terms[1].coefficient));
    return byLambert(f, ratio, exponents[0], search) ?? byTakingLogarithms(f, ratio, exponents[0], search);
  }
  const common = commensurate(exponents, context);
  if (!common) return undefined;
  const t = freshSymbol('u', f, ...context.assumptions.conditions);
  const equation = sum(
    terms.map(({ coefficient }, k) => mul(coefficient, pow(t, integer(common.multiples[k])))),
  );
  const back = (value: Expr) => {
    if (isZero(value)) return [];
    const period = isReal(common.unit, context.assumptions) ? ZERO : mul(TWO, PI, I, search.turns());
    return search.solve(sub(common.unit, add(expandLogarithms(log(value), context, true), period)));
  };
  return solveThrough(f, equation, t, exp(common.unit), search, back);
};

/** r*exp(u) = 1 as log(r) + u = 0, which helps when u holds logarithms itself. */
function byTakingLogarithms(f: Expr, r: Expr, u: Expr, search: Search): Candidates {
  if (!some(u, (node) => isCall(node, 'log') && dependsOn(node, search.x))) return undefined;
  return solveRewritten(
    'solve.take-logarithms',
    f,
    expandLogarithms(add(log(r), u), carelessly(search.context), true),
    search,
  );
}

/** Solves r*exp(u) = 1. A term of u may belong with r, as the first x does in x*exp(x + x*exp(x)) = 1. */
function byLambert(f: Expr, r: Expr, u: Expr, search: Search): Candidates {
  const heading = () => ({ rule: 'solve.lambert', before: eq(f, ZERO) });
  for (const moved of u.kind === 'sum' ? [ZERO, ...u.terms.slice(0, 4)] : [ZERO]) {
    const form = lambertForm(mul(r, exp(moved)), sub(u, moved), search);
    const found =
      form &&
      recorded(search, heading, () => allResults(form.values, (value) => search.solve(sub(form.w, value))));
    if (found) return found;
  }
  return undefined;
}

/**
 * If r = k*w^m where w = u + b, then (w/m)*exp(w/m) is an m-th root of exp(b)/k, over m. The constants show
 * in u'*r/r', which is w/m. Returns w and its values on the two branches of W that can be real.
 */
function lambertForm(
  r: Expr,
  u: Expr,
  { x, context: given }: Search,
): { w: Expr; values: Expr[] } | undefined {
  const context = quietly(given);
  const slope = (e: Expr) => differentiate(e, x, context);
  if (!dependsOn(r, x) || !dependsOn(u, x)) return undefined;
  const scaled = normal(div(mul(slope(u), r), slope(r)), context);
  const m = normal(div(slope(u), slope(scaled)), context);
  if (dependsOn(m, x) || m.flags & Flag.nonFinite) return undefined;
  const b = normal(sub(mul(m, scaled), u), context);
  if (dependsOn(b, x)) return undefined;
  // k is found through a whole power, where no branch can be mistaken; other roots come back as candidates.
  const [p, q] = m.kind === 'rational' ? [integer(m.num), integer(m.den)] : [m, ONE];
  const inverseK = div(pow(add(u, b), p), pow(r, q));
  const constant =
    m.kind === 'rational' ? normal(inverseK, context) : simplify(inverseK, context, { ignoreBranches: true });
  const degree = m.kind === 'rational' ? Number(m.num) : 1;
  if (dependsOn(constant, x) || Math.abs(degree) > 12) return undefined;
  const power =
    m.kind === 'rational'
      ? pow(mul(constant, exp(mul(q, b))), integer(Math.sign(degree)))
      : pow(mul(constant, exp(b)), reciprocal(m));
  const roots = Math.abs(degree) === 1 ? [power] : allRootsOf(power, Math.abs(degree), context);
  const onBranches = (z: Expr) =>
    (mayBeOnLowerBranch(z, context) ? [ZERO, MINUS_ONE] : [ZERO]).map((k) => mul(m, lambertw(k, z)));
  return { w: add(u, b), values: roots.flatMap((root) => onBranches(div(root, m))) };
}

/** Branch -1 is real only between -1/e and 0. */
function mayBeOnLowerBranch(z: Expr, { assumptions }: Context): boolean {
  const bounds = boundsOf(z, assumptions);
  return bounds !== undefined && bounds.high <= 0 && bounds.high >= -1 / Math.E - 1e-9;
}

/** c1*log(u1) + c2*log(u2) + ... + rest = 0 becomes u1^n1*u2^n2*... = exp(-rest/c), where each ck is nk*c. */
export const logarithmicEquation: Method = (f, search) => {
  const { x, context } = search;
  const isLogarithm = (node: Expr) => isCall(node, 'log') && dependsOn(node, x);
  const inPrimes = transform(f, (node) =>
    isCall(node, 'log') && !dependsOn(node, x) ? expandLogarithms(node, context, true) : undefined,
  );
  const { numerator } = numeratorDenominator(inPrimes, context);
  const logarithms = distinct(termsOf(numerator).flatMap((term) => factorsOf(term).filter(isLogarithm)));
  const terms = logarithms.length > 0 ? polynomialTerms(numerator, logarithms, context) : undefined;
  if (!terms || terms.some(({ exponents }) => exponents.reduce((a, b) => a + b) > 1)) return undefined;
  const coefficientOf = (k: number) =>
    terms.find(({ exponents }) => exponents.indexOf(1) === k)?.coefficient ?? ZERO;
  const common = commensurate(
    logarithms.map((_, k) => coefficientOf(k)),
    context,
  );
  if (!common) return undefined;
  const inside = product(logarithms.map((node, k) => pow(children(node)[0], integer(common.multiples[k]))));
  const exponent = normal(div(coefficientOf(-1), common.unit), context);
  if (!dependsOn(exponent, x))
    return solveRewritten('solve.exponentiate', f, sub(inside, exp(neg(exponent))), search);
  const found = byLambert(f, inside, exponent, search);
  const whereUnitVanishes = search.solve(common.unit);
  return found && whereUnitVanishes && [...found, ...whereUnitVanishes];
};

/** Splits logarithms of products and powers, as in log(x)^2 = log(x^3). */
export const bySplittingLogarithms: Method = (f, search) => {
  const split = expandLogarithms(f, carelessly(search.context), true);
  return equal(split, f) ? undefined : solveRewritten('solve.split-logarithms', f, split, search);
};
