/** The order in which terms and factors are shown: as a textbook would write them, not as they are stored. */
import {
  asSmallInteger,
  baseOf,
  coefficientOf,
  compare,
  dependsOn,
  distinct,
  type Expr,
  equal,
  exponentOf,
  Flag,
  factorsOf,
  I,
  isNumber,
  isSurd,
  looksNegative,
  numberToDouble,
  ONE,
  type Sum,
  termsOf,
} from '../expr/index.ts';

/** The total degree of a product of powers of symbols; undefined for any other term. */
function monomialDegree(term: Expr): number | undefined {
  let degree = 0;
  for (const factor of factorsOf(term)) {
    if (!(factor.flags & Flag.symbol)) continue;
    const exponent = exponentOf(factor);
    if (baseOf(factor).kind !== 'symbol' || !isNumber(exponent)) return undefined;
    degree += numberToDouble(exponent);
  }
  return degree;
}

function isLinearInEachSymbol(term: Expr): boolean {
  return factorsOf(term).every((factor) => factor.kind === 'symbol' || !(factor.flags & Flag.symbol));
}

const byKeys = (a: readonly number[], b: readonly number[]) =>
  a[0] - b[0] || a[1] - b[1] || (a[2] ?? 0) - (b[2] ?? 0);

/**
 * Monomials come first, descending in degree (a*x^2 + c) unless none has a power (b + a*t). Other terms
 * follow, shorter ones first, and then constants. A sum that is collected in one symbol descends in that.
 * A positive term is brought to the front if there is one, except in a complex decimal number.
 */
export function displayedTerms({ terms }: Sum): Expr[] {
  const ascends = terms.every((term) => monomialDegree(term) === undefined || isLinearInEachSymbol(term));
  const keyOf = (term: Expr): number[] => {
    if (!(term.flags & Flag.symbol)) {
      if (factorsOf(term).includes(I)) return [4, 0];
      return isNumber(term) ? [3, 0] : [2, 0];
    }
    const degree = monomialDegree(term);
    if (degree !== undefined) return [0, ascends ? degree : -degree];
    return [1, weight(term), taylorDegree(term)];
  };
  const degrees = collectedDegrees(terms) ?? mainDegrees(terms);
  const sorted = terms
    .map((term, k) => ({ term, key: keyOf(term), degree: degrees?.[k] ?? 0 }))
    .sort((a, b) => b.degree - a.degree || byKeys(a.key, b.key))
    .map(({ term }) => term);
  const isDecimalNumber = terms.length === 2 && sorted[0].kind === 'float' && keyOf(sorted[1])[0] === 4;
  if (isDecimalNumber) return sorted;
  const firstPositive = sorted.findIndex((term) => !looksNegative(term));
  return firstPositive > 0 ? [sorted[firstPositive], ...sorted.toSpliced(firstPositive, 1)] : sorted;
}

/** For a sum collected in one symbol, such as x^2 + x*(a + b) + a*b, the degree of each term in it. */
function collectedDegrees(terms: readonly Expr[]): number[] | undefined {
  const grouped = terms.map(factorsOf).find((factors) => factors.length === 2 && factors[1].kind === 'sum');
  const x = grouped && baseOf(grouped[0]);
  if (x?.kind !== 'symbol') return undefined;
  const degrees = terms.map((term) => {
    const [power, other] = factorsOf(term).filter((factor) => dependsOn(factor, x));
    if (!power) return 0;
    return !other && baseOf(power).kind === 'symbol' ? (asSmallInteger(exponentOf(power)) ?? -1) : -1;
  });
  const powers = degrees.filter((degree) => degree !== 0);
  return powers.every((degree) => degree > 0) && new Set(powers).size === powers.length ? degrees : undefined;
}

/** For a polynomial such as s^2 + k*s + 4, in which one symbol reaches the highest power, the degrees in that. */
function mainDegrees(terms: readonly Expr[]): number[] | undefined {
  const totals = new Set(terms.map(monomialDegree));
  if (totals.has(undefined) || totals.size === 1) return undefined;
  const degreeOf = (factor: Expr) =>
    baseOf(factor).kind === 'symbol' ? (asSmallInteger(exponentOf(factor)) ?? 0) : 0;
  const factors = terms.flatMap(factorsOf);
  const highest = factors.reduce((most, factor) => Math.max(most, degreeOf(factor)), 2);
  const [x, ...rivals] = distinct(factors.filter((factor) => degreeOf(factor) === highest).map(baseOf));
  if (!x || rivals.length > 0) return undefined;
  return terms.map((term) => degreeOf(factorsOf(term).find((factor) => equal(baseOf(factor), x)) ?? ONE));
}

/** k for a multiple of (x - a)^k, so that a Taylor polynomial about a point ascends; otherwise 0. */
function taylorDegree(term: Expr): number {
  const [power, other] = factorsOf(term).filter((factor) => factor.flags & Flag.symbol);
  return !other && baseOf(power).kind === 'sum' ? Math.max(0, asSmallInteger(exponentOf(power)) ?? 0) : 0;
}

function weight(term: Expr): number {
  return factorsOf(term).reduce((total, factor) => total + (factor.flags & Flag.symbol ? factor.size : 0), 0);
}

function factorRank(factor: Expr): number {
  const base = baseOf(factor);
  if (isSurd(factor) || isNumber(base)) return 0;
  if (base === I) return 2;
  if (base.kind === 'constant') return 1;
  if (base.kind === 'symbol') return 3;
  if (base.kind === 'call') return base.fn.isExponential ? 4 : base.fn.derivativeOf ? 6 : 5;
  return 7;
}

/** Numbers and surds, pi, i, symbols, calls, and then sums from the simplest up. */
export function displayedFactors(factors: readonly Expr[]): Expr[] {
  return factors.toSorted((a, b) => {
    const [first, second] = [baseOf(a), baseOf(b)];
    return (
      factorRank(a) - factorRank(b) ||
      (first.kind === 'sum' && second.kind === 'sum' ? compareSums(first, second) : 0)
    );
  });
}

/** By degree, then by the size of the coefficients, minus before plus: (x - 1)*(x + 1)*(x - 2)*(x^2 + 1). */
function compareSums(a: Sum, b: Sum): number {
  const degree = (e: Sum) =>
    e.terms.reduce((most, term) => Math.max(most, monomialDegree(term) ?? Infinity), 0);
  if (degree(a) !== degree(b)) return degree(a) - degree(b);
  if (a.terms.length !== b.terms.length) return a.terms.length - b.terms.length;
  const coefficients = (e: Sum) => termsOf(e).map((term) => numberToDouble(coefficientOf(term)));
  const [p, q] = [coefficients(a), coefficients(b)];
  const bySize = p.map((c, k) => Math.abs(c) - Math.abs(q[k])).find(Boolean);
  return bySize ?? p.map((c, k) => c - q[k]).find(Boolean) ?? compare(a, b);
}
