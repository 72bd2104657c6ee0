/**
 * Chooses the kernels: the subexpressions that stand as variables when expressions are read as rational
 * functions. Powers of one thing share a kernel, so x and x^(1/3) are g^3 and g, exp(2*x + 1) is
 * exp(x)^2*exp(1), x^(n + 1) is x^n*x, and 6^(1/2) beside 2^(1/2) is 2^(1/2)*3^(1/2).
 * Only identities that hold on the principal branch for all complex values are used.
 */
import {
  abstractFunction,
  call,
  coefficientOf,
  compare,
  type Expr,
  ExprMap,
  Flag,
  fromRational,
  I,
  integer,
  isInert,
  isNumber,
  isOne,
  isWholeNumber,
  isZero,
  MINUS_ONE,
  mul,
  ONE,
  pow,
  released,
  termsOf,
  walk,
  withoutCoefficient,
} from '../../expr/index.ts';
import { absolute, gcd, lcm } from '../../number/integer.ts';
import * as Q from '../../number/rational.ts';
import { distinctFactors } from '../expand.ts';

/** Beyond this an exponent is not a degree, and its power is a kernel of its own. */
const LARGEST_DEGREE = 2n ** 30n;

const ROOTS_OF = abstractFunction('roots of');

/** The power base^(unit*share), where `family` stands for base^unit. */
interface Piece {
  readonly family: Expr;
  readonly share: Q.Rational;
  readonly raise: (share: Q.Rational) => Expr;
  /** Set when the family's value is itself to be read as a rational function. */
  readonly isRoot: boolean;
}

interface Kernel {
  readonly expression: Expr;
  /** For a root of something other than a kernel: expression^degree is the radicand. */
  readonly root?: { readonly degree: number; readonly radicand: Expr };
}

export interface KernelChoice {
  /** In canonical order. */
  readonly kernels: readonly Kernel[];
  /** A leaf as a product of whole powers of kernels, and of expressions that are rational in them. */
  readonly powersOf: (leaf: Expr) => readonly (readonly [number | Expr, number])[] | undefined;
  /** Whether an exponential of a sum was split into a product. */
  readonly splitsExponentials: boolean;
}

/** Whether e is a number, or arithmetic on its children. Everything else is a leaf. */
export function isArithmetic(e: Expr): boolean {
  if (e.kind === 'power') return isWholeNumber(e.exponent) && absolute(e.exponent.num) < LARGEST_DEGREE;
  return e.kind === 'sum' || e.kind === 'product' || isNumber(e);
}

export function chooseKernels(expressions: readonly Expr[]): KernelChoice {
  const leaves = findLeaves(expressions);
  const basis = coprimeBasis(
    leaves.flatMap((leaf) =>
      leaf.kind === 'power' && leaf.base.kind === 'rational' ? [absolute(leaf.base.num), leaf.base.den] : [],
    ),
  );
  const pieces = new ExprMap(leaves.map((leaf) => [leaf, piecesOf(leaf, basis)]));
  const families = new ExprMap<{ piece: Piece; order: bigint }>();
  for (const piece of [...pieces].flatMap(([, each]) => each)) {
    if (piece.isRoot && piece.share.den === 1n) continue;
    families.set(keyOf(piece), {
      piece,
      order: lcm(families.get(keyOf(piece))?.order ?? 1n, piece.share.den),
    });
  }
  const kernels = [...families]
    .map(([key, { piece, order }]) => ({
      key,
      order,
      expression: piece.raise(Q.of(1n, order)),
      root: piece.isRoot ? { degree: Number(order), radicand: piece.family } : undefined,
    }))
    .sort((a, b) => compare(a.expression, b.expression));
  const indices = new ExprMap(kernels.map(({ key }, index) => [key, index]));
  const powersOf = (leaf: Expr) =>
    pieces.get(leaf)?.map(({ family, share, isRoot }): [number | Expr, number] => {
      const index = indices.get(keyOf({ family, isRoot }));
      if (index === undefined || (isRoot && share.den === 1n)) return [family, Number(share.num)];
      return [index, Number((share.num * kernels[index].order) / share.den)];
    });
  const splitsExponentials = leaves.some(
    (leaf) => leaf.kind === 'call' && leaf.fn.isExponential && leaf.args[0].kind === 'sum',
  );
  return { kernels, powersOf, splitsExponentials };
}

