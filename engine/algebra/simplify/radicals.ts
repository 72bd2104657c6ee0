/**
 * Denesting roots of numbers, and clearing roots from denominators. A square root of a + b*c^(1/2) is
 * ±((a + d)/2)^(1/2) ± ((a - d)/2)^(1/2) with d^2 = a^2 - b^2*c, which helps when d needs no new nested root
 * (Borodin, Fagin, Hopcroft and Tompa, 1985). The numeric value chooses the signs.
 */
import { toComplex } from '../../evaluate/index.ts';
import {
  add,
  type Context,
  call,
  div,
  type Expr,
  equal,
  exponentOf,
  Flag,
  factorsOf,
  HALF,
  I,
  integer,
  isWholeNumber,
  isZero,
  looksNegative,
  mul,
  neg,
  numberToDouble,
  pow,
  type Replacement,
  rational,
  sqrt,
  square,
  sub,
  substituteAll,
  sum,
  transform,
  ZERO,
} from '../../expr/index.ts';
import { abs } from '../../functions/index.ts';
import * as C from '../../number/complex.ts';
import * as F from '../../poly/fraction.ts';
import { exponentOf as degreeIn, type Monomial, withExponent } from '../../poly/monomial.ts';
import * as P from '../../poly/polynomial.ts';
import { expand } from '../expand.ts';
import { factorList } from '../factor.ts';
import { lowestTerms, normal } from '../normal.ts';
import { rationalize, reduceRoots } from '../ring/relations.ts';
import { hasInfiniteKernel, kernelRing } from '../ring/ring.ts';
import { complexity, simplest } from './complexity.ts';
import { kernelsOf } from './kernels.ts';
import { provenSign } from './signs.ts';

const NOT_ALGEBRAIC = Flag.symbol | Flag.call | Flag.float | Flag.nonFinite;
const DEEPEST_SEARCH = 4;
const HIGHEST_ODD_ROOT = 9n;

/** One fraction whose denominator holds no root, of a number or of anything else. */
export function rationalizeDenominator(e: Expr, context: Context): Expr {
  const ring = kernelRing([e], context);
  if (hasInfiniteKernel(ring)) return e;
  // The ring knows x only as a power of its root, so x is given a spare variable while the root is cleared.
  const ofSymbols = ring.kernels.flatMap((kernel, variable) => {
    const exponent = exponentOf(kernel);
    const isPlain =
      exponent.kind === 'rational' && !ring.relations.some((root) => root.variable === variable);
    return isPlain && exponent.den > 1n
      ? [{ variable, degree: Number(exponent.den), spare: ring.kernels.length + variable }]
      : [];
  });
  const relations = [
    ...ring.relations.map((relation) => ({ ...relation, isNumber: true })),
    ...ofSymbols.map(({ spare, ...root }) => ({
      ...root,
      radicand: F.fromPoly(P.variable(spare)),
      isNumber: true,
    })),
  ];
  const reduced = reduceRoots(lowestTerms(ring.toFraction(e), ring), relations, ring.budget);
  const { num, den } = rationalize(reduced, relations, ring.budget);
  const restore = (monomial: Monomial) =>
    ofSymbols.reduce((restored, { variable, degree, spare }) => {
      const total = degreeIn(restored, variable) + degree * degreeIn(restored, spare);
      return withExponent(withExponent(restored, spare, 0), variable, total);
    }, monomial);
  return ring.fromFraction({ num: P.mapMonomials(num, restore), den: P.mapMonomials(den, restore) });
}

