/**
 * The form in which an antiderivative is shown: terms gathered by their logarithms and inverse functions,
 * each coefficient in its shortest form, and no constant of integration.
 */

import { normal, numeratorDenominator } from '../../algebra/index.ts';
import { FAMILIES, isWave } from '../../algebra/simplify/families.ts';
import { rationalizeDenominator, simplify } from '../../algebra/simplify/index.ts';
import {
  add,
  asSmallInteger,
  baseOf,
  type Context,
  coefficientOf,
  contains,
  dependsOn,
  distinct,
  div,
  type Expr,
  ExprMap,
  equal,
  exponentOf,
  factorsOf,
  isCall,
  isOne,
  isWholeNumber,
  leadingCoefficient,
  looksNegative,
  mapChildren,
  mul,
  neg,
  ONE,
  pow,
  rational,
  reciprocal,
  type SymbolExpr,
  some,
  splitFactors,
  splitTerms,
  sub,
  sum,
  termsOf,
  toRational,
  transform,
  withoutCoefficient,
  ZERO,
} from '../../expr/index.ts';
import { isCondition, log } from '../../functions/index.ts';
import { gcd } from '../../number/integer.ts';
import { factored, formOf, knownSign, lengthOf, multipliedOut, shortened, shortest } from './forms.ts';
import { gatherByKind } from './linearity.ts';
import { firstResult } from './problem.ts';
import {
  callsIn,
  distribute,
  isCallOf,
  isPolynomialIn,
  isRadical,
  isRationalIn,
  partitionFactors,
  type Radical,
  radicalsIn,
  radicandsIn,
  replaceNodes,
} from './shapes.ts';
import { fromSineAndCosine, namesOf, shortestWithIdentity } from './trigonometric/angles.ts';

/** Products are multiplied into the sums that hold logarithms and their like, and constants into all sums. */
export function flattened(e: Expr, x: SymbolExpr): Expr {
  if (e.kind === 'sum') return sum(e.terms.map((term) => flattened(term, x)));
  const varying = factorsOf(e).filter((factor) => dependsOn(factor, x));
  const open = varying.find(
    (factor) => factor.kind === 'sum' && (varying.length === 1 || holdsMarker(factor, x)),
  );
  return open ? flattened(distribute(div(e, open), open), x) : e;
}

const ALGEBRAIC = ['exp', ...FAMILIES.flatMap(namesOf), 'abs', 'sign', 'heaviside'];

/** A call that stays apart in an answer, as log(x) does, and is not put over a common denominator. */
function isMarker(e: Expr, x: SymbolExpr): boolean {
  const base = baseOf(e);
  return (
    base.kind === 'call' && !isCallOf(base, ALGEBRAIC) && !looksNegative(exponentOf(e)) && dependsOn(base, x)
  );
}

function holdsMarker(e: Expr, x: SymbolExpr): boolean {
  return termsOf(e).some((term) =>
    factorsOf(term).some(
      (factor) => isMarker(factor, x) || (factor.kind === 'sum' && holdsMarker(factor, x)),
    ),
  );
}

function grouped(terms: readonly Expr[], isKey: (factor: Expr) => boolean): (readonly [Expr, Expr])[] {
  const groups = new ExprMap<Expr[]>();
  for (const term of terms) {
    const [key, rest] = partitionFactors(term, isKey);
    groups.set(key, [...(groups.get(key) ?? []), rest]);
  }
  return [...groups].map(([key, rests]) => [key, sum(rests)]);
}

export function tidy(antiderivative: Expr, f: Expr, x: SymbolExpr, context: Context): Expr {
  if (isCall(antiderivative, 'piecewise') || antiderivative.size < 4) return antiderivative;
  const inside = withShortInsides(antiderivative, f, x, context);
  const gather = (e: Expr) => grouped(termsOf(flattened(e, x)), (factor) => isMarker(factor, x));
  const plain = gather(inside).map(([marker, coefficient]) =>
    distribute(dependsOn(coefficient, x) ? marker : upToConstant(marker, x, context), coefficient),
  );
  const terms = gather(sum(plain)).map(([marker, coefficient]) =>
    isOne(marker)
      ? shortForm(coefficient, x, true, context)
      : attach(marker, shortForm(coefficient, x, false, context), x),
  );
  return withCommonSigns(sum(terms), x);
}

