/**
 * The form in which an antiderivative is shown: terms gathered by their logarithms and inverse functions,
 * each coefficient in its shortest form, and no constant of integration.
 */

import { normal, numeratorDenominator } from '../../algebra/index.ts';
import { FAMILIES } from '../../algebra/simplify/families.ts';
import { simplify } from '../../algebra/simplify/index.ts';
import {
  add,
  baseOf,
  type Context,
  coefficientOf,
  contains,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  factorsOf,
  HALF,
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
  type SymbolExpr,
  splitFactors,
  sub,
  sum,
  TWO,
  termsOf,
  toRational,
  transform,
} from '../../expr/index.ts';
import { atanh, isCondition, log } from '../../functions/index.ts';
import { gcd } from '../../number/integer.ts';
import { firstResult } from '../../number/lists.ts';
import { factored, formOf, knownSign, lengthOf, shortened, shortest } from './forms.ts';
import {
  callsIn,
  distribute,
  grouped,
  isCallOf,
  isRadical,
  partitionFactors,
  type Radical,
  radicalsIn,
  radicandsIn,
} from './shapes.ts';
import { shortForm } from './short-form.ts';
import { namesOf } from './trigonometric/angles.ts';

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

const LONG = 200;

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
  const gathered = sum(terms);
  const hasMarkerBelow = terms
    .flatMap(termsOf)
    .flatMap(factorsOf)
    .some((e) => looksNegative(exponentOf(e)) && holdsMarker(baseOf(e), x));
  const whole = hasMarkerBelow ? shortest(gathered, formOf(gathered, factored, context)) : gathered;
  return withCommonSigns(lengthOf(whole) > LONG ? withLogarithmsPaired(whole, x, context) : whole, x);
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
  if (
    isOne(leadingCoefficient(inside)) &&
    inside.terms.every(
      (term) =>
        isWholeNumber(coefficientOf(term)) && !factorsOf(term).some((e) => looksNegative(exponentOf(e))),
    )
  )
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

/** c*log(p + q) - c*log(p - q) becomes 2*c*atanh(q/p), where that is shorter and c is constant between jumps. */
function withLogarithmsPaired(e: Expr, x: SymbolExpr, context: Context): Expr {
  if (callsIn(e, x, ['polylog']).length > 0) return e;
  const logarithms = termsOf(e).flatMap((term) => {
    const [marker, scale] = partitionFactors(term, (factor) => isMarker(factor, x));
    const isSteady = !dependsOn(scale, x) || radicalsIn(scale, x).length > 1;
    return isCall(marker, 'log') && isSteady ? [{ term, scale, inside: marker.args[0] }] : [];
  });
  let result = e;
  for (const first of logarithms) {
    context.budget.tick(logarithms.length);
    const second = logarithms.find(
      ({ scale, inside }) =>
        equal(scale, neg(first.scale)) && termsOf(sub(first.inside, inside)).length === 1,
    );
    if (!second || ![first, second].every(({ term }) => termsOf(result).some((own) => equal(own, term))))
      continue;
    const [q, p] = [sub, add].map((join) => mul(HALF, join(first.inside, second.inside)));
    const paired = mul(TWO, first.scale, atanh(div(q, p)));
    result = shortest(result, add(result, neg(first.term), neg(second.term), paired));
  }
  return result;
}
