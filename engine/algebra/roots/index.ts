/**
 * The roots of a polynomial in one variable. It is factored; a factor's roots are written in closed form if one
 * is found and passes a numeric check, and otherwise as root(p, z, k). Parameters take generic values.
 */
import { agreeNumerically, orUndefined, toComplex, vpa } from '../../evaluate/index.ts';
import {
  type Context,
  dependsOn,
  type Expr,
  equal,
  freshSymbol,
  isConstant,
  isZero,
  product,
  quietly,
  type SymbolExpr,
  sub,
  toRational,
  transform,
} from '../../expr/index.ts';
import { fromCoefficients, polynomialCoefficients } from '../coefficients.ts';
import { type FactorList, factorList } from '../factor.ts';
import { floatDigits } from '../ring/build.ts';
import { kernelRing } from '../ring/ring.ts';
import { closedFormRoots } from './closed-form.ts';
import { vanishes } from './formulas.ts';
import { indexedRoots } from './indexed.ts';

export { someSquareRoot } from './binomial.ts';
export { vanishes } from './formulas.ts';
export { root } from './indexed.ts';

export interface PolynomialRoot {
  readonly value: Expr;
  readonly multiplicity: number;
  /** The factor that it is a root of, by its coefficients from the constant term up. */
  readonly factor: readonly Expr[];
}

export interface RootOptions {
  /** The highest degree, 4 unless given, that a general formula is used for. Binomials are always solved. */
  readonly maxDegree?: number;
}

/**
 * The distinct complex roots; the assumptions on x are not applied. Real numbers come first, in ascending order.
 * Floats among the coefficients give floats. Undefined unless e is a polynomial in x other than zero.
 */
export function polynomialRoots(
  e: Expr,
  x: SymbolExpr,
  givenContext: Context,
  options: RootOptions = {},
): PolynomialRoot[] | undefined {
  const context = quietly(givenContext);
  const digits = floatDigits([e]);
  if (digits > 0) {
    const maxDegree = Math.min(options.maxDegree ?? 2, 2);
    const roots = polynomialRoots(withoutFloats(e), x, context, { maxDegree });
    return roots?.map((found) => ({ ...found, value: vpa(found.value, digits, context) }));
  }
  const written = polynomialCoefficients(e, x, context);
  if (!written) return undefined;
  const coefficients = written.slice(0, written.findLastIndex((c) => !vanishes(c, context)) + 1);
  if (coefficients.length === 0) return undefined;
  const whole = coefficients.length === written.length ? e : fromCoefficients(coefficients, x);
  const isBinomial =
    coefficients.length > 3 && coefficients.slice(1, -1).every(isZero) && !isZero(coefficients[0]);
  const isReady =
    coefficients.length === 2 || (isBinomial && kernelRing([e], context).relations.length === 0);
  const factors = isReady ? [{ factor: whole, multiplicity: 1 }] : factorList(whole, context).factors;
  return rootsOfFactors(factors, x, context, options);
}

/** The same for an exact polynomial that is factored already. */
export function rootsOfFactors(
  factors: FactorList['factors'],
  x: SymbolExpr,
  context: Context,
  options: RootOptions = {},
): PolynomialRoot[] {
  const roots = factors.flatMap(({ factor: e, multiplicity }) => {
    const factor = (dependsOn(e, x) && polynomialCoefficients(e, x, context)) || [];
    return rootsOfIrreducible(factor, context, options).map((value) => ({ value, multiplicity, factor }));
  });
  const { isFaithful, relations } = kernelRing(
    factors.map(({ factor }) => factor),
    context,
  );
  const areDistinct = isFaithful && relations.length === 0;
  return sortedByValue(areDistinct ? roots : merged(roots, context), ({ value }) => value, context);
}

/** Each float as the fraction that it spells. */
export function withoutFloats(e: Expr): Expr {
  return transform(e, (node) => (node.kind === 'float' ? toRational(node) : undefined));
}

/** All the roots of a polynomial that is not worth factoring, from its coefficients, constant term first. */
function rootsOfIrreducible(
  coefficients: readonly Expr[],
  context: Context,
  { maxDegree = 4 }: RootOptions = {},
): Expr[] {
  const roots = orUndefined(() => closedFormRoots(coefficients, maxDegree, context));
  if (roots && coefficients.length < 3) return roots;
  return roots && areAllRoots(roots, coefficients, context) ? roots : indexedRoots(coefficients);
}

function areAllRoots(roots: readonly Expr[], coefficients: readonly Expr[], context: Context): boolean {
  const x = freshSymbol('x', ...coefficients, ...context.assumptions.conditions);
  const rebuilt = product([coefficients[coefficients.length - 1], ...roots.map((value) => sub(x, value))]);
  const outcome = agreeNumerically(rebuilt, fromCoefficients(coefficients, x), context, { points: 6 });
  return outcome === 'agree' || (outcome === 'unknown' && roots.length === 2);
}

/** An identity between the coefficients can make roots coincide that look different. */
function merged(roots: readonly PolynomialRoot[], context: Context): PolynomialRoot[] {
  const kept: PolynomialRoot[] = [];
  for (const found of roots) {
    const { value, multiplicity } = found;
    const k = kept.findIndex(
      (other) => equal(other.value, value) || agreeNumerically(other.value, value, context) === 'agree',
    );
    if (k < 0) kept.push(found);
    else {
      const shorter = value.size < kept[k].value.size ? found : kept[k];
      kept[k] = { ...shorter, multiplicity: kept[k].multiplicity + multiplicity };
    }
  }
  return kept;
}

/** Real numbers ascending, then other numbers by their parts, then the rest as they came. */
export function sortedByValue<Item>(
  items: readonly Item[],
  valueFor: (item: Item) => Expr,
  context: Context,
) {
  const keyed = items.map((item) => {
    const value = valueFor(item);
    const z =
      isConstant(value) && items.length > 1 ? orUndefined(() => toComplex(value, context)) : undefined;
    return { item, group: z ? Number(z.im !== 0) : 2, re: z?.re ?? 0, im: z?.im ?? 0 };
  });
  return keyed.sort((a, b) => a.group - b.group || a.re - b.re || a.im - b.im).map(({ item }) => item);
}