/** A factor with roots that several logarithms share, such as (x^2)^(1/2)/x, is written once. */
function withCommonSigns(e: Expr, x: SymbolExpr): Expr {
  const marked = termsOf(e).filter((term) => holdsMarker(term, x));
  const groups = grouped(marked, (factor) => dependsOn(factor, x) && !isMarker(factor, x));
  const shared = groups.filter(([key, rest]) => rest.kind === 'sum' && radicalsIn(key, x).length > 0);
  return add(e, ...shared.map(([key, rest]) => sub(mul(key, rest), distribute(key, rest))));
}

/** A polynomial of two terms is multiplied out over its logarithm only if that is no longer. */
function attach(marker: Expr, coefficient: Expr, x: SymbolExpr): Expr {
  const together = mul(coefficient, marker);
  return dependsOn(coefficient, x) ? shortest(together, distribute(marker, coefficient)) : together;
}

/** Radicands go back to the way that the integrand writes them, and other insides are made short. */
function withShortInsides(e: Expr, f: Expr, x: SymbolExpr, context: Context): Expr {
  const given = radicandsIn(f, x);
  const shorten = (inside: Expr) =>
    inside.size < 5 || !dependsOn(inside, x) || contains(f, inside) || isCondition(inside)
      ? inside
      : shortened(inside, context);
  const restore = ({ base, exponent }: Radical) =>
    firstResult(given.some((own) => equal(own, base)) ? [base] : given, (own) => {
      const ratio = positiveRatio(base, own, x, context);
      return ratio && mul(pow(ratio, exponent), pow(own, exponent));
    }) ?? pow(shorten(base), exponent);
  return transform(e, (node) => {
    if (!dependsOn(node, x)) return undefined;
    if (isRadical(node)) return restore(node);
    return node.kind === 'call' && !node.fn.binds ? mapChildren(node, shorten) : undefined;
  });
}

/** a/b, if that is a positive constant. */
function positiveRatio(a: Expr, b: Expr, x: SymbolExpr, context: Context): Expr | undefined {
  if (equal(a, b)) return ONE;
  const hasWaves = callsIn(b, x, FAMILIES.flatMap(namesOf)).length > 0;
  const ratio = formOf(div(a, b), hasWaves ? simplify : normal, context);
  return !dependsOn(ratio, x) && knownSign(ratio, context) === 1 ? ratio : undefined;
}

/** A simpler function with the same derivative: log(x) for log(2*x), and 2*log(x) for log(x^2). */
function upToConstant(marker: Expr, x: SymbolExpr, context: Context): Expr {
  if (isCall(marker, 'atan') && isCall(marker.args[0], 'tan')) return marker.args[0].args[0];
  if (!isCall(marker, 'log')) return marker;
  const logarithm = (e: Expr) => (isCall(e, 'exp') ? e.args[0] : log(e));
  const ofProduct = (e: Expr) => {
    const { dependent } = splitFactors(e, x);
    const [base, exponent] = [baseOf(dependent), exponentOf(dependent)];
    if (!dependsOn(exponent, x)) return mul(exponent, logarithm(base));
    return dependsOn(base, x) ? log(dependent) : mul(exponent, log(base));
  };
  const [inside] = marker.args;
  if (inside.kind !== 'sum') return ofProduct(inside);
  if (isOne(leadingCoefficient(inside)) && inside.terms.every((term) => isWholeNumber(coefficientOf(term))))
    return marker;
  const { numerator, denominator } = numeratorDenominator(inside, context);
  if (dependsOn(denominator, x) || !dependsOn(numerator, x)) return marker;
  const common = termsOf(numerator).reduce(
    (divisor, term) => gcd(divisor, toRational(coefficientOf(term)).num),
    0n,
  );
  const whole = mul(rational(1, common), numerator);
  return equal(neg(whole), inside) ? marker : shortest(marker, log(whole));
}

/** A sum of simple terms is easier to read than one fraction, so that must be this much shorter to be chosen. */
const ADVANTAGE = { polynomial: 0.6, other: 0.85 };

