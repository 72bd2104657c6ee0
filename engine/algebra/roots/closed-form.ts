/** The roots of a polynomial that does not factor, in closed form where its shape or its degree allows. */
import {
  add,
  asSmallInteger,
  type Context,
  dependsOn,
  div,
  type Expr,
  freshSymbol,
  integer,
  isWholeNumber,
  isZero,
  mul,
  neg,
  ONE,
  PI,
  rational,
  sqrt,
  sub,
  symbol,
  TWO,
} from '../../expr/index.ts';
import { cos } from '../../functions/index.ts';
import { smallGcd } from '../../number/integer.ts';
import { range } from '../../number/lists.ts';
import * as D from '../../poly/dense.ts';
import type { Fraction } from '../../poly/fraction.ts';
import * as M from '../../poly/modular.ts';
import { fromCoefficients, polynomialCoefficients } from '../coefficients.ts';
import { factorList } from '../factor.ts';
import { normal } from '../normal.ts';
import { discriminant } from '../polynomials.ts';
import { kernelRing, type Ring } from '../ring/ring.ts';
import { allRootsOf, rootOfUnity } from './binomial.ts';
import {
  depressedCubicRoots,
  depressedQuarticRoots,
  quadraticRoots,
  resolventCubic,
  vanishes,
} from './formulas.ts';
import { cyclotomicOrder, decompose, foldPalindrome, unfolded } from './structure.ts';

/** Beyond this the test for cosines would not be exact in doubles. */
const LARGEST_COSINE_DEGREE = 20;
const RADICAND_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n];

type Roots = Expr[] | undefined;
type Solver = (coefficients: readonly Expr[]) => Roots;

/** Coefficients run from the constant term up. The general formulas are used up to degree `maxDegree`. */
export function closedFormRoots(coefficients: readonly Expr[], maxDegree: number, context: Context): Roots {
  const degree = coefficients.length - 1;
  if (degree < 2) return degree < 1 ? [] : [normal(neg(div(coefficients[0], coefficients[1])), context)];
  if (degree === 2) return maxDegree < 2 ? undefined : quadraticRoots(coefficients, context);
  const solve: Solver = (others) => closedFormRoots(others, maxDegree, context);
  const ring = kernelRing(coefficients, context);
  const f = D.monic(ring.field, coefficients.map(ring.toFraction));
  const { shift, depressed } = depress(f, ring);
  const shifted = (roots: Roots) => roots?.map((y) => add(y, shift));
  if (depressed.slice(1, -1).every((c) => vanishes(c, context)))
    return shifted(allRootsOf(neg(depressed[0]), degree, context));
  const structured = onUnitCircle(f, ring) ?? byComposition(f, ring, solve) ?? byPalindrome(f, ring, solve);
  if (structured || degree > Math.min(maxDegree, 4))
    return structured ?? overSquareRoots(coefficients, solve, context);
  if (degree === 3) return shifted(depressedCubicRoots(depressed, context));
  const resolved = resolventRoots(depressed, solve, context);
  return shifted(resolved && depressedQuarticRoots(depressed, resolved, context));
}

/** Puts x = y + shift, so that the second highest power drops out. */
function depress(f: D.Dense<Fraction>, { field, fromFraction }: Ring): { shift: Expr; depressed: Expr[] } {
  const degree = D.degree(f);
  const shift = field.divide(f[degree - 1], field.fromInteger(BigInt(-degree)));
  const depressed = field.isZero(shift) ? f : D.compose(field, f, [shift, field.one]);
  return { shift: fromFraction(shift), depressed: depressed.map((c) => fromFraction(c)) };
}

/** Roots of unity, or a whole number plus twice their real parts, as the eigenvalues of a chain of masses are. */
function onUnitCircle(f: D.Dense<Fraction>, ring: Ring): Roots {
  const whole = f.map((c) => asSmallInteger(ring.fromFraction(c)) ?? NaN);
  const degree = D.degree(f);
  const circular = primitiveTurns(whole);
  if (circular || degree > LARGEST_COSINE_DEGREE)
    return circular?.turns.map((k) => rootOfUnity(k, circular.order));
  const shift = Math.round(-whole[degree - 1] / degree);
  const found = primitiveTurns(unfolded(whole, shift));
  return found?.turns
    .slice(0, degree)
    .map((k) => add(integer(shift), mul(TWO, cos(mul(rational(2 * k, found.order), PI)))));
}

