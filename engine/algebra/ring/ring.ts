/**
 * The bridge between expressions and polynomials. A ring is made for some expressions, reads them (and
 * anything built from their kernels) as rational functions of those kernels, and writes results back.
 */
import {
  asSmallInteger,
  type Call,
  type Context,
  call,
  children,
  coefficientOf,
  type Expr,
  ExprMap,
  equal,
  Flag,
  factorsOf,
  I,
  isNumber,
  isSurd,
  memoized,
  ONE,
  PI,
  product,
  reciprocal,
  released,
  sum,
  termsOf,
  toRational,
} from '../../expr/index.ts';
import type { Budget } from '../../number/budget.ts';
import { MathError } from '../../number/errors.ts';
import { lcm } from '../../number/integer.ts';
import type * as Q from '../../number/rational.ts';
import type { Field } from '../../poly/field.ts';
import * as F from '../../poly/fraction.ts';
import { type Monomial, multiplyMonomials } from '../../poly/monomial.ts';
import * as P from '../../poly/polynomial.ts';
import { floatDigits, sumBuilder } from './build.ts';
import { chooseKernels, isArithmetic, type KernelChoice } from './kernels.ts';
import { fieldWith, type Relation, reduceRoots } from './relations.ts';

export interface Ring {
  readonly budget: Budget;
  /** What each variable stands for, in canonical order. */
  readonly kernels: readonly Expr[];
  readonly relations: readonly Relation[];
  /** The digits of the floats that were read as exact numbers and are written back as floats; else 0. */
  readonly digits: number;
  /** Whether a nonzero fraction surely is not zero: every kernel is a symbol, pi, i or a square root of an integer. */
  readonly isFaithful: boolean;
  /** Arithmetic that reduces roots, and keeps algebraic numbers out of denominators. */
  readonly field: Field<F.Fraction>;
  /** The variable that stands for a kernel, or -1. */
  indexOf(kernel: Expr): number;
  /** In lowest terms with roots reduced. Throws a `MathError` if a denominator turns out to be zero. */
  toFraction(e: Expr): F.Fraction;
  /** The expanded sum f/divisor. */
  fromPoly(f: P.Poly, divisor?: bigint): Expr;
  /** One quotient of expanded sums, times any further factors. */
  fromFraction(f: F.Fraction, ...factors: readonly Expr[]): Expr;
}

export function kernelRing(expressions: readonly Expr[], { budget }: Pick<Context, 'budget'>): Ring {
  const choice = chooseKernels(expressions);
  const kernels = choice.kernels.map((kernel) => kernel.expression);
  const relations: Relation[] = [];
  const toFraction = reader(choice, relations, budget);
  // Inner roots come first, since reading an outer radicand needs their relations.
  const roots = choice.kernels.flatMap(({ root }, variable) => (root ? [{ ...root, variable }] : []));
  for (const { variable, degree, radicand } of roots.sort((a, b) => a.radicand.depth - b.radicand.depth)) {
    const value = toFraction(radicand);
    const isNumber = P.variablesOf([...value.num, ...value.den]).every((v) =>
      relations.some((inner) => inner.variable === v && inner.isNumber),
    );
    relations.unshift({ variable, degree, radicand: value, isNumber });
  }
  const digits = floatDigits(expressions);
  const build = sumBuilder(kernels, digits, budget);
  const fromPoly: Ring['fromPoly'] = (f, divisor) =>
    choice.splitsExponentials ? joinExponentials(build(f, divisor)) : build(f, divisor);
  const indices = new ExprMap(kernels.map((kernel, index) => [kernel, index]));
  const ring: Ring = {
    budget,
    kernels,
    relations,
    digits,
    isFaithful: kernels.every(
      (k) => k.kind === 'symbol' || k === PI || k === I || (isSurd(k) && k.exponent.den === 2n),
    ),
    field: fieldWith(
      relations,
      relations.filter((root) => root.isNumber),
      budget,
    ),
    indexOf: (kernel) => indices.get(kernel) ?? -1,
    toFraction: (e) => toFraction(released(e)),
    fromPoly,
    fromFraction(f, ...factors) {
      const quotient = product([...quotientFactors(f, ring, factors.length > 0), ...factors]);
      return choice.splitsExponentials ? joinExponentials(quotient) : quotient;
    },
  };
  return ring;
}

/** Whether Inf or NaN stands as a variable, where cancelling it would be wrong. */
export function hasInfiniteKernel({ kernels }: Ring): boolean {
  return kernels.some((kernel) => kernel.kind === 'constant' && kernel.flags & Flag.nonFinite);
}