/** (3 + 2*2^(1/2))^(1/2) becomes 2^(1/2) + 1, and (7 + 5*2^(1/2))^(1/3) likewise. */
export function denest(e: Expr, context: Context): Expr {
  const denested = transform(e, (node) => {
    if (node.kind !== 'power' || node.exponent.kind !== 'rational' || isWholeNumber(node.exponent))
      return undefined;
    if (node.base.kind === 'rational' || node.flags & NOT_ALGEBRAIC) return undefined;
    const { num, den } = node.exponent;
    const radicand = multipliedOut(relateRoots(node.base, context), context);
    const isEven = den % 2n === 0n;
    const root = isEven ? squareRoot(radicand, context, DEEPEST_SEARCH) : oddRoot(radicand, den, context);
    if (!root) return undefined;
    return isEven && den > 2n ? denest(pow(root, rational(2n * num, den)), context) : pow(root, integer(num));
  });
  return relateRoots(denested, context);
}

/** Writes a nested square root as a multiple of another, where the root of their product denests. */
function relateRoots(e: Expr, context: Context): Expr {
  const radicands = kernelsOf(e).flatMap((kernel) =>
    kernel.kind === 'power' &&
    kernel.base.kind === 'sum' &&
    !(kernel.flags & NOT_ALGEBRAIC) &&
    equal(kernel.exponent, HALF)
      ? [kernel.base]
      : [],
  );
  radicands.sort((a, b) => complexity(a) - complexity(b));
  const replacements = radicands.flatMap((radicand, k): Replacement[] => {
    for (const earlier of radicands.slice(0, k)) {
      const ratio = squareRoot(multipliedOut(div(radicand, earlier), context), context, 2);
      if (!ratio || nesting(ratio) > nesting(radicand)) continue;
      const value = withSigns(mul(ratio, sqrt(earlier)), ZERO, sqrt(radicand), context);
      if (value) return [[sqrt(radicand), value]];
    }
    return [];
  });
  return replacements.length > 0 ? substituteAll(e, replacements) : e;
}

/** A square root of a + b*c^(1/2) with symbols in it, where the assumptions settle every sign. */
export function denestSymbolic(e: Expr, context: Context): Expr | undefined {
  if (e.kind !== 'power' || e.exponent.kind !== 'rational' || e.exponent.den !== 2n) return undefined;
  const [root, other] = kernelsOf(e.base).filter(
    (kernel) => kernel.kind === 'power' && equal(kernel.exponent, HALF),
  );
  if (!root || other || e.base.kind !== 'sum') return undefined;
  const a = sum(e.base.terms.filter((term) => !factorsOf(term).some((factor) => equal(factor, root))));
  const cross = sub(e.base, a);
  const { coefficient, factors } = factorList(sub(square(a), expand(square(cross), context)), context);
  if (looksNegative(coefficient) || factors.some(({ multiplicity }) => multiplicity % 2 !== 0))
    return undefined;
  const d = mul(
    sqrt(coefficient),
    ...factors.map((entry) => pow(entry.factor, integer(entry.multiplicity / 2))),
  );
  const halves = [add(a, d), sub(a, d)].map((twice) => multipliedOut(mul(HALF, twice), context));
  const side = provenSign(cross, context)?.sign;
  if (!side || !halves.every((half) => provenSign(half, context)?.sign === 1)) return undefined;
  const value = add(sqrt(halves[0]), mul(integer(side), sqrt(halves[1])));
  return pow(call(abs.fn, [value], context.assumptions), integer(e.exponent.num));
}

function multipliedOut(e: Expr, context: Context): Expr {
  return expand(normal(e, context), context, { shallow: true });
}

/** How deeply roots are nested in e. The root of -1 counts too. */
function nesting(e: Expr): number {
  return Math.max(
    0,
    ...kernelsOf(e).map((kernel) =>
      kernel.kind === 'power' ? 1 + nesting(kernel.base) : Number(kernel === I),
    ),
  );
}

