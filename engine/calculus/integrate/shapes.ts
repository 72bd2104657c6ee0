/** Questions about the shape of an integrand, answered without algebra. */

import {
  asLinear,
  type Call,
  children,
  dependsOn,
  distinct,
  div,
  type Expr,
  equal,
  Flag,
  findAll,
  fromRational,
  integer,
  isRationalIn,
  isZero,
  leadingCoefficient,
  looksNegative,
  mapChildren,
  memoized,
  mul,
  neg,
  type Power,
  pow,
  product,
  type RationalExpr,
  type SymbolExpr,
  some,
  sum,
  sumsByKey,
  termsOf,
} from '../../expr/index.ts';
import { gcd, lcm } from '../../number/integer.ts';
import * as Q from '../../number/rational.ts';

export type Radical = Power & { readonly exponent: RationalExpr };

export function isPolynomialIn(e: Expr, x: SymbolExpr): boolean {
  const divides = (node: Expr) =>
    node.kind === 'power' && looksNegative(node.exponent) && dependsOn(node.base, x);
  return isRationalIn(e, x) && !some(e, divides);
}

export function isRadical(e: Expr): e is Radical {
  return e.kind === 'power' && e.exponent.kind === 'rational' && e.exponent.den > 1n;
}

/** The fractional powers that depend on x, outer ones first. */
export function radicalsIn(e: Expr, x: SymbolExpr): Radical[] {
  return findAll(e, isRadical).filter((radical) => dependsOn(radical, x));
}

export function radicandsIn(e: Expr, x: SymbolExpr): Expr[] {
  return distinct(radicalsIn(e, x).map(({ base }) => base));
}

/** The least n such that each fractional power of the radicand in e is a power of its n-th root. */
export function indexOfRadicand(e: Expr, radicand: Expr): number {
  const powers = findAll(e, isRadical).filter(({ base }) => equal(base, radicand));
  return Number(powers.reduce((index, { exponent }) => lcm(index, exponent.den), 1n));
}

/** Writes each fractional power of the radicand as a power of `root`, which stands for its index-th root. */
export function replaceRoots(e: Expr, radicand: Expr, index: number, root: Expr): Expr {
  return replaceNodes(e, (node) =>
    isRadical(node) && equal(node.base, radicand) ? pow(root, mul(node.exponent, integer(index))) : undefined,
  );
}

/** Applies a rule from the root down, and leaves alone whatever the rule returns. */
export function replaceNodes(e: Expr, rule: (node: Expr) => Expr | undefined): Expr {
  return memoized<Expr>((node, recurse) => rule(node) ?? mapChildren(node, recurse))(e);
}

export function isCallOf(
  e: Expr,
  names: readonly string[],
): e is Call & { readonly fn: { name: `${string}` } } {
  return e.kind === 'call' && !e.fn.isAbstract && names.includes(e.fn.name);
}

/** The calls of these functions that depend on x. */
export function callsIn(e: Expr, x: SymbolExpr, names: readonly string[]): Call[] {
  const isWanted = (node: Expr): node is Call => isCallOf(node, names) && dependsOn(node, x);
  return e.flags & Flag.call ? findAll(e, isWanted) : [];
}

/** The product of the factors that pass the test, and that of the others. */
export function partitionFactors(e: Expr, test: (factor: Expr) => boolean): [Expr, Expr] {
  const factors = e.kind === 'product' ? children(e) : [e];
  return [product(factors.filter(test)), product(factors.filter((factor) => !test(factor)))];
}

/** The factors that are rational functions of x, and the others. */
export function splitRational(e: Expr, x: SymbolExpr): [Expr, Expr] {
  return partitionFactors(e, (factor) => isRationalIn(factor, x));
}

/** The slope of an expression that is linear in x and not constant. */
export function slopeOf(e: Expr, x: SymbolExpr): Expr | undefined {
  const slope = asLinear(e, x)?.slope;
  return slope && !isZero(slope) ? slope : undefined;
}

/** Where a linear expression is zero. */
export function zeroOf(linear: Expr, x: SymbolExpr): Expr | undefined {
  const line = asLinear(linear, x);
  return line && !isZero(line.slope) ? neg(div(line.intercept, line.slope)) : undefined;
}

/** The largest expression of which all the given ones are whole multiples: x/6 for x/2 and -x/3. */
export function commonUnit(multiples: readonly Expr[]): Expr | undefined {
  if (multiples.length === 0) return undefined;
  const first = looksNegative(multiples[0]) ? neg(multiples[0]) : multiples[0];
  let unit = Q.ONE;
  for (const multiple of multiples) {
    const ratio = ratioOf(multiple, first);
    if (!ratio) return undefined;
    unit = Q.of(gcd(unit.num, ratio.num), lcm(unit.den, ratio.den));
  }
  return mul(fromRational(unit), first);
}

/** a/b, if a is a rational multiple of b as it stands. */
export function ratioOf(a: Expr, b: Expr): RationalExpr | undefined {
  const ratio = div(leadingCoefficient(a), leadingCoefficient(b));
  return ratio.kind === 'rational' && equal(a, mul(ratio, b)) ? ratio : undefined;
}

/** The factor multiplied into each term. */
export function distribute(factor: Expr, e: Expr): Expr {
  return sum(termsOf(e).map((term) => mul(factor, term)));
}

/** The terms gathered by the product of their factors that pass the test: each such key with its coefficient. */
export function grouped(terms: readonly Expr[], isKey: (factor: Expr) => boolean): (readonly [Expr, Expr])[] {
  return sumsByKey(terms.map((term) => partitionFactors(term, isKey)));
}
