/**
 * The principal parts of a rational function, which are all that its inverse transforms need. The two roots of a
 * quadratic are kept together, so that results come out in real form whatever the parameters are.
 */

import {
  dividePolynomials,
  expand,
  extendedPolynomialGcd,
  fromCoefficients,
  normal,
  numeratorDenominator,
  type PartialFraction,
  partialFractions,
  polynomialCoefficients,
} from '../algebra/index.ts';
import { root, rootsOfFactors, someSquareRoot, withoutFloats } from '../algebra/roots/index.ts';
import { sumRecord } from '../calculus/sum/index.ts';
import { vpa } from '../evaluate/index.ts';
import {
  add,
  type Context,
  distinct,
  div,
  type Expr,
  equal,
  freeSymbols,
  freshSymbol,
  I,
  integer,
  isConstant,
  isZero,
  mayContain,
  mul,
  neg,
  ONE,
  pow,
  type SymbolExpr,
  square,
  sub,
  substitute,
  sum,
  TWO,
  ZERO,
} from '../expr/index.ts';
import {
  assuming,
  complexParts,
  differentiate,
  differentiateTimes,
  domain,
  factorial,
  member,
} from '../functions/index.ts';
import { nchoosek } from '../functions/special/index.ts';
import { range } from '../number/lists.ts';
import { likelySign, type Problem } from './problem.ts';
import { compact, timesRoot } from './tidy.ts';

/** The sum of coefficients[j]/(x - at)^(j + 1). With a range, the sum of that as `index` runs from 1 to `count`. */
export interface SinglePole {
  readonly kind: 'single';
  readonly at: Expr;
  readonly coefficients: readonly Expr[];
  readonly over?: { readonly index: SymbolExpr; readonly count: number };
}

/** The sum of (even + odd*d)/(x - centre - d)^(j + 1), over j and over both square roots d of `spread`. */
export interface PolePair {
  readonly kind: 'pair';
  readonly centre: Expr;
  readonly spread: Expr;
  readonly coefficients: readonly (readonly [even: Expr, odd: Expr])[];
}

export type Pole = SinglePole | PolePair;

/** Undefined unless e is a rational function of x. The polynomial part is given from its constant term up. */
export function polesOf(e: Expr, problem: Problem): { polynomial: Expr[]; poles: Pole[] } | undefined {
  const { x, context } = problem;
  const found = partialFractions(e, x, context);
  const polynomial = found && polynomialCoefficients(found.polynomial, x, context);
  if (!found || !polynomial) return undefined;
  const poles = distinct(found.parts.map(({ factor }) => factor)).flatMap((factor) => {
    const parts = found.parts.filter((part) => equal(part.factor, factor));
    const degree = parts[0].factorCoefficients.length - 1;
    if (degree > 2) return higherPoles(parts, problem);
    return degree === 1 ? linearPole(parts, context) : quadraticPoles(parts, context);
  });
  return { polynomial, poles };
}

function highestPower(parts: readonly PartialFraction[]): number {
  return Math.max(...parts.map(({ power }) => power));
}

function linearPole(parts: readonly PartialFraction[], context: Context): Pole {
  const [b, a] = parts[0].factorCoefficients;
  const coefficients = range(highestPower(parts)).map((j) => {
    const part = parts.find(({ power }) => power === j + 1);
    return part ? compact(div(part.numeratorCoefficients[0], pow(a, integer(j + 1))), context) : ZERO;
  });
  return { kind: 'single', at: compact(neg(div(b, a)), context), coefficients };
}

/** At x = centre + d + h the quadratic is a*h*(2*d + h), whose powers the binomial series expands. */
function quadraticPoles(parts: readonly PartialFraction[], context: Context): Pole {
  const [c, b, a] = parts[0].factorCoefficients;
  const centre = compact(div(b, mul(integer(-2), a)), context);
  const spread = compact(sub(square(centre), div(c, a)), context);
  const coefficients = range(highestPower(parts)).map((j) => {
    const halves: [Expr[], Expr[]] = [[], []];
    for (const { power: m, numeratorCoefficients } of parts) {
      context.budget.tick(10);
      const [n0, n1 = ZERO] = numeratorCoefficients;
      const note = (scale: Expr, k: number, extra: number) => {
        if (k < 0) return;
        const binomial = mul(integer((-1) ** k), nchoosek(integer(m + k - 1), integer(k)));
        const exponent = extra - m - k;
        const size = mul(binomial, pow(TWO, integer(-m - k)), pow(spread, integer(exponent >> 1)));
        halves[exponent & 1].push(mul(scale, size, pow(a, integer(-m))));
      };
      note(add(n0, mul(n1, centre)), m - j - 1, 0);
      note(n1, m - j - 1, 1);
      note(n1, m - j - 2, 0);
    }
    return [compact(sum(halves[0]), context), compact(sum(halves[1]), context)] as const;
  });
  return { kind: 'pair', centre, spread, coefficients };
}

