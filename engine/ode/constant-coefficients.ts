/** Linear equations with constant coefficients: characteristic roots, and undetermined coefficients. */

import { expand, fromCoefficients, normal } from '../algebra/index.ts';
import { type PolynomialRoot, polynomialRoots, someSquareRoot } from '../algebra/roots/index.ts';
import { HYPERBOLIC } from '../algebra/simplify/families.ts';
import { productsToSums, toExponentials } from '../algebra/simplify/index.ts';
import { signOfConstant, toComplex } from '../evaluate/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  type Context,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  Flag,
  factorsOf,
  freshSymbol,
  integer,
  isCall,
  isConstant,
  isPositive,
  isZero,
  looksNegative,
  mul,
  neg,
  ONE,
  pow,
  type SymbolExpr,
  splitFactors,
  square,
  sub,
  sum,
  TWO,
  termsOf,
  ZERO,
} from '../expr/index.ts';
import { cos, exp, imag, log, real, refine, sin } from '../functions/index.ts';
import { solveLinear } from '../matrix/index.ts';
import { simplified } from './equation.ts';

/** The root growth ± i*frequency. A real root has the frequency 0. */
interface Mode {
  readonly growth: Expr;
  readonly frequency: Expr;
  readonly multiplicity: number;
}

/** A root of a real factor stands for its conjugate too, which is then left out. */
function modeOf({ value, multiplicity, factor }: PolynomialRoot, isFirst: boolean, context: Context): Mode[] {
  const single = [{ growth: value, frequency: ZERO, multiplicity }];
  if (factor.some((c) => c.flags & Flag.imaginary)) return single;
  if (factor.length === 3) {
    const [c, b, a] = factor;
    const squared = normal(div(sub(mul(integer(4), a, c), square(b)), square(mul(TWO, a))), context);
    // Sines and cosines are right whatever the sign. They are the natural form if it is positive, or looks so.
    const looksPositive = termsOf(expand(squared, context)).every((term) => !looksNegative(term));
    const oscillates = isConstant(squared)
      ? signOfConstant(squared, context) === 1
      : isPositive(squared, context.assumptions) || looksPositive;
    if (!oscillates) return single;
    const frequency = refine(someSquareRoot(squared, context), context.assumptions);
    return isFirst ? [{ growth: normal(div(neg(b), mul(TWO, a)), context), frequency, multiplicity }] : [];
  }
  if (!isConstant(value)) return single;
  const { im } = toComplex(value, context);
  if (im === 0) return single;
  const part = (e: Expr) => simplified(e, context);
  return im > 0 ? [{ growth: part(real(value)), frequency: part(imag(value)), multiplicity }] : [];
}

/** A basis of solutions in t, for the characteristic polynomial with these coefficients, constant term first. */
export function exponentialBasis(
  coefficients: readonly Expr[],
  t: Expr,
  context: Context,
): Expr[] | undefined {
  const z = freshSymbol('z', ...coefficients, ...context.assumptions.conditions);
  const roots = polynomialRoots(fromCoefficients(coefficients, z), z, context, { maxDegree: 2 });
  const modes = roots?.flatMap((root, k) =>
    modeOf(root, roots.findIndex(({ factor }) => factor === root.factor) === k, context),
  );
  return modes?.flatMap(({ growth, frequency, multiplicity }) => {
    const waves = isZero(frequency) ? [ONE] : [cos(mul(frequency, t)), sin(mul(frequency, t))];
    const envelope = isCall(t, 'log') ? pow(t.args[0], growth) : exp(mul(growth, t));
    return Array.from({ length: multiplicity }, (_, k) =>
      waves.map((wave) => mul(pow(t, integer(k)), envelope, wave)),
    ).flat();
  });
}

/** The term constant*x^degree*envelope*wave, where the envelope is an exponential and the wave a sine, a cosine or 1. */
interface Forcing {
  readonly constant: Expr;
  readonly degree: number;
  readonly envelope: Expr;
  readonly growth: Expr;
  readonly angle: Expr;
  readonly isSine: boolean;
}