function reader(
  choice: KernelChoice,
  relations: readonly Relation[],
  budget: Budget,
): (e: Expr) => F.Fraction {
  const reduce = (f: F.Fraction) => reduceRoots(f, relations, budget);
  const times = (a: F.Fraction, b: F.Fraction) => reduce(F.multiply(a, b, budget));
  const raise = (f: F.Fraction, exponent: number): F.Fraction => {
    const hasRoot = relations.some(
      ({ variable }) => P.degree(f.num, variable) > 0 || P.degree(f.den, variable) > 0,
    );
    if (!hasRoot || Math.abs(exponent) < 4) return reduce(F.power(f, exponent, budget));
    const half = raise(f, Math.trunc(exponent / 2));
    return times(reduce(F.power(half, 2, budget)), F.power(f, exponent % 2, budget));
  };
  const factors = new ExprMap<F.Fraction>();
  const readFactor = (e: Expr): F.Fraction => {
    const known = factors.get(e) ?? (isArithmetic(e) ? read(e) : readLeaf(e));
    factors.set(e, known);
    return known;
  };
  const readLeaf = (e: Expr): F.Fraction => {
    const powers = choice.powersOf(e) ?? lookUp(e, choice);
    return powers
      .map(([base, exponent]) =>
        raise(typeof base === 'number' ? F.fromPoly(P.variable(base)) : read(base), exponent),
      )
      .reduce(times, F.ONE);
  };
  const read: (e: Expr) => F.Fraction = memoized<F.Fraction>((e) => {
    budget.tick();
    if (isNumber(e)) return F.fromRational(toRational(e));
    if (e.kind === 'sum') return reduce(readSum(e.terms, readFactor, read, budget));
    if (e.kind === 'product') return children(e).map(readFactor).reduce(times);
    return e.kind === 'power' && isArithmetic(e)
      ? raise(read(e.base), asSmallInteger(e.exponent) ?? 0)
      : readLeaf(e);
  });
  return read;
}

/** A kernel that was not itself among the leaves, as x^(1/6) is not in x^(1/2) + x^(1/3). */
function lookUp(e: Expr, { kernels }: KernelChoice): [number, number][] {
  const index = kernels.findIndex((kernel) => equal(kernel.expression, e));
  if (index < 0) throw new MathError('The expression is not a rational function of the chosen variables.');
  return [[index, 1]];
}

function asMonomial({ num, den }: F.Fraction): Monomial | false {
  return num.length === 1 && num[0].coefficient === 1n && P.isOne(den) && num[0].monomial;
}

/** Terms that are plain monomials are gathered in one pass; the others are added in a balanced tree. */
function readSum(
  terms: readonly Expr[],
  readFactor: (e: Expr) => F.Fraction,
  read: (e: Expr) => F.Fraction,
  budget: Budget,
): F.Fraction {
  const plain: { monomial: Monomial; number: Q.Rational }[] = [];
  const others: F.Fraction[] = [];
  const known = new Map<Expr, Monomial | false>();
  const monomialOf = (term: Expr) => {
    let monomial: Monomial = [];
    for (const factor of factorsOf(term)) {
      const part = known.get(factor) ?? asMonomial(readFactor(factor));
      known.set(factor, part);
      if (!part) return undefined;
      monomial = monomial.length === 0 ? part : multiplyMonomials(part, monomial);
    }
    return monomial;
  };
  let den = 1n;
  for (const term of terms) {
    budget.tick();
    const monomial = monomialOf(term);
    const number = toRational(coefficientOf(term));
    if (monomial) plain.push({ monomial, number });
    else others.push(read(term));
    if (monomial && number.den !== 1n) den = lcm(den, number.den);
  }
  const num = P.fromTerms(
    plain.map(({ monomial, number }) => ({ monomial, coefficient: number.num * (den / number.den) })),
  );
  const total = (parts: readonly F.Fraction[]): F.Fraction =>
    parts.length === 1
      ? parts[0]
      : F.add(total(parts.slice(0, parts.length >> 1)), total(parts.slice(parts.length >> 1)), budget);
  return total([F.of(num, P.constant(den), budget), ...others]);
}

/** Contents stand apart, and so do roots that divide a whole sum, so that they can join its other powers. */
function quotientFactors({ num, den }: F.Fraction, ring: Ring, isInProduct: boolean): Expr[] {
  const isRoot = (v: number) => ring.relations.some(({ variable }) => variable === v);
  const rootsOf = (f: P.Poly) =>
    multiplyMonomials(
      [],
      P.monomialContent(f).map((exponent, v) => (isRoot(v) ? exponent : 0)),
    );
  const hasRadical = ring.relations.some(
    (relation) => !relation.isNumber && rootsOf(num)[relation.variable] > 0,
  );
  if (P.isZero(num) || (P.isConstant(den) && !hasRadical && !isInProduct))
    return [ring.fromPoly(num, P.leadingInteger(den))];
  if (ring.digits > 0)
    return [
      ring.fromPoly(num, P.leadingInteger(den)),
      P.isConstant(den) ? ONE : reciprocal(ring.fromPoly(den, P.leadingInteger(den))),
    ];
  const parts = (f: P.Poly) => {
    const [monomial, coefficient] = [rootsOf(f), P.integerContent(f)];
    return [ring.fromPoly([{ monomial, coefficient }]), ring.fromPoly(P.shift(f, monomial, -1), coefficient)];
  };
  return [...parts(num), ...parts(den).map(reciprocal)];
}

function joinExponentials(e: Expr): Expr {
  const isExponential = (factor: Expr): factor is Call =>
    factor.kind === 'call' && factor.fn.isExponential === true;
  const join = (term: Expr) => {
    const found = factorsOf(term).filter(isExponential);
    if (found.length < 2) return term;
    const rest = children(term).filter((factor) => !isExponential(factor));
    return product([...rest, call(found[0].fn, [sum(found.map((factor) => factor.args[0]))])]);
  };
  return sum(termsOf(e).map(join));
}
