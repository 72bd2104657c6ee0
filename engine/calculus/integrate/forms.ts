/** The algebra that methods share: short forms, and roots of constants. */

import {
  expand,
  factorList,
  fromFactorList,
  normal,
  partialFractions,
  polynomialCoefficients,
} from '../../algebra/index.ts';
import { rootsOfFactors } from '../../algebra/roots/index.ts';
import { orUndefined, signOfConstant } from '../../evaluate/index.ts';
import {
  asSmallInteger,
  baseOf,
  type Context,
  coefficientOf,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  factorsOf,
  integer,
  isCall,
  isConstant,
  isRationalIn,
  isWholeNumber,
  isZero,
  looksNegative,
  MINUS_ONE,
  mapChildren,
  mul,
  type NumberExpr,
  neg,
  ONE,
  pow,
  product,
  rational,
  released,
  type SymbolExpr,
  signOf,
  signOfNumber,
  some,
  substitute,
  transform,
  withoutCoefficient,
} from '../../expr/index.ts';
import { atan, atanh, differentiate, isCondition } from '../../functions/index.ts';
import { gcd } from '../../number/integer.ts';
import { isPolynomialIn } from './shapes.ts';

/** About the length of the text, and a little more for each bracket with fractions in it. */
export function lengthOf(e: Expr): number {
  const total = (parts: readonly Expr[], measure: (part: Expr) => number) =>
    parts.reduce((length, part) => length + measure(part), 0);
  switch (e.kind) {
    case 'rational':
      return e.den === 1n ? `${e.num}`.length : `${e.num}/${e.den}`.length;
    case 'float':
      return e.digits;
    case 'sum':
      return total(e.terms, (term) => lengthOf(term) + (looksNegative(term) ? 1 : 3)) - 2;
    case 'product':
      return (
        lengthOfCoefficient(e.coefficient) + total(e.factors, (factor) => lengthAsFactor(factor) + 1) - 1
      );
    case 'power':
      return lengthAsFactor(e) + (looksNegative(e.exponent) ? 2 : 0);
    case 'call':
      return e.fn.name.length + total(e.args, (arg) => lengthOf(arg) + 2);
    default:
      return e.name.length;
  }
}

function lengthOfCoefficient(c: NumberExpr): number {
  if (c.kind === 'float') return c.digits;
  const top = c.num === 1n ? 0 : c.num === -1n ? 1 : `${c.num}*`.length;
  return c.den === 1n ? top : top + `/${c.den}`.length + 1;
}

function lengthAsFactor(e: Expr): number {
  const [base, exponent] = [baseOf(e), exponentOf(e)];
  const hasFractions = base.kind === 'sum' && base.terms.some((term) => !isWholeNumber(coefficientOf(term)));
  const brackets = base.kind === 'sum' || base.kind === 'product' ? (hasFractions ? 6 : 2) : 0;
  const raised =
    exponent === ONE || exponent === MINUS_ONE
      ? 0
      : lengthOf(exponent) + (isWholeNumber(exponent) ? Number(exponent.num > 0n) : 3);
  return lengthOf(base) + brackets + raised;
}

/** The first of the shortest. */
export function shortest(...forms: readonly Expr[]): Expr {
  if (forms.every((form) => equal(form, forms[0]))) return forms[0];
  const lengths = forms.map(lengthOf);
  return forms[lengths.indexOf(Math.min(...lengths))];
}

export function multipliedOut(e: Expr, context: Context): Expr {
  return expand(e, context, { shallow: true });
}

/** In lowest terms and factored, as an ordinary product. */
export function factored(e: Expr, context: Context): Expr {
  return e.size < 4 ? e : released(fromFactorList(factorList(e, context)));
}

const SHARE_OF_ONE_FORM = { fraction: 0.9, work: 60_000 };

/** A form that may take long to find, or e itself if it does. */
export function formOf(e: Expr, form: (e: Expr, context: Context) => Expr, context: Context): Expr {
  return context.budget.attempt(SHARE_OF_ONE_FORM, () => orUndefined(() => form(e, context))) ?? e;
}

export function shortened(e: Expr, context: Context): Expr {
  if (isPlainProduct(e)) return e;
  const [open, quotient, closed] = [multipliedOut, normal, factored].map((form) => formOf(e, form, context));
  return e.kind === 'sum' ? shortest(e, open, quotient, closed) : shortest(closed, e, open, quotient);
}

