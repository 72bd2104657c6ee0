/**
 * The signs that a real expression can take, where interval arithmetic alone cannot tell: by factoring, by
 * Sturm's theorem in one variable, by the discriminant of a quadratic, and by cases on an absolute value.
 */
import { signOfConstant } from '../../evaluate/index.ts';
import {
  boundsOf,
  type Context,
  type Expr,
  Flag,
  findAll,
  freeSymbols,
  type Interval,
  integer,
  isCall,
  isNonnegative,
  isNonpositive,
  isReal,
  mul,
  neg,
  type SymbolExpr,
  signOf,
  square,
  sub,
  substitute,
  ZERO,
} from '../../expr/index.ts';
import { assuming, le } from '../../functions/index.ts';
import { absolute, signOfInteger } from '../../number/integer.ts';
import * as Q from '../../number/rational.ts';
import { pseudoDivide } from '../../poly/divide.ts';
import * as P from '../../poly/polynomial.ts';
import { polynomialCoefficients } from '../coefficients.ts';
import { factorList } from '../factor.ts';
import { kernelRing } from '../ring/ring.ts';

/** The expression never has the opposite sign; if `strict`, it is never zero either. */
export interface Sign {
  readonly sign: number;
  readonly strict: boolean;
}

const LARGEST_EXAMINED = 120;
const DEEPEST = 4;

export function provenSign(e: Expr, context: Context, depth = DEEPEST): Sign | undefined {
  const { assumptions } = context;
  const known =
    signOf(e, assumptions) ?? (e.flags & Flag.symbol ? undefined : signOfConstant(e, context) || undefined);
  if (known !== undefined) return { sign: known, strict: known !== 0 };
  const isExamined =
    depth > 0 && e.flags & Flag.symbol && e.size < LARGEST_EXAMINED && !(e.flags & Flag.float);
  const found =
    isExamined && isReal(e, assumptions)
      ? (byCases(e, context, depth) ?? byFactors(e, context, depth))
      : undefined;
  if (found) return found;
  if (isNonnegative(e, assumptions)) return { sign: 1, strict: false };
  return isNonpositive(e, assumptions) ? { sign: -1, strict: false } : undefined;
}

function byCases(e: Expr, context: Context, depth: number): Sign | undefined {
  const [modulus] = findAll(e, (node) => isCall(node, 'abs') && isReal(node.args[0], context.assumptions));
  if (modulus?.kind !== 'call') return undefined;
  const [a, b] = [modulus.args[0], neg(modulus.args[0])].map((value) => {
    const assumptions = assuming(context.assumptions, le(ZERO, value));
    return provenSign(substitute(e, modulus, value), { ...context, assumptions }, depth - 1);
  });
  return a && b && a.sign * b.sign >= 0
    ? { sign: a.sign || b.sign, strict: a.strict && b.strict }
    : undefined;
}

function byFactors(e: Expr, context: Context, depth: number): Sign | undefined {
  const { coefficient, factors } = factorList(e, context);
  let [sign, strict] = [signOf(coefficient, context.assumptions) ?? 0, true];
  for (const { factor, multiplicity } of factors) {
    if (!isReal(factor, context.assumptions)) return undefined;
    const found = provenSign(factor, context, 0) ?? ofIrreducible(factor, context, depth);
    if (!found && multiplicity % 2 !== 0) return undefined;
    if (multiplicity % 2 !== 0) sign *= found?.sign ?? 1;
    strict &&= found?.strict === true;
  }
  return { sign, strict: strict && sign !== 0 };
}

function ofIrreducible(e: Expr, context: Context, depth: number): Sign | undefined {
  const ring = kernelRing([e], context);
  const bounds = ring.kernels.length === 1 ? boundsOf(ring.kernels[0], context.assumptions) : undefined;
  if (bounds) return bySturm(ring.toFraction(e).num, bounds, context);
  for (const x of freeSymbols(e)) {
    const found = byDiscriminant(e, x, context, depth);
    if (found) return found;
  }
  return undefined;
}

function byDiscriminant(e: Expr, x: SymbolExpr, context: Context, depth: number): Sign | undefined {
  const coefficients = isReal(x, context.assumptions) ? polynomialCoefficients(e, x, context) : undefined;
  if (coefficients?.length !== 3) return undefined;
  const [c, b, a] = coefficients;
  const leading = provenSign(a, context, depth - 1);
  const gap = leading?.strict
    ? provenSign(sub(mul(integer(4), a, c), square(b)), context, depth - 1)
    : undefined;
  return leading && gap && gap.sign >= 0 ? { sign: leading.sign, strict: gap.strict } : undefined;
}

/** The sign of a square-free polynomial in variable 0 that has no root in the closed interval. */
function bySturm(f: P.Poly, { low, high }: Interval, { budget }: Context): Sign | undefined {
  const chain = [f, P.derivative(f, 0)];
  while (P.degree(chain[chain.length - 1], 0) > 0) {
    const { remainder, multiplier } = pseudoDivide(
      chain[chain.length - 2],
      chain[chain.length - 1],
      0,
      budget,
    );
    if (P.isZero(remainder)) return undefined;
    const content = absolute(P.integerContent(remainder));
    chain.push(P.divideByInteger(remainder, P.leadingInteger(multiplier) > 0n ? -content : content));
  }
  const [left, right] = [low, high].map((end) => chain.map((member) => signAt(member, end)));
  const changes = (signs: readonly number[]) =>
    signs.filter(Boolean).filter((s, k, all) => k > 0 && s !== all[k - 1]).length;
  return left[0] !== 0 && changes(left) === changes(right) ? { sign: left[0], strict: true } : undefined;
}

function signAt(f: P.Poly, x: number): number {
  if (!Number.isFinite(x)) return signOfInteger(P.leadingInteger(f)) * Math.sign(x) ** P.degree(f, 0);
  const point = Q.fromNumber(x);
  return Q.sign(
    P.toIntegers(f, 0).reduceRight((value, n) => Q.add(Q.multiply(value, point), Q.of(n)), Q.ZERO),
  );
}
