/** Putting sums and products in a readable form, and evaluating terms where a pole meets a zero. */

import { expand, factor, normal } from '../../algebra/index.ts';
import { simplify } from '../../algebra/simplify/index.ts';
import {
  add,
  asSmallInteger,
  baseOf,
  type Context,
  children,
  coefficientOf,
  contains,
  div,
  EULER_GAMMA,
  type Expr,
  ExprMap,
  equal,
  exponentOf,
  factorsOf,
  freeSymbols,
  HALF,
  integer,
  isCall,
  isConstant,
  isNumber,
  isWholeNumber,
  leadingCoefficient,
  looksNegative,
  mapChildren,
  mul,
  neg,
  ONE,
  PI,
  pow,
  product,
  quietly,
  rational,
  reciprocal,
  released,
  type SymbolExpr,
  signOfNumber,
  some,
  sqrt,
  sub,
  substitute,
  sum,
  TWO,
  termsOf,
  transform,
  withoutCoefficient,
  ZERO,
} from '../../expr/index.ts';
import { abs, exp, factorial, gamma, sign } from '../../functions/index.ts';
import { nchoosek, psi } from '../../functions/special/index.ts';
import { MathError } from '../../number/errors.ts';
import { toText } from '../../print/index.ts';
import { combineGammas, findLimit, isRationalOfSmallDegree } from '../limit/index.ts';
import { isFiniteValue } from '../series/constants.ts';
import { withPolygammaValues } from './polygamma.ts';

/** The value at k = point. Where that is 0/0 or 0*Inf, the limit, with the parameters generic. */
export function valueAt(e: Expr, k: SymbolExpr, point: Expr, context: Context): Expr {
  const value = substitute(e, k, point);
  if (isFiniteValue(value)) return value;
  const found = findLimit(e, k, point, 'right', quietly(context));
  if (!found || !isFiniteValue(found))
    throw new MathError('The closed form is singular at an end of the range.');
  return found;
}

function shortest(forms: readonly Expr[]): Expr {
  const lengths = forms.map((form) => toText(form).length);
  return forms[lengths.indexOf(Math.min(...lengths))];
}

/** The shortest of several arrangements, with gamma written as factorials and binomial coefficients. */
export function closedForm(given: Expr, context: Context): Expr {
  if (given.size < 3 || !isFiniteValue(given)) return given;
  const e = withPlainAngles(withPolygammaValues(given, context), context);
  const arrange = () => {
    const plain = combineGammas(e, context);
    if (isConstant(plain)) {
      const opened = expand(plain, context, { shallow: true });
      return shortest([opened, e, normal(plain, context), simplify(opened, context, { effort: 0.02 })]);
    }
    const forms = [plain, withoutHalves(plain, context)].flatMap((form) => [
      [form],
      likeTerms(form, context),
    ]);
    const arranged = forms.map((parts) => sum(parts.map((part) => compact(part, context))));
    const best = shortest([...arranged, withFactorials(e)]);
    const inPsi = transform(best, (node) =>
      isCall(node, 'harmonic') ? add(psi(add(node.args[0], ONE)), EULER_GAMMA) : undefined,
    );
    return contains(inPsi, EULER_GAMMA) ? best : shortest([best, inPsi]);
  };
  return context.budget.attempt({ fraction: 0.3, work: 300_000 }, arrange) ?? e;
}

function withPlainAngles(e: Expr, context: Context): Expr {
  const isAngular = (node: Expr) => ['sin', 'cos', 'exp'].some((name) => isCall(node, name));
  return transform(e, (node) =>
    isAngular(node)
      ? mapChildren(node, (u) => shortest([u, expand(u, context), released(factor(u, context))]))
      : undefined,
  );
}

/** The terms gathered by their factors that are not rational functions. */
function likeTerms(e: Expr, context: Context): Expr[] {
  const isPlain = (part: Expr) => freeSymbols(part).every((x) => isRationalOfSmallDegree(part, x));
  const groups = new ExprMap<Expr[]>();
  for (const term of termsOf(expand(e, context, { shallow: true }))) {
    const key = product(
      factorsOf(term)
        .filter((part) => !isPlain(part))
        .map(withoutShift),
    );
    groups.set(key, [...(groups.get(key) ?? []), term]);
  }
  return [...groups].map(([, terms]) => sum(terms));
}

/** 2^(n + 1) belongs with 2^n. */
function withoutShift(e: Expr): Expr {
  if (e.kind !== 'power' || e.exponent.kind !== 'sum') return e;
  return pow(e.base, sum(e.exponent.terms.filter((term) => !isNumber(term))));
}

function compact(e: Expr, context: Context): Expr {
  const factored = withFactorials(withBinomials(absorbed(joinedPowers(released(factor(e, context))))));
  const isPolynomial = !some(
    e,
    (node) => node.kind === 'call' || (node.kind === 'power' && !isWholeNumber(node.exponent)),
  );
  return isPolynomial || some(e, (node) => isCall(node, 'gamma'))
    ? factored
    : shortest([factored, joinedPowers(e)]);
}

