/** Factors and partial fractions beyond the rationals: with exact roots, or with real or complex floats. */
import { vpa } from '../evaluate/index.ts';
import {
  add,
  asGaussian,
  type Context,
  distinct,
  div,
  type Expr,
  equal,
  integer,
  isConstant,
  isNumber,
  isZero,
  mul,
  multiplyNumbers,
  type NumberExpr,
  pow,
  product,
  type SymbolExpr,
  signOfNumber,
  square,
  sub,
  sum,
  TWO,
  toFloat,
  transform,
  wholePowerOfNumber,
} from '../expr/index.ts';
import * as D from '../poly/dense.ts';
import * as F from '../poly/fraction.ts';
import { fromCoefficients, polynomialCoefficients } from './coefficients.ts';
import { expand } from './expand.ts';
import { type FactorList, factorList } from './factor.ts';
import { type PartialFraction, partialFractionForm, partialFractions } from './partial-fractions.ts';
import { polynomialRoots } from './roots/index.ts';
import { type Univariate, univariateRing } from './univariate.ts';

/** `full` gives exact linear factors. `real` and `complex` give floats, and leave factors with parameters whole. */
export type FactorMode = 'full' | 'real' | 'complex';

const GUARD_DIGITS = 10;

function rounded(e: Expr, { digits }: Context): Expr {
  return transform(e, (node) => (node.kind === 'float' ? toFloat(node, digits) : undefined));
}

/** The roots of an irreducible factor, or undefined if the mode leaves it whole. */
function rootsIn(
  mode: FactorMode,
  coefficients: readonly Expr[],
  x: SymbolExpr,
  context: Context,
): Expr[] | undefined {
  if (coefficients.length < 3 || (mode !== 'full' && !coefficients.every(isConstant))) return undefined;
  const isRealNumber = (e: Expr) => isNumber(vpa(e, context.digits, context));
  if (mode === 'real' && !coefficients.every(isRealNumber)) return undefined;
  const found = polynomialRoots(fromCoefficients(coefficients, x), x, context, {
    maxDegree: mode === 'full' ? 4 : 2,
  });
  if (found?.length !== coefficients.length - 1) return undefined;
  const roots = found.map(({ value }) =>
    mode === 'full' ? value : vpa(value, context.digits + GUARD_DIGITS, context),
  );
  return mode === 'real' && roots.length === 2 && !isNumber(roots[0]) ? undefined : roots;
}

/** In real mode a conjugate pair gives one quadratic. */
function monicFactors(roots: readonly Expr[], x: SymbolExpr, mode: FactorMode): Expr[] {
  return roots.flatMap((value) => {
    const z = mode === 'real' ? asGaussian(value) : undefined;
    if (!z || isZero(z.im)) return [sub(x, value)];
    return signOfNumber(z.im) < 0 ? [] : [add(sub(square(x), mul(TWO, z.re, x)), square(z.re), square(z.im))];
  });
}

export function factorListIn(mode: FactorMode, e: Expr, x: SymbolExpr, context: Context): FactorList {
  const rational = factorList(e, context);
  let coefficient: NumberExpr = rational.coefficient;
  const factors = rational.factors.flatMap(({ factor, multiplicity }) => {
    const coefficients = polynomialCoefficients(factor, x, context) ?? [];
    const roots = rootsIn(mode, coefficients, x, context);
    if (!roots) return [{ factor, multiplicity }];
    const leading = factorList(coefficients[coefficients.length - 1], context);
    coefficient = multiplyNumbers(coefficient, wholePowerOfNumber(leading.coefficient, BigInt(multiplicity)));
    return [
      ...leading.factors.map((entry) => ({ ...entry, multiplicity: entry.multiplicity * multiplicity })),
      ...monicFactors(roots, x, mode).map((part) => ({ factor: rounded(part, context), multiplicity })),
    ];
  });
  return { coefficient, factors };
}

export function partialFractionFormIn(mode: FactorMode, e: Expr, x: SymbolExpr, context: Context): Expr {
  const found = partialFractions(e, x, context, { loose: true });
  if (!found) return e;
  const split = (factor: Expr) => {
    const parts = found.parts.filter((part) => equal(part.factor, factor));
    const { factorCoefficients } = parts[0];
    const roots = rootsIn(mode, factorCoefficients, x, context);
    if (!roots) return sum(parts.map((part) => part.term));
    const power = Math.max(...parts.map((part) => part.power));
    const numerator = sum(parts.map((part) => mul(part.numerator, pow(factor, integer(power - part.power)))));
    const whole = { numerator, factor, power };
    if (mode !== 'real') return rounded(splitAtRoots(whole, roots, x, context), context);
    const factored = product([factorCoefficients[roots.length], ...monicFactors(roots, x, mode)]);
    return rounded(partialFractionForm(div(numerator, pow(factored, integer(power))), x, context), context);
  };
  return sum([found.polynomial, ...distinct(found.parts.map((part) => part.factor)).map(split)]);
}

/** The principal parts at a root r are found once, as polynomials in r, by dividing series in h = x - r. */
function splitAtRoots(
  part: Pick<PartialFraction, 'numerator' | 'factor' | 'power'>,
  roots: readonly Expr[],
  x: SymbolExpr,
  context: Context,
): Expr {
  const ring = univariateRing([part.numerator, part.factor], x, context, { loose: true });
  const [numerator, factor] = [part.numerator, part.factor].map((each) => ring?.toUnivariate(each));
  if (!ring || !numerator || !factor) return div(part.numerator, pow(part.factor, integer(part.power)));
  const field = D.extensionField(ring.field, factor);
  const inH = (f: Univariate) =>
    D.compose(
      field,
      f.map((entry) => D.trim(ring.field, [entry])),
      [[F.ZERO, F.ONE], field.one],
    );
  const bottom = D.power(field, inH(factor).slice(1), part.power);
  const terms: Expr[] = [];
  for (let [top, order] = [inH(numerator), part.power]; order > 0; order--) {
    const residue = field.divide(top[0] ?? field.zero, bottom[0]);
    top = D.subtract(field, top, D.scale(field, bottom, residue)).slice(1);
    const coefficients = residue.map((entry) => ring.fromFraction(entry));
    for (const value of roots) {
      terms.push(
        mul(
          expand(fromCoefficients(coefficients, value), context, { shallow: true }),
          pow(sub(x, value), integer(-order)),
        ),
      );
    }
  }
  return sum(terms);
}