/** Roots of a value are a family apart from it: exp(x)^(1/2) is not exp(x/2), nor (x^y)^(1/3) x^(y/3). */
function keyOf({ family, isRoot }: Pick<Piece, 'family' | 'isRoot'>): Expr {
  return isRoot ? call(ROOTS_OF, [family]) : family;
}

/** The leaves, and those of the bases that their pieces bring in. */
function findLeaves(expressions: readonly Expr[]): Expr[] {
  const leaves = new ExprMap<true>();
  const sums = new Set<Expr>();
  const visit = (node: Expr): boolean => {
    if (node.kind === 'sum') {
      if (sums.has(node)) return false;
      sums.add(node);
      for (const factor of distinctFactors([node])) walk(factor, visit);
      return false;
    }
    if (isArithmetic(node)) return true;
    if (leaves.has(node)) return false;
    leaves.set(node, true);
    if (node.kind === 'power' && piecesOf(node, []).some((piece) => piece.isRoot)) walk(node.base, visit);
    return false;
  };
  for (const e of expressions) walk(released(e), visit);
  return leaves.keys();
}

function piecesOf(leaf: Expr, basis: readonly bigint[]): Piece[] {
  if (leaf === I) return powerPieces(MINUS_ONE, fromRational(Q.of(1, 2)));
  if (leaf.kind === 'call' && leaf.fn.isExponential && isSplittable(leaf.args[0])) {
    return sharesOf(leaf.args[0]).map(({ unit, share }) => {
      const raise = (part: Q.Rational) => call(leaf.fn, [mul(fromRational(part), unit)]);
      // A multiple of pi*i is named by a fraction of itself, since exp(pi*i) does not stay a call.
      const family = raise(Q.ONE);
      return family.kind === 'call' ? { family, share, raise, isRoot: false } : opaque(raise(share));
    });
  }
  if (
    leaf.kind !== 'power' ||
    isZero(leaf.base) ||
    leaf.flags & Flag.nonFinite ||
    !isSplittable(leaf.exponent)
  )
    return [opaque(leaf)];
  const { base, exponent } = leaf;
  if (base.kind !== 'rational' || basis.length === 0) return powerPieces(base, exponent);
  const sign = base.num < 0n ? powerPieces(MINUS_ONE, exponent) : [];
  const primes = basis.map((prime) => [prime, valuation(base.num, prime) - valuation(base.den, prime)]);
  return [
    ...sign,
    ...primes.flatMap(([prime, count]) =>
      count === 0n ? [] : powerPieces(integer(prime), mul(integer(count), exponent)),
    ),
  ];
}

function opaque(leaf: Expr): Piece {
  return { family: leaf, share: Q.ONE, raise: (share) => pow(leaf, fromRational(share)), isRoot: false };
}

function isSplittable(exponent: Expr): boolean {
  return termsOf(exponent).every((term) => {
    const share = coefficientOf(term);
    return share.kind === 'rational' && absolute(share.num) * share.den < LARGEST_DEGREE;
  });
}

function sharesOf(exponent: Expr): { unit: Expr; share: Q.Rational }[] {
  return termsOf(exponent).map((term) => {
    const share = coefficientOf(term);
    return { unit: withoutCoefficient(term), share: share.kind === 'rational' ? share : Q.ONE };
  });
}

function powerPieces(base: Expr, exponent: Expr): Piece[] {
  return sharesOf(exponent).map(({ unit, share }) => {
    const raise = (part: Q.Rational) => pow(base, mul(fromRational(part), unit));
    return {
      family: isOne(unit) ? base : raise(Q.ONE),
      share,
      raise,
      isRoot: unit === ONE && !isInert(base),
    };
  });
}

function valuation(n: bigint, divisor: bigint): bigint {
  let count = 0n;
  for (let rest = n; rest % divisor === 0n; rest /= divisor) count++;
  return count;
}

/** Pairwise coprime numbers above 1, of whose powers each given number is a product. */
function coprimeBasis(numbers: readonly bigint[]): bigint[] {
  const [basis, pending]: bigint[][] = [[], [...numbers]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const n = next;
    if (n <= 1n || basis.includes(n)) continue;
    const place = basis.findIndex((member) => gcd(member, n) > 1n);
    if (place < 0) basis.push(n);
    else {
      const [member] = basis.splice(place, 1);
      const common = gcd(member, n);
      pending.push(common, member / common, n / common);
    }
  }
  return basis;
}
