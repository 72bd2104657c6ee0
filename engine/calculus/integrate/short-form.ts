/** The shortest readable form of the part of an answer that has no logarithms, or of a coefficient of one. */

import { FAMILIES, isWave } from '../../algebra/simplify/families.ts';
import { rationalizeDenominator } from '../../algebra/simplify/index.ts';
import {
  add,
  asSmallInteger,
  baseOf,
  type Context,
  dependsOn,
  distinct,
  div,
  type Expr,
  equal,
  exponentOf,
  factorsOf,
  isRationalIn,
  MINUS_ONE,
  mul,
  ONE,
  pow,
  type SymbolExpr,
  some,
  splitTerms,
  sum,
  termsOf,
  withoutCoefficient,
  ZERO,
} from '../../expr/index.ts';
import { factored, formOf, lengthOf, multipliedOut, shortened, shortest } from './forms.ts';
import { gatherByKind } from './linearity.ts';
import {
  callsIn,
  grouped,
  isCallOf,
  isPolynomialIn,
  isRadical,
  partitionFactors,
  radicalsIn,
  replaceNodes,
} from './shapes.ts';
import { fromSineAndCosine, namesOf, shortestWithIdentity } from './trigonometric/angles.ts';

/** A sum of simple terms is easier to read than one fraction, so that must be this much shorter to be chosen. */
const ADVANTAGE = { polynomial: 0.6, other: 0.85 };

export function shortForm(e: Expr, x: SymbolExpr, dropsConstant: boolean, context: Context): Expr {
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
  const [rest, roots] = partitionFactors(term, (factor) => !isRadical(factor) || !dependsOn(factor, x));
  const short = (e: Expr) => (hasNoBrackets(e) ? e : formOf(e, factored, context));
  let multiplier = short(rest);
  const absorbing = factorsOf(roots).map((root) => {
    let exponent = exponentOf(root);
    for (const change of baseOf(root).kind === 'symbol' ? [] : [ONE, MINUS_ONE]) {
      const moved = pow(baseOf(root), change);
      for (
        let next = short(div(multiplier, moved));
        lengthOf(next) < lengthOf(multiplier);
        next = short(div(next, moved))
      )
        [multiplier, exponent] = [next, add(exponent, change)];
    }
    return pow(baseOf(root), exponent);
  });
  return shortest(term, mul(multiplier, ...absorbing));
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