/** For a cyclotomic polynomial, its order n and the k for which exp(2*pi*i*k/n) is a root. */
function primitiveTurns(f: readonly number[]): { order: number; turns: number[] } | undefined {
  const order = cyclotomicOrder(f);
  if (!order) return undefined;
  const turns = range(order).filter((k) => smallGcd(k, order) === 1);
  return turns.length === f.length - 1 ? { order, turns } : undefined;
}

/** Solves the outer equation, and then the inner one that each of its roots gives. */
function inTwoStages(outer: Expr[], inner: (y: Expr) => Expr[], solve: Solver): Roots {
  const found = solve(outer)?.map((y) => solve(inner(y)));
  return found?.every((roots) => roots !== undefined) ? found.flat() : undefined;
}

function byComposition(f: D.Dense<Fraction>, ring: Ring, solve: Solver): Roots {
  const degree = D.degree(f);
  for (let innerDegree = 2; 2 * innerDegree <= degree; innerDegree++) {
    const parts = degree % innerDegree === 0 && decompose(ring.field, f, innerDegree);
    if (!parts) continue;
    const [outer, inner] = [parts.outer, parts.inner].map((part) => part.map((c) => ring.fromFraction(c)));
    const roots = inTwoStages(outer, (y) => inner.with(0, sub(inner[0], y)), solve);
    if (roots) return roots;
  }
  return undefined;
}

function byPalindrome(f: D.Dense<Fraction>, ring: Ring, solve: Solver): Roots {
  const folded = foldPalindrome(ring.field, f);
  if (!folded) return undefined;
  const outer = folded.outer.map((c) => ring.fromFraction(c));
  return inTwoStages(outer, (y) => [ring.fromFraction(folded.m), neg(y), ONE], solve);
}

const WITNESS_PRIMES = [3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59];

function hasRootModulo(f: readonly bigint[], prime: number): boolean {
  const residues = M.fromIntegers(f, prime);
  return Array.from({ length: prime }, (_, point) => M.evaluate(residues, point, prime)).includes(0);
}

/** Splits an integer polynomial over a quadratic field. The primes of its radicand divide the discriminant. */
function overSquareRoots(coefficients: readonly Expr[], solve: Solver, context: Context): Roots {
  if (![7, 9].includes(coefficients.length) || !coefficients.every(isWholeNumber)) return undefined;
  const x = symbol('x');
  const f = fromCoefficients(coefficients, x);
  const whole = discriminant(f, x, context);
  const primes = RADICAND_PRIMES.filter((p) => isWholeNumber(whole) && whole.num % p === 0n).slice(0, 3);
  const radicands = primes.reduce((found, p) => found.flatMap((d) => [d, d * p]), [1n, -1n]).slice(1);
  // If f splits over d^(1/2) and has a simple root modulo a prime, then d is a square modulo that prime.
  const integers = coefficients.map(({ num }) => num);
  const witnesses = WITNESS_PRIMES.filter(
    (p) => isWholeNumber(whole) && whole.num % BigInt(p) !== 0n && hasRootModulo(integers, p),
  );
  const isPossible = (d: bigint) => witnesses.every((p) => hasRootModulo([-d, 0n, 1n], p));
  for (const radicand of radicands.filter(isPossible)) {
    const { factors } = factorList(f, context, { adjoin: [sqrt(integer(radicand))] });
    const halves = factors.filter(({ factor }) => dependsOn(factor, x));
    if (halves.length < 2) continue;
    const found = halves.map(({ factor }) => solve(polynomialCoefficients(factor, x, context) ?? []));
    if (found.every((roots) => roots !== undefined)) return found.flat();
  }
  return undefined;
}

/** Those of the resolvent's simplest factor. */
function resolventRoots(depressed: readonly Expr[], solve: Solver, context: Context): Roots {
  const s = freshSymbol('s', ...depressed);
  const [simplest] = factorList(fromCoefficients(resolventCubic(depressed), s), context)
    .factors.map(({ factor }) => polynomialCoefficients(factor, s, context) ?? [])
    .filter((coefficients) => coefficients.length > 1 && !isZero(coefficients[0]))
    .sort((a, b) => a.length - b.length);
  return simplest && solve(simplest);
}