/** The ways to write e as a + b*root, for each square root that lies within no other. */
function splittings(e: Expr, context: Context): { a: Expr; b: Expr; root: Expr }[] {
  const ring = kernelRing([e], context);
  const { num, den } = ring.toFraction(e);
  if (!P.isConstant(den)) return [];
  const inner = ring.relations.flatMap(({ radicand }) => P.variablesOf(radicand.num));
  return ring.relations
    .filter(
      ({ variable, degree }) => degree === 2 && !inner.includes(variable) && P.degree(num, variable) === 1,
    )
    .map(({ variable }) => {
      const [a, b] = P.coefficientsIn(num, variable).map((part) =>
        ring.fromPoly(part, P.leadingInteger(den)),
      );
      return { a, b, root: ring.kernels[variable] };
    });
}

/** The principal square root in a simpler form, if one is found. */
function squareRoot(e: Expr, context: Context, depth: number): Expr | undefined {
  if (e.kind === 'rational') return sqrt(e);
  if (depth === 0 || e.kind !== 'sum') return undefined;
  const rootOf = (part: Expr) => {
    const radicand = multipliedOut(part, context);
    return squareRoot(radicand, context, depth - 1) ?? sqrt(radicand);
  };
  for (const { a, b, root } of splittings(e, context)) {
    const norm = multipliedOut(sub(square(a), square(mul(b, root))), context);
    const d = squareRoot(norm, context, depth - 1);
    if (!d || isZero(a)) continue;
    const halves = [add(a, d), sub(a, d)].map((twice) => rootOf(mul(HALF, twice)));
    const found = withSigns(halves[0], halves[1], sqrt(e), context);
    if (found && (nesting(found) <= nesting(e) || simplest(sqrt(e), found) === found)) return found;
  }
  return depth === DEEPEST_SEARCH ? withFourthRoot(e, context) : undefined;
}

/** (4 + 3*2^(1/2))^(1/2) is 2^(1/4) times a root that denests. */
function withFourthRoot(e: Expr, context: Context): Expr | undefined {
  const [only, other] = splittings(e, context);
  if (!only || other || only.root.kind !== 'power' || only.root.base.kind !== 'rational') return undefined;
  const rest = squareRoot(multipliedOut(div(e, only.root), context), context, 1);
  return rest && nesting(rest) === 1 ? mul(sqrt(only.root), rest) : undefined;
}

/** The one of ±p ± q that has the target's value, when doubles can tell them apart. */
function withSigns(p: Expr, q: Expr, target: Expr, context: Context): Expr | undefined {
  const wanted = toComplex(target, context);
  const matches = [add(p, q), sub(p, q), sub(q, p), neg(add(p, q))].filter(
    (candidate) => C.abs(C.subtract(toComplex(candidate, context), wanted)) < 1e-13 * C.abs(wanted),
  );
  return matches.length === 1 || (matches.length === 2 && isZero(mul(p, q))) ? matches[0] : undefined;
}

/** A root of a + b*c^(1/2) of the form u + v*c^(1/2): guessed from the roots of both conjugates, then confirmed. */
function oddRoot(e: Expr, degree: bigint, context: Context): Expr | undefined {
  const [only] = e.kind === 'sum' && degree <= HIGHEST_ODD_ROOT ? splittings(e, context) : [];
  if (only?.a.kind !== 'rational' || only.b.kind !== 'rational') return undefined;
  const unit = toComplex(only.root, context);
  const [a, b] = [numberToDouble(only.a), numberToDouble(only.b) * unit.re];
  if (unit.im !== 0 || !(a + b > 0)) return undefined;
  const [first, second] = [a + b, a - b].map((x) => Math.sign(x) * Math.abs(x) ** (1 / Number(degree)));
  const scale = 2n * only.a.den * only.b.den;
  const parts = [(first + second) / 2, (first - second) / (2 * unit.re)].map((x) =>
    Math.round(x * Number(scale)),
  );
  if (!parts.every(Number.isSafeInteger)) return undefined;
  const guess = add(rational(parts[0], scale), mul(rational(parts[1], scale), only.root));
  return isZero(multipliedOut(sub(pow(guess, integer(degree)), e), context)) ? guess : undefined;
}