/** The coefficients of the principal part at any root x of the factor, as quotients of polynomials in x. */
function laurentCoefficients(parts: readonly PartialFraction[], { x, context }: Problem): Expr[] {
  const { factor, factorCoefficients } = parts[0];
  if (highestPower(parts) === 1) return [div(parts[0].numerator, differentiate(factor, x, context))];
  const h = freshSymbol('h', x, ...parts.map(({ term }) => term));
  const cofactor = fromCoefficients(
    factorCoefficients
      .slice(1)
      .map((_, k) => div(differentiateTimes(factor, x, k + 1, context), factorial(integer(k + 1)))),
    h,
  );
  return range(highestPower(parts)).map((j) =>
    sum(
      parts
        .filter(({ power }) => power > j)
        .map(({ numerator, power }) => {
          const regular = div(substitute(numerator, x, add(x, h)), pow(cofactor, integer(power)));
          const derivative = differentiateTimes(regular, h, power - j - 1, context);
          return div(substitute(derivative, h, ZERO), factorial(integer(power - j - 1)));
        }),
    ),
  );
}

/** The polynomial that equals the quotient at every root of the factor, from its constant term up. */
function reducedModulo(quotient: Expr, factor: Expr, { x, context }: Problem): Expr[] {
  const { numerator, denominator } = numeratorDenominator(quotient, context);
  const { s: inverse } = extendedPolynomialGcd(denominator, factor, x, context);
  const { remainder } = dividePolynomials(mul(numerator, inverse), factor, x, context);
  return polynomialCoefficients(remainder, x, context) ?? [];
}

const LONGEST_ROOT = 60;

/** The real roots and those above the axis of a real polynomial, by their parts, if these are short. */
function rootsInRealForm(
  { factor }: PartialFraction,
  { x, context, digits }: Problem,
): { re: Expr; im: Expr }[] | undefined {
  if (mayContain(factor, I)) return undefined;
  const roots = rootsOfFactors([{ factor, multiplicity: 1 }], x, context, { maxDegree: 2 });
  const assumptions = assuming(
    context.assumptions,
    ...freeSymbols(factor).map((p) => member(p, domain('real'))),
  );
  const parts = roots.map(({ value }) => {
    const isNumeric = digits && isConstant(value);
    const split = complexParts(
      isNumeric ? withoutFloats(vpa(value, digits + 10, context)) : value,
      assumptions,
    );
    return split && split.re.size + split.im.size < LONGEST_ROOT ? split : undefined;
  });
  if (!parts.every((part) => part !== undefined)) return undefined;
  const real = parts.filter(({ im }) => isZero(im));
  const upper = parts.filter(({ im }) => likelySign(im, context) === 1);
  return real.length + 2 * upper.length === roots.length ? [...real, ...upper] : undefined;
}

function higherPoles(parts: readonly PartialFraction[], problem: Problem): Pole[] {
  const { x, y, context } = problem;
  const { factor, factorCoefficients } = parts[0];
  const quotients = laurentCoefficients(parts, problem);
  const roots = rootsInRealForm(parts[0], problem);
  if (!roots) {
    const [index, z] = ['k', 'z'].map((name) =>
      freshSymbol(name, y, ...freeSymbols(...quotients, factor).filter((p) => !equal(p, x))),
    );
    const at = root(substitute(factor, x, z), z, index);
    const coefficients = quotients.map((quotient) => substitute(normal(quotient, context), x, at));
    return [{ kind: 'single', at, coefficients, over: { index, count: factorCoefficients.length - 1 } }];
  }
  const polynomials = quotients.map((quotient) => reducedModulo(quotient, factor, problem));
  return roots.map(({ re: centre, im }): Pole => {
    const spread = neg(square(im));
    const coefficients = polynomials.map((polynomial) =>
      polynomial.reduceRight<readonly [Expr, Expr]>(
        ([even, odd], next) => [
          expand(add(mul(even, centre), mul(odd, spread), next), context),
          expand(add(even, mul(odd, centre)), context),
        ],
        [ZERO, ZERO],
      ),
    );
    if (isZero(im)) return { kind: 'single', at: centre, coefficients: coefficients.map(([even]) => even) };
    return { kind: 'pair', centre, spread, coefficients };
  });
}

/** The two poles of a pair, one by one. */
export function separated(
  { centre, spread, coefficients }: PolePair,
  context: Context,
  d = someSquareRoot(spread, context),
): SinglePole[] {
  return [d, neg(d)].map((offset) => ({
    kind: 'single',
    at: add(centre, offset),
    coefficients: coefficients.map(([even, odd]) => add(even, timesRoot(odd, offset, spread, context))),
  }));
}

/** The pole's contribution, summed over its range if it has one. */
export function overRoots({ over }: SinglePole, term: Expr): Expr {
  return over ? sumRecord(term, over.index, ONE, integer(over.count)) : term;
}

/** Whether the pair is best written with sines and cosines. Either form has the same value. */
export function oscillates({ spread }: PolePair, context: Context): boolean {
  return likelySign(spread, context) !== 1;
}
