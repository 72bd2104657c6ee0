/** Functions of a matrix of expressions: the exponential, powers, and any other. See `exact/resolvent.ts`. */
import { expand, normal, numeratorDenominator, polynomialGcd } from '../algebra/index.ts';
import {
  add,
  type Context,
  div,
  type Expr,
  Flag,
  freshSymbol,
  HALF,
  I,
  integer,
  isConstant,
  isZero,
  mul,
  neg,
  ONE,
  pow,
  rational,
  type SymbolExpr,
  sub,
  substitute,
  substituteAll,
  sum,
  withoutCoefficient,
} from '../expr/index.ts';
import { cos, differentiateTimes, exp, sin } from '../functions/index.ts';
import { MathError } from '../number/errors.ts';
import { factorial } from '../number/integer.ts';
import type { Fraction } from '../poly/fraction.ts';
import { components, resolventOf } from './exact/resolvent.ts';
import { scalarsOf } from './exact/scalars.ts';
import { type AtEigenvalue, atEachEigenvalue, type Spectrum, spectrumOf } from './exact/spectrum.ts';
import { diagonalBlocks, type Matrix, mapEntries } from './matrix.ts';

type Part = AtEigenvalue<Matrix<Fraction>[]>;

/** One term of the result: a matrix times a scalar. */
interface Term {
  readonly matrix: Matrix<Expr>;
  readonly weight: Expr;
}

function partsOf(spectrum: Spectrum): Part[] {
  const resolvent = resolventOf(spectrum.entries, scalarsOf(spectrum.ring, spectrum.context));
  return atEachEigenvalue(spectrum, (scalars, multiplicity) => components(resolvent, scalars, multiplicity));
}

function termsOf({ result, write }: Part, taylorCoefficient: (k: number) => Expr): Term[] {
  return result.flatMap((component, k) => {
    const matrix = mapEntries(component, (f) => write(f));
    return matrix.flat().every(isZero) ? [] : [{ matrix, weight: taylorCoefficient(k) }];
  });
}

function total(terms: readonly Term[], { entries, finish }: Spectrum): Matrix<Expr> {
  return mapEntries(entries, (_, i, j) =>
    finish(sum(terms.map(({ matrix, weight }) => mul(matrix[i][j], weight)))),
  );
}

function overFactorial(e: Expr, k: number): Expr {
  return mul(e, rational(1, factorial(BigInt(k))));
}

/** f(a), for an expression f in z. */
export function matrixFunction(a: Matrix<Expr>, f: Expr, z: SymbolExpr, context: Context): Matrix<Expr> {
  const spectrum = spectrumOf(a, context);
  const terms = partsOf(spectrum).flatMap((part) =>
    termsOf(part, (k) => {
      const value = substitute(differentiateTimes(f, z, k, spectrum.context), z, part.root.value);
      if (value.flags & Flag.nonFinite)
        throw new MathError(
          `The function ${k > 0 ? 'needs a derivative that it lacks' : 'has no finite value'} at an eigenvalue of the matrix.`,
        );
      return overFactorial(value, k);
    }),
  );
  return total(terms, spectrum);
}

/** exp(a*t). Conjugate eigenvalues give sines and cosines, unless they just stand on the diagonal. */
export function matrixExponential(given: Matrix<Expr>, context: Context, t: Expr = ONE): Matrix<Expr> {
  const common = commonFactor(given, context);
  const a = common === ONE ? given : mapEntries(given, (e) => normal(div(e, common), context));
  const time = mul(common, t);
  const spectrum = spectrumOf(a, context);
  const oscillates = diagonalBlocks(a, isZero).length < a.length;
  const left = partsOf(spectrum);
  const terms: Term[] = [];
  for (let part = left.shift(); part; part = left.shift()) {
    const { value, multiplicity } = part.root;
    const growth = (rate: Expr, k: number) =>
      overFactorial(mul(pow(time, integer(k)), exp(mul(rate, time))), k);
    const pairs = left.map(({ root }) =>
      oscillates && root.multiplicity === multiplicity
        ? conjugateParts(value, root.value, context)
        : undefined,
    );
    const place = pairs.findIndex((pair) => pair !== undefined);
    const pair = pairs[place];
    if (!pair) terms.push(...termsOf(part, (k) => growth(value, k)));
    else {
      const [mate] = left.splice(place, 1);
      const angle = mul(pair.im, time);
      for (const [k, { even, odd }] of realComponents([part, mate], pair, spectrum).entries()) {
        terms.push({ matrix: even, weight: mul(growth(pair.re, k), cos(angle)) });
        terms.push({ matrix: odd, weight: mul(growth(pair.re, k), sin(angle)) });
      }
    }
  }
  return total(terms, spectrum);
}

function hasI(e: Expr): boolean {
  return (e.flags & Flag.imaginary) !== 0;
}

/** The t of a matrix t*B, which is better kept out of the eigenvalues. */
function commonFactor(a: Matrix<Expr>, context: Context): Expr {
  const entries = a.flat().filter((e) => !isZero(e));
  if (entries.length === 0 || entries.some((e) => isConstant(e) || e.flags & (Flag.float | Flag.nonFinite)))
    return ONE;
  const { numerator } = numeratorDenominator(polynomialGcd(entries, context), context);
  const real = hasI(numerator) ? expand(mul(I, numerator), context) : numerator;
  return isConstant(real) || hasI(real) ? ONE : withoutCoefficient(real);
}

interface Pair {
  readonly re: Expr;
  readonly im: Expr;
}

/** The parts, both free of i, for which the two values are re + i*im and re - i*im. */
function conjugateParts(first: Expr, second: Expr, context: Context): Pair | undefined {
  if (!hasI(first) || !hasI(second)) return undefined;
  const half = (e: Expr) => expand(mul(HALF, e), context, { shallow: true });
  const [re, im] = [half(add(first, second)), half(mul(I, sub(second, first)))];
  return hasI(re) || hasI(im) ? undefined : { re, im };
}

/** Z*exp(i*u) + W*exp(-i*u) is (Z + W)*cos(u) + i*(Z - W)*sin(u). */
function realComponents([first, second]: readonly Part[], pair: Pair, { x, ring, context }: Spectrum) {
  const [re, im] = ['re', 'im'].map((name) => freshSymbol(name, ...ring.kernels));
  const at = (part: Part, k: number, offset: Expr) =>
    mapEntries(part.result[k], (f) => substitute(part.formula(f), x, add(re, mul(I, offset))));
  const written = (e: Expr) => {
    const placed = substituteAll(normal(e, context), [
      [re, pair.re],
      [im, pair.im],
    ]);
    return first.root.factor.length === 3 || pair.re.size + pair.im.size < 40
      ? normal(placed, context)
      : placed;
  };
  return first.result.map((_, k) => {
    const [z, w] = [at(first, k, im), at(second, k, neg(im))];
    return {
      even: mapEntries(z, (e, i, j) => written(add(e, w[i][j]))),
      odd: mapEntries(z, (e, i, j) => written(mul(I, sub(e, w[i][j])))),
    };
  });
}
