/** Equations in sines and cosines of the unknown, and in inverse circular functions of it. */

import { expand, factorList, polynomialCoefficients, polynomialTerms } from '../algebra/index.ts';
import { expandAngles, toCommonAngles, toSineCosine } from '../algebra/simplify/index.ts';
import {
  add,
  type Call,
  children,
  dependsOn,
  distinct,
  div,
  type Expr,
  equal,
  findAll,
  freshSymbol,
  HALF,
  integer,
  isCall,
  isRationalIn,
  isZero,
  mul,
  ONE,
  PI,
  pow,
  type SymbolExpr,
  some,
  splitFactors,
  splitTerms,
  square,
  sub,
  substituteAll,
  sum,
  TWO,
  termsOf,
} from '../expr/index.ts';
import { cos, sin, tan } from '../functions/index.ts';
import { lcm } from '../number/integer.ts';
import { allResults } from '../number/lists.ts';
import { type Candidates, type Method, type Search, solveRewritten, solveThrough } from './search.ts';

const isWave = (e: Expr): e is Call => isCall(e, 'sin') || isCall(e, 'cos');

/** sin(a) = ±sin(b) and its fellows, where the two waves become a product. */
export const equalWaves: Method = (f, search) => {
  const [first, second, ...others] = termsOf(f).map((term) => splitFactors(term, search.x));
  if (!second || others.length > 0 || !isWave(first.dependent) || !isWave(second.dependent)) return undefined;
  const ratio = div(second.constant, first.constant);
  if (!equal(square(ratio), ONE)) return undefined;
  const asSine = (wave: Call) => (isCall(wave, 'sin') ? wave.args[0] : add(children(wave)[0], mul(HALF, PI)));
  const [a, b] = [asSine(first.dependent), mul(ratio, asSine(second.dependent))];
  const factors = [sin(mul(HALF, add(a, b))), cos(mul(HALF, sub(a, b)))];
  return factors.some(isZero)
    ? undefined
    : solveRewritten('solve.sum-to-product', f, mul(...factors), search);
};

/** A rational function of the sine and cosine of one angle. */
export const trigonometricEquation: Method = (f, search) => {
  const { x, context } = search;
  if (!some(f, (node) => dependsOn(node, x) && (isWave(node) || isCall(node, 'tan') || isCall(node, 'cot'))))
    return undefined;
  const written = toCommonAngles(toSineCosine(f), context);
  const [angle, ...others] = distinct(
    findAll(written, isWave)
      .map(({ args }) => args[0])
      .filter((u) => dependsOn(u, x)),
  );
  if (!angle || others.length > 0) return undefined;
  const [s, c] = ['s', 'c'].map((name) => freshSymbol(name, f, ...context.assumptions.conditions));
  const inBoth = substituteAll(written, [
    [sin(angle), s],
    [cos(angle), c],
  ]);
  if (dependsOn(inBoth, x) || !isRationalIn(inBoth, [s, c])) return undefined;
  const factors = factorList(inBoth, context).factors.filter(
    ({ factor, multiplicity }) => multiplicity > 0 && (dependsOn(factor, s) || dependsOn(factor, c)),
  );
  return isZero(inBoth)
    ? undefined
    : allResults(factors, ({ factor }) => solveWaves(factor, s, c, angle, search));
};

/** Chooses the new unknown by the polynomial's symmetry: the cosine, the sine, the tangent, or that of half the angle. */
function solveWaves(p: Expr, s: SymbolExpr, c: SymbolExpr, angle: Expr, search: Search): Candidates {
  const { context } = search;
  const terms = polynomialTerms(p, [s, c], context) ?? [];
  const t = freshSymbol('u', p, angle, ...context.assumptions.conditions);
  const rebuilt = (monomial: (j: number, k: number) => Expr) =>
    expand(sum(terms.map(({ coefficient, exponents: [j, k] }) => mul(coefficient, monomial(j, k)))), context);
  const raised = (e: Expr, n: number) => pow(e, integer(n));
  const [oneMinus, onePlus] = [sub(ONE, square(t)), add(ONE, square(t))];
  const original = substituteAll(p, [
    [s, sin(angle)],
    [c, cos(angle)],
  ]);
  const through = (meaning: Expr, g: Expr) =>
    solveThrough(original, g, t, meaning, search, (value) => search.solve(sub(meaning, value)));
  const parities = (of: (j: number, k: number) => number) =>
    new Set(terms.map(({ exponents: [j, k] }) => of(j, k) % 2));
  if (!parities((j) => j).has(1))
    return through(
      cos(angle),
      rebuilt((j, k) => mul(raised(oneMinus, j / 2), raised(t, k))),
    );
  if (!parities((_, k) => k).has(1))
    return through(
      sin(angle),
      rebuilt((j, k) => mul(raised(t, j), raised(oneMinus, k / 2))),
    );
  const degree = Math.max(...terms.map(({ exponents: [j, k] }) => j + k));
  const isEven = parities((j, k) => j + k).size === 1;
  const inTangent = isEven
    ? rebuilt((j, k) => mul(raised(t, j), raised(onePlus, (degree - j - k) / 2)))
    : rebuilt((j, k) => mul(raised(mul(TWO, t), j), raised(oneMinus, k), raised(onePlus, degree - j - k)));
  const tangentOf = isEven ? angle : mul(HALF, angle);
  // Where the tangent is infinite there is a solution exactly when the polynomial has lost its highest degree.
  const isShort =
    (polynomialCoefficients(inTangent, t, context)?.length ?? 0) <= (isEven ? degree : 2 * degree);
  const found = through(tan(tangentOf), inTangent);
  const atPole = isShort ? search.solve(cos(tangentOf)) : [];
  return found && atPole && [...found, ...atPole];
}

const INVERSES = ['asin', 'acos', 'atan', 'acot'];

/** A sum of whole multiples of inverse functions: the sine of the sum is algebraic, and must be zero. */
export const inverseTrigonometricEquation: Method = (f, search) => {
  const { x, context } = search;
  const terms = termsOf(splitTerms(f, x).dependent).map((term) => splitFactors(term, x));
  const isInverse = (e: Expr) => INVERSES.some((name) => isCall(e, name));
  if (!terms.every(({ constant, dependent }) => isInverse(dependent) && constant.kind === 'rational'))
    return undefined;
  const scale = terms.reduce(
    (n, { constant }) => (constant.kind === 'rational' ? lcm(n, constant.den) : n),
    1n,
  );
  return solveRewritten('solve.take-sines', f, expandAngles(sin(mul(integer(scale), f)), context), search);
};