/** A product of powers in which the one sum, if any, is like 2*x^3 + 1: nothing shorter is to be had. */
function isPlainProduct(e: Expr): boolean {
  const [first, second] = factorsOf(e)
    .map(baseOf)
    .filter((base) => base.kind === 'sum');
  if (!first) return true;
  if (second || first.terms.length > 2) return false;
  const [lead, last] = first.terms;
  const [coefficient, power] = [coefficientOf(lead), withoutCoefficient(lead)];
  const isMonomial = baseOf(power).kind === 'symbol' && (asSmallInteger(exponentOf(power)) ?? 0) > 0;
  return (
    isMonomial && isWholeNumber(coefficient) && isWholeNumber(last) && gcd(coefficient.num, last.num) === 1n
  );
}

/** Radicands and arguments in lowest terms, as they are needed after a substitution. */
export function withTidyInsides(e: Expr, x: SymbolExpr, context: Context): Expr {
  const tidy = (inside: Expr) =>
    inside.size > 3 && dependsOn(inside, x) && !isCondition(inside) ? normal(inside, context) : inside;
  return transform(e, (node) =>
    node.kind === 'call' || (node.kind === 'power' && !isWholeNumber(node.exponent))
      ? mapChildren(node, tidy)
      : undefined,
  );
}

export function derivativeOf(e: Expr, x: SymbolExpr, { budget }: Context): Expr {
  return differentiate(e, x, { budget });
}

export function isIdenticallyZero(e: Expr, context: Context): boolean {
  return isZero(e) || (e.size > 1 && isZero(normal(e, context)));
}

/** The sign where it can be told. */
export function knownSign(c: Expr, context: Context): -1 | 0 | 1 | undefined {
  return signOf(c, context.assumptions) ?? (isConstant(c) ? signOfConstant(c, context) : undefined);
}

/**
 * A root whose index-th power is c, or -c if c is or looks negative. It need not be the principal one (the
 * square root of a^2 is a), so it serves in formulas that hold for every choice of root.
 */
export function signedRoot(c: Expr, index: number, context: Context): { root: Expr; isNegative: boolean } {
  const exponent = rational(1, index);
  if (isConstant(c)) {
    const value = multipliedOut(normal(c, context), context);
    const isNegative = knownSign(value, context) === -1;
    return { root: pow(isNegative ? neg(value) : value, exponent), isNegative };
  }
  const { coefficient, factors } = factorList(c, context);
  const powers = (share: (multiplicity: number) => number) =>
    product(factors.map(({ factor, multiplicity }) => pow(factor, integer(share(multiplicity)))));
  const outside = powers((multiplicity) => Math.trunc(multiplicity / index));
  const inside = mul(
    coefficient,
    powers((multiplicity) => multiplicity % index),
  );
  const isNegative = (knownSign(inside, context) ?? signOfNumber(coefficient)) < 0;
  const size = pow(looksNegative(coefficient) ? neg(coefficient) : coefficient, exponent);
  const scale = size.kind === 'rational' ? size : ONE;
  const radicand = div(isNegative ? neg(inside) : inside, pow(scale, integer(index)));
  return { root: mul(scale, outside, pow(radicand, exponent)), isNegative };
}

/** The integral of 1/(t^2 + c) with respect to t. */
export function inverseTangent(t: Expr, c: Expr, context: Context): Expr {
  const { root, isNegative } = signedRoot(c, 2, context);
  const argument = shortened(div(t, root), context);
  return div(isNegative ? neg(atanh(argument)) : atan(argument), root);
}

/** The coefficients of a polynomial of exactly this degree, from the constant term up. */
export function coefficientsOfDegree(e: Expr, x: SymbolExpr, degree: number, context: Context) {
  const coefficients = isPolynomialIn(e, x) ? polynomialCoefficients(e, x, context) : undefined;
  return coefficients?.length === degree + 1 ? coefficients : undefined;
}

export interface SimplePole {
  readonly place: Expr;
  readonly residue: Expr;
}

/** A rational function as a polynomial and simple poles, if it has no others and their places are explicit. */
export function simplePoles(
  e: Expr,
  x: SymbolExpr,
  context: Context,
): { polynomial: Expr; poles: SimplePole[] } | undefined {
  const found = isRationalIn(e, x) ? partialFractions(e, x, context) : undefined;
  if (!found || found.parts.some(({ power }) => power > 1)) return undefined;
  const poles = found.parts.flatMap(({ numerator, factor }) => {
    const residue = div(numerator, derivativeOf(factor, x, context));
    return rootsOfFactors([{ factor, multiplicity: 1 }], x, context, { maxDegree: 2 }).map(
      ({ value: place }) => ({
        place,
        residue: shortened(substitute(residue, x, place), context),
      }),
    );
  });
  const isExplicit = poles.every(({ place }) => !some(place, (node) => isCall(node, 'root')));
  return isExplicit ? { polynomial: found.polynomial, poles } : undefined;
}