/** Joins powers of numbers whose exponents are multiples of each other: 2^(2*n)*3^n/4^n is 3^n. */
function joinedPowers(e: Expr): Expr {
  const bases = new ExprMap<Expr>();
  const rest = (e.kind === 'product' ? children(e) : [e]).map((part) => {
    if (part.kind !== 'power' || part.base.kind !== 'rational' || isConstant(part.exponent)) return part;
    const size = abs(part.base);
    const kept = termsOf(part.exponent).filter((term) => {
      const [unit, base] = [withoutCoefficient(term), pow(size, coefficientOf(term))];
      if (isNumber(term) || !isNumber(base)) return true;
      bases.set(unit, mul(bases.get(unit) ?? ONE, base));
      return false;
    });
    return mul(pow(sign(part.base), part.exponent), pow(size, sum(kept)));
  });
  const powers = [...bases].map(([unit, base]) =>
    base.kind === 'rational' && base.num === 1n ? pow(reciprocal(base), neg(unit)) : pow(base, unit),
  );
  return product([...rest, ...powers]);
}

interface GammaFactor {
  readonly argument: Expr;
  readonly side: number;
}

function gammaFactors(e: Expr): GammaFactor[] {
  return factorsOf(e).flatMap((part) => {
    const [base, power] = [baseOf(part), asSmallInteger(exponentOf(part))];
    return isCall(base, 'gamma') && power ? [{ argument: base.args[0], side: Math.sign(power) }] : [];
  });
}

/** Takes linear factors into gamma, by u*gamma(u) = gamma(u + 1). */
function absorbed(e: Expr): Expr {
  const proportional = (u: Expr, side: number) =>
    factorsOf(e).find((part) => {
      const isOnSide = Math.sign(asSmallInteger(exponentOf(part)) ?? 0) === side;
      const base = baseOf(part);
      return isOnSide && equal(mul(leadingCoefficient(u), base), mul(leadingCoefficient(base), u));
    });
  for (const { argument, side } of gammaFactors(e)) {
    for (const step of [1, -1]) {
      const u = step > 0 ? argument : sub(argument, ONE);
      const partner = proportional(u, side * step);
      if (!partner) continue;
      const ratio = div(leadingCoefficient(baseOf(partner)), leadingCoefficient(u));
      const changes: [Expr, number][] = [
        [gamma(add(argument, integer(step))), side],
        [gamma(argument), -side],
        [ratio, side * step],
        [baseOf(partner), -side * step],
      ];
      return absorbed(product([e, ...changes.map(([base, power]) => pow(base, integer(power)))]));
    }
  }
  return e;
}

/** Gauss's multiplication formula, backwards: gamma at n + 1/2, or at both n + 1/3 and n + 2/3, gives factorials. */
function withoutHalves(e: Expr, context: Context): Expr {
  const rewritten = transform(e, (node) => {
    if (!isCall(node, 'gamma')) return undefined;
    const [u] = node.args;
    const number = termsOf(u).find(isNumber) ?? ZERO;
    if (
      number.kind !== 'rational' ||
      termsOf(u).some((term) => term !== number && !isWholeNumber(coefficientOf(term)))
    )
      return undefined;
    if (number.den !== 2n && (number.den !== 3n || (number.num - 2n) % 3n !== 0n)) return undefined;
    const count = integer(number.den);
    const others = (number.den === 2n ? [HALF] : [rational(1, 3), rational(2, 3)]).map((gap) =>
      gamma(add(u, gap)),
    );
    const scale = mul(
      number.den === 2n ? sqrt(mul(TWO, PI)) : mul(TWO, PI),
      pow(count, sub(HALF, mul(count, u))),
    );
    return div(mul(scale, gamma(mul(count, u))), product(others));
  });
  return combineGammas(rewritten, context);
}

function withBinomials(e: Expr): Expr {
  const all = gammaFactors(e);
  // 1/(gamma(u)*gamma(2 - u)) is nchoosek(0, u - 1), which shows that it is 0 at whole numbers.
  for (const top of [...all, { argument: ONE, side: 1 }]) {
    for (const first of all.filter(({ side }) => side !== top.side)) {
      const rest = add(sub(top.argument, first.argument), ONE);
      if (!all.some(({ argument, side }) => side === first.side && equal(argument, rest))) continue;
      const quotient = div(gamma(top.argument), mul(gamma(first.argument), gamma(rest)));
      const lower = shortest([sub(first.argument, ONE), sub(rest, ONE)]);
      const joined = mul(e, pow(div(nchoosek(sub(top.argument, ONE), lower), quotient), integer(top.side)));
      if (toText(joined).length < toText(e).length) return withBinomials(joined);
    }
  }
  return e;
}

function withFactorials(e: Expr): Expr {
  return transform(e, (node) => {
    if (!isCall(node, 'gamma') || !termsOf(node.args[0]).every((term) => isWholeNumber(coefficientOf(term))))
      return undefined;
    const number = termsOf(node.args[0]).find(isNumber);
    return number && signOfNumber(number) > 0 ? factorial(sub(node.args[0], ONE)) : undefined;
  });
}

/** Some root of the given degree, for a formula that is the same for all of them: that of -x^2 is i*x. */
export function anyRoot(e: Expr, degree: number): Expr {
  const share = rational(1, degree);
  const rootOf = (part: Expr) => {
    if (isCall(part, 'exp')) return exp(mul(share, part.args[0]));
    if (degree % 2 && isNumber(part) && looksNegative(part)) return neg(pow(neg(part), share));
    return pow(baseOf(part), mul(share, exponentOf(part)));
  };
  return product((e.kind === 'product' ? children(e) : [e]).map(rootOf));
}
