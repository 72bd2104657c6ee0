/** Indefinite summation: a closed form F with F(k + 1) - F(k) = e. */

import { expand, factor } from '../../algebra/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  type Call,
  type Context,
  coefficientOf,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  factorsOf,
  HALF,
  integer,
  isCall,
  isOne,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  pow,
  product,
  released,
  type SymbolExpr,
  some,
  splitFactors,
  square,
  sub,
  sum,
  ZERO,
} from '../../expr/index.ts';
import { exp, factorial, gamma, log } from '../../functions/index.ts';
import { harmonic, hurwitzZeta, igamma, psi } from '../../functions/special/index.ts';
import { isRationalOfSmallDegree } from '../limit/index.ts';
import { vanishes } from '../series/constants.ts';
import { telescope } from './gosper.ts';
import { rise } from './polygamma.ts';
import { type Pole, polesOf, rationalAntidifference } from './rational.ts';
import { reduceShifts } from './telescoping.ts';
import { type Family, familiesOf, shapeRatio, shifted } from './term.ts';
import { asWave, linearized, waveAntidifference } from './waves.ts';

/** How often summation by parts may be nested. */
const MOST_PARTS = 4;

/** `end` is the last value that k will take, if that is known. */
export function antidifference(
  e: Expr,
  k: SymbolExpr,
  context: Context,
  end?: Expr,
  partsLeft = MOST_PARTS,
): Expr | undefined {
  const { families, others } = familiesOf(linearized(e, k, context), k, context);
  const { summed, rest } = reduceShifts(others, k, context);
  const pieces = [summed];
  for (const family of families) {
    const piece = familyAntidifference(family, k, context, end);
    if (!piece) return undefined;
    pieces.push(piece);
  }
  for (const term of rest) {
    const piece = otherAntidifference(term, k, context, partsLeft);
    if (!piece) return undefined;
    pieces.push(piece);
  }
  return sum(pieces);
}

export function familyAntidifference(
  family: Family,
  k: SymbolExpr,
  context: Context,
  end?: Expr,
): Expr | undefined {
  const { rational, base, risings, constant, shape } = family;
  if (risings.length === 0 && vanishes(sub(base, ONE), context)) {
    const summed = rationalAntidifference(rational, k, context, end);
    return summed && mul(constant, summed);
  }
  const found = telescope(shapeRatio(family, k), [rational], k, context);
  if (found) {
    const [plain, others] = [true, false].map((isWanted) =>
      product(
        [coefficientOf(shape), ...factorsOf(shape)].filter(
          (part) => isRationalOfSmallDegree(part, k) === isWanted,
        ),
      ),
    );
    return mul(released(factor(mul(found.certificate, plain), context)), others);
  }
  if (risings.length === 1 && risings[0].power === -1) return byIncompleteGamma(family, k, context);
  return risings.length === 0 && equal(base, MINUS_ONE)
    ? alternatingAntidifference(family, k, context)
    : undefined;
}

/** The partial sums of the exponential series are values of igamma (DLMF 8.8.2). */
function byIncompleteGamma(family: Family, k: SymbolExpr, context: Context): Expr | undefined {
  const {
    rational,
    base,
    risings: [{ start }],
    constant,
    shape,
  } = family;
  const found = telescope(shapeRatio(family, k), [ONE, rational], k, context);
  const order = add(k, start, MINUS_ONE);
  const share = mul(constant, gamma(start), exp(base), pow(base, sub(ONE, start)), igamma(order, base));
  return found && sub(mul(found.certificate, shape), div(mul(found.weights[0], share), gamma(order)));
}