function asForcing(term: Expr, x: SymbolExpr): Forcing | undefined {
  const { constant, dependent } = splitFactors(term, x);
  let form: Forcing = { constant, degree: 0, envelope: ONE, growth: ZERO, angle: ZERO, isSine: false };
  for (const factor of factorsOf(dependent)) {
    const degree = equal(baseOf(factor), x) ? (asSmallInteger(exponentOf(factor)) ?? -1) : -1;
    const exponent = isCall(factor, 'exp')
      ? factor.args[0]
      : factor.kind === 'power' && !dependsOn(factor.base, x)
        ? mul(factor.exponent, log(factor.base))
        : undefined;
    const rate = exponent && asLinear(exponent, x)?.slope;
    if (degree > 0) form = { ...form, degree };
    else if (rate) form = { ...form, envelope: mul(form.envelope, factor), growth: add(form.growth, rate) };
    else if (
      (isCall(factor, 'sin') || isCall(factor, 'cos')) &&
      isZero(form.angle) &&
      asLinear(factor.args[0], x)
    ) {
      form = { ...form, angle: factor.args[0], isSine: factor.fn.name === 'sin' };
    } else return undefined;
  }
  return form;
}

/**
 * The response to one term. The functions x^k*envelope*cos(angle) and x^k*envelope*sin(angle) span a space
 * that differentiation maps into itself, so the equation is a linear system there. Resonance needs higher k.
 */
function responseTo(
  forcing: Forcing,
  coefficients: readonly Expr[],
  x: SymbolExpr,
  context: Context,
): Expr | undefined {
  const { constant, degree, envelope, growth, angle, isSine } = forcing;
  const frequency = asLinear(angle, x)?.slope ?? ZERO;
  const waves = isZero(angle) ? [ONE] : [cos(angle), sin(angle)];
  for (let top = degree; top < degree + coefficients.length; top++) {
    // High powers come first, so that the free unknowns are the low ones, which solve the homogeneous equation.
    const places = Array.from({ length: top + 1 }, (_, k) =>
      waves.map((_wave, side) => ({ power: top - k, side })),
    ).flat();
    const entry = (vector: readonly Expr[], power: number, side: number) =>
      vector[(top - power) * waves.length + side] ?? ZERO;
    const derive = (vector: readonly Expr[]) =>
      places.map(({ power, side }) => {
        const turned =
          waves.length === 1
            ? ZERO
            : mul(side === 0 ? frequency : neg(frequency), entry(vector, power, 1 - side));
        return expand(
          add(
            mul(growth, entry(vector, power, side)),
            mul(integer(power + 1), entry(vector, power + 1, side)),
            turned,
          ),
          context,
        );
      });
    const columns = places.map((_, j) =>
      coefficients.reduceRight(
        (image, c) => derive(image).map((e, k) => (k === j ? add(e, c) : e)),
        places.map((): Expr => ZERO),
      ),
    );
    const target = places.map(({ power, side }) => [
      power === degree && side === Number(isSine) ? ONE : ZERO,
    ]);
    const solution = solveLinear(
      places.map((_, k) => columns.map((column) => column[k])),
      target,
      context,
    )?.particular;
    if (solution)
      return sum(
        places.map(({ power, side }, k) =>
          mul(constant, solution[k][0], pow(x, integer(power)), envelope, waves[side]),
        ),
      );
  }
  return undefined;
}

/** A particular solution for the terms of the forcing that have the right form, and the other terms. */
export function undeterminedCoefficients(
  coefficients: readonly Expr[],
  forcing: Expr,
  x: SymbolExpr,
  context: Context,
): { response: Expr; rest: Expr } {
  const responses: Expr[] = [];
  const rest: Expr[] = [];
  for (const given of termsOf(expand(forcing, context, { shallow: true }))) {
    const isPlain = asForcing(given, x) !== undefined;
    const terms = isPlain
      ? [given]
      : termsOf(
          expand(productsToSums(toExponentials(given, [HYPERBOLIC]), context), context, { shallow: true }),
        );
    const found = terms.map((term) => {
      const form = asForcing(term, x);
      return form && responseTo(form, coefficients, x, context);
    });
    if (found.every((response) => response !== undefined)) responses.push(...found);
    else rest.push(given);
  }
  return { response: sum(responses), rest: sum(rest) };
}
