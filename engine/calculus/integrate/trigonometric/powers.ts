/** Products of sines and cosines: sin(u)^m*cos(u)^n by the textbook's cases, and products into sums. */

import type { Family, Role } from '../../../algebra/simplify/families.ts';
import { fourierSum } from '../../../algebra/simplify/fourier.ts';
import { toSineCosine } from '../../../algebra/simplify/index.ts';
import {
  add,
  asSmallInteger,
  baseOf,
  div,
  type Expr,
  equal,
  exponentOf,
  factorsOf,
  integer,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  pow,
  square,
  sub,
} from '../../../expr/index.ts';
import { multipliedOut } from '../forms.ts';
import { byRule, leaving, newSymbol, type Problem, rewriting, substituting } from '../problem.ts';
import { callsIn, distribute, isCallOf, partitionFactors, slopeOf } from '../shapes.ts';
import { cosineSquared, namesOf, sineSquared } from './angles.ts';

interface PowerProduct {
  readonly angle: Expr;
  readonly slope: Expr;
  readonly m: number;
  readonly n: number;
}

function asPowers({ f, x }: Problem, family: Family): PowerProduct | undefined {
  const names = namesOf(family);
  let [m, n] = [0, 0];
  let angle: Expr | undefined;
  for (const factor of factorsOf(f)) {
    const [base, power] = [baseOf(factor), asSmallInteger(exponentOf(factor))];
    if (!isCallOf(base, names) || !power || (angle && !equal(angle, base.args[0]))) return undefined;
    const kind = names.indexOf(base.fn.name);
    [angle] = base.args;
    m += [1, 0, 1, -1][kind] * power;
    n += [0, 1, -1, 1][kind] * power;
  }
  const slope = angle && slopeOf(angle, x);
  return angle && slope && { angle, slope, m, n };
}

export function trigonometricPowers(problem: Problem, family: Family): Expr | undefined {
  const powers = asPowers(problem, family);
  if (!powers) return undefined;
  const { angle, m, n } = powers;
  const isOddAndPositive = (k: number) => k > 0 && k % 2 === 1;
  if (m + n === 0 && m !== 0) return powerOfTangent(problem, powers, family);
  if (m * n === 0 && Math.abs(m + n + 0.5) < 2) {
    const plain = mul(pow(family.sine(angle), integer(m)), pow(family.cosine(angle), integer(n)));
    return rewriting(problem, 'int.identity', plain);
  }
  if (isOddAndPositive(m) && !(isOddAndPositive(n) && n < m))
    return byOneFunction(problem, powers, family, 'cosine');
  if (isOddAndPositive(n)) return byOneFunction(problem, powers, family, 'sine');
  if (m + n < 0 && (m + n) % 2 === 0)
    return byOneFunction(problem, powers, family, n >= 0 ? 'cotangent' : 'tangent');
  if (m >= 0 && n >= 0)
    return rewriting(problem, 'int.half-angle', fourierSum(toSineCosine(problem.f), problem.context));
  return byReduction(problem, powers, family);
}

/** tan^2 is 1/cos^2 - 1, which takes two from the power. */
function powerOfTangent(
  problem: Problem,
  { angle, slope, m }: PowerProduct,
  family: Family,
): Expr | undefined {
  const tangent = (m > 0 ? family.tangent : family.cotangent)(angle);
  const count = Math.abs(m);
  if (count === 1) return rewriting(problem, 'int.identity', tangent);
  const done = div(
    mul(m > 0 ? family.sign : MINUS_ONE, pow(tangent, integer(count - 1))),
    mul(integer(count - 1), slope),
  );
  const integrand = neg(mul(family.sign, pow(tangent, integer(count - 2))));
  return byRule(problem, 'int.reduction', () => leaving(problem, done, integrand), { done, integrand });
}

/** The substitutions that leave a sum of powers of u. */
function byOneFunction(problem: Problem, powers: PowerProduct, family: Family, name: Role) {
  const { angle, slope, m, n } = powers;
  const u = newSymbol(problem);
  const [power, rest, count, sign] = {
    sine: [m, cosineSquared(u, family), n - 1, ONE] as const,
    cosine: [n, sineSquared(u, family), m - 1, neg(family.sign)] as const,
    tangent: [m, add(ONE, mul(family.sign, square(u))), -m - n - 2, ONE] as const,
    cotangent: [n, add(square(u), family.sign), -m - n - 2, MINUS_ONE] as const,
  }[name];
  const body = mul(div(sign, slope), pow(u, integer(power)), pow(rest, integer(count / 2)));
  const integrand = multipliedOut(body, problem.context);
  return substituting(problem, 'int.substitution', { u, value: family[name](angle), integrand });
}

/** Each formula is the derivative of a product of powers, solved for the integrand. */
function byReduction(
  problem: Problem,
  { angle, slope, m, n }: PowerProduct,
  family: Family,
): Expr | undefined {
  const { sign } = family;
  const term = (scale: number, p: number, q: number) =>
    mul(integer(scale), pow(family.sine(angle), integer(p)), pow(family.cosine(angle), integer(q)));
  if (n === -1 && m > 1)
    return rewriting(problem, 'int.identity', mul(sign, add(term(1, m - 2, n), term(-1, m - 2, 1))));
  if (m === -1 && n > 1)
    return rewriting(problem, 'int.identity', sub(term(1, m, n - 2), mul(sign, term(1, 1, n - 2))));
  const formula = (): [Expr, Expr, Expr] => {
    if (m > 1) return [term(-1, m - 1, n + 1), term(m - 1, m - 2, n + 2), mul(sign, integer(n + 1))];
    if (n > 1) return [term(1, m + 1, n - 1), mul(sign, term(n - 1, m + 2, n - 2)), integer(m + 1)];
    if (n < -1) return [term(-1, m + 1, n + 1), term(m + n + 2, m, n + 2), integer(n + 1)];
    return [term(1, m + 1, n + 1), mul(sign, term(m + n + 2, m + 2, n)), integer(m + 1)];
  };
  const [boundary, remaining, divisor] = formula();
  const [done, integrand] = [div(boundary, mul(divisor, slope)), div(remaining, divisor)];
  return byRule(problem, 'int.reduction', () => leaving(problem, done, integrand), { done, integrand });
}

/** Products of sines and cosines become sums of single ones. Other factors go along. */
export function productToSum(problem: Problem, family: Family): Expr | undefined {
  const { f, x, context } = problem;
  const names = namesOf(family).slice(0, 2);
  const isWave = (e: Expr) => isCallOf(baseOf(e), names) && (asSmallInteger(exponentOf(e)) ?? 0) > 0;
  const [waves, rest] = partitionFactors(f, isWave);
  if (waves.kind === 'call' || callsIn(rest, x, namesOf(family)).length > 0) return undefined;
  return rewriting(problem, 'int.product-to-sum', distribute(rest, fourierSum(waves, context, [family])));
}