function alternatingAntidifference(
  { rational, shape }: Family,
  k: SymbolExpr,
  context: Context,
): Expr | undefined {
  // The tail of an alternating sum is a rational sum over pairs of terms.
  const { polynomial = ZERO, poles } = polesOf(rational, k, context) ?? {};
  const tail = ({ coefficient, root, power }: Pole) => {
    const at = (shift: Expr) => psi(integer(power - 1), mul(HALF, add(sub(k, root), shift)));
    return div(
      mul(coefficient, sub(at(ONE), at(ZERO))),
      mul(pow(integer(-2), integer(power)), factorial(integer(power - 1))),
    );
  };
  const rising = isZero(polynomial) ? ZERO : telescope(MINUS_ONE, [polynomial], k, context)?.certificate;
  return poles && rising && mul(shape, add(rising, ...poles.map(tail)));
}

function otherAntidifference(
  term: Expr,
  k: SymbolExpr,
  context: Context,
  partsLeft: number,
): Expr | undefined {
  const { constant, dependent } = splitFactors(term, k);
  if (isOne(dependent)) return mul(constant, k);
  const wave = asWave(term, k);
  if (wave) return waveAntidifference(wave, k, context);
  const isStep = (u: Expr) => isOne(asLinear(u, k)?.slope ?? ZERO);
  if (isCall(dependent, 'log') && isStep(dependent.args[0]))
    return mul(constant, log(gamma(dependent.args[0])));
  if (dependent.kind === 'power' && !dependsOn(dependent.exponent, k) && isStep(dependent.base))
    return neg(mul(constant, hurwitzZeta(neg(dependent.exponent), dependent.base)));
  const number = factorsOf(dependent).find((part) => isCall(part, 'harmonic'));
  const divisor = number && div(number, dependent);
  const gap = number && divisor && isStep(divisor) ? asSmallInteger(sub(number.args[0], divisor)) : undefined;
  if (divisor && gap !== undefined && Math.abs(gap) <= 100) {
    // By parts, the sum of harmonic(u)/u meets itself again.
    const own = mul(HALF, sub(square(harmonic(sub(divisor, ONE))), psi(ONE, divisor)));
    const moved = rationalAntidifference(div(rise(0, add(divisor, ONE), gap), divisor), k, context);
    return moved && mul(constant, add(own, moved));
  }
  const parts = partsLeft > 0 ? byParts(term, k, context) : undefined;
  const rest = parts && antidifference(parts.rest, k, context, undefined, partsLeft - 1);
  return parts && rest && sub(parts.boundary, rest);
}

/**
 * Summation by parts for a hypergeometric term times a power of a harmonic number or of psi:
 * the term is the difference of `boundary`, less `rest`, which has a lower power.
 */
export function byParts(
  term: Expr,
  k: SymbolExpr,
  context: Context,
): { boundary: Expr; rest: Expr } | undefined {
  const slow = factorsOf(term).find((part) => {
    const base = baseOf(part);
    return (
      (isCall(base, 'harmonic') || isCall(base, 'psi')) &&
      dependsOn(base, k) &&
      (asSmallInteger(exponentOf(part)) ?? 0) > 0
    );
  });
  const base = slow && baseOf(slow);
  const step = base?.kind === 'call' && riseOf(base, k);
  if (!slow || !base || !step) return undefined;
  const { families, others } = familiesOf(div(term, slow), k, context);
  const summed =
    families.length === 1 && others.length === 0 && familyAntidifference(families[0], k, context);
  if (!summed || some(summed, (node) => isCall(node, 'harmonic') || isCall(node, 'psi'))) return undefined;
  const difference = expand(sub(pow(add(base, step), exponentOf(slow)), slow), context, { shallow: true });
  return { boundary: mul(summed, slow), rest: mul(shifted(summed, k, 1), difference) };
}

/** The difference of a harmonic number or psi, which is rational when its argument rises by whole steps. */
function riseOf({ fn, args }: Call, k: SymbolExpr): Expr | undefined {
  const u = add(args[args.length - 1], fn.name === 'harmonic' ? ONE : ZERO);
  const [steps, order] = [asLinear(u, k)?.slope ?? ZERO, args.length > 1 ? args[0] : ZERO].map(
    asSmallInteger,
  );
  return steps && order !== undefined && Math.abs(steps) <= 12 ? rise(order, u, steps) : undefined;
}