function shortForm(e: Expr, x: SymbolExpr, dropsConstant: boolean, context: Context): Expr {
  if (!dependsOn(e, x)) return dropsConstant ? ZERO : shortened(e, context);
  const finish = (form: Expr) => (dropsConstant ? splitTerms(form, x).dependent : form);
  if (!some(e, (node) => node.kind === 'sum')) return e;
  const collected = (form: Expr) =>
    sum(
      grouped(termsOf(finish(form)), (factor) => dependsOn(factor, x)).map(([key, scale]) =>
        mul(shortened(scale, context), key),
      ),
    );
  const expanded = termsOf(e).every(hasNoBrackets) ? e : formOf(e, multipliedOut, context);
  const open = expanded === e ? collected(e) : shortest(collected(e), collected(expanded));
  if (open.size < 8 || (open.kind === 'sum' && isSumOfPowers(open, x)) || hasNothingInCommon(open, x))
    return open;
  const kinds = termsOf(gatherByKind(finish(expanded), x));
  const byKind = isRationalIn(open, x)
    ? open
    : sum(kinds.map((term) => withRadicandsAbsorbed(term, x, context)));
  const whole =
    kinds.length === 1 && !isRationalIn(open, x) && !some(open, isRadical)
      ? byKind
      : formOf(open, factored, context);
  const closed = shortest(
    whole,
    byKind,
    ...withRationalDenominator(e, x, context),
    ...withIdentities(open, x, context).map(finish),
  );
  const advantage = isPolynomialIn(open, x) ? ADVANTAGE.polynomial : ADVANTAGE.other;
  return lengthOf(closed) < (open.kind === 'sum' ? advantage : 1) * lengthOf(open) ? closed : open;
}

/** Whether e is what the power rule gives, term by term, with numbers for coefficients. */
function isSumOfPowers(e: Expr, x: SymbolExpr): boolean {
  return termsOf(e).every(
    (term) => factorsOf(term).length <= 1 && equal(baseOf(withoutCoefficient(term)), x),
  );
}

/** The forms that cos^2 + sin^2 = 1 leads to, for a long expression in the functions of one angle. */
function withIdentities(e: Expr, x: SymbolExpr, context: Context): Expr[] {
  return FAMILIES.flatMap((family) => {
    const calls = callsIn(e, x, namesOf(family));
    const [angle] = calls.map(({ args }) => args[0]);
    if (calls.length < 2 || e.size < 24) return [];
    const inSines = replaceNodes(e, (node) => {
      if (isRadical(node)) return node;
      if (!isCallOf(node, namesOf(family)) || !equal(node.args[0], angle)) return undefined;
      return fromSineAndCosine(node, family.sine(angle), family.cosine(angle), family);
    });
    return [formOf(inSines, (form) => shortestWithIdentity(form, angle, family, context), context)];
  });
}

/** A factored term, in which each root has taken in the powers of its radicand that it can. */
function withRadicandsAbsorbed(term: Expr, x: SymbolExpr, context: Context): Expr {
  let [multiplier, roots] = partitionFactors(term, (factor) => !isRadical(factor) || !dependsOn(factor, x));
  const short = (e: Expr) => (hasNoBrackets(e) ? e : formOf(e, factored, context));
  multiplier = short(multiplier);
  for (const { base } of factorsOf(roots).filter(isRadical)) {
    for (const moved of base.kind === 'symbol' ? [] : [base, reciprocal(base)]) {
      for (
        let next = short(div(multiplier, moved));
        lengthOf(next) < lengthOf(multiplier);
        next = short(div(next, moved))
      )
        [multiplier, roots] = [next, mul(roots, moved)];
    }
  }
  return shortest(term, mul(multiplier, roots));
}

/** A long expression with square roots in its denominators, cleared of them.  */
function withRationalDenominator(e: Expr, x: SymbolExpr, context: Context): Expr[] {
  const isDivisor = (node: Expr) =>
    baseOf(node).kind === 'sum' &&
    (asSmallInteger(exponentOf(node)) ?? 0) < 0 &&
    radicalsIn(node, x).length > 0;
  return e.size > 40 && some(e, isDivisor)
    ? [formOf(e, (form) => factored(rationalizeDenominator(form, context), context), context)]
    : [];
}

function hasNoBrackets(term: Expr): boolean {
  return factorsOf(term).every((factor) => baseOf(factor).kind !== 'sum');
}

/** A short sum of waves and powers of x, in which no wave is found twice. */
function hasNothingInCommon(e: Expr, x: SymbolExpr): boolean {
  const bases = termsOf(e)
    .flatMap(factorsOf)
    .map(baseOf)
    .filter((base) => !equal(base, x));
  return e.size < 24 && bases.length > 0 && bases.every(isWave) && distinct(bases).length === bases.length;
}
