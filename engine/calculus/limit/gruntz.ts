/**
 * Limits as x rises to infinity, by Gruntz's algorithm (On Computing Limits in a Symbolic Manipulation
 * System, ETH Zürich, 1996). Find the subexpressions that vary most rapidly, let w be one of them that falls
 * to 0, expand in powers of w with everything slower as coefficients, and go on with the first coefficient.
 * Expanding in the fastest quantity first is what keeps cancellation from hiding the answer.
 *
 * The expression must be tame: see `tame.ts`. Where x itself is among the fastest, w is 1/x and the
 * coefficients are functions of log(x), which then takes the name x.
 */

import { normal, primeFactorList } from '../../algebra/index.ts';
import { agreeNumerically, signOfConstant } from '../../evaluate/index.ts';
import {
  add,
  boundsOf,
  type Context,
  call,
  children,
  contains,
  dependsOn,
  distinct,
  div,
  type Expr,
  equal,
  Flag,
  I,
  integer,
  isCall,
  isConstant,
  isOne,
  isPositive,
  isReal,
  isWholeNumber,
  isZero,
  memoized,
  mul,
  neg,
  ONE,
  PI,
  product,
  type SymbolExpr,
  signOf,
  some,
  splitTerms,
  substitute,
  sum,
  ZERO,
} from '../../expr/index.ts';
import { forgetting, log } from '../../functions/index.ts';
import { decidedSign, knownSign, tidy, Undecided, vanishes } from '../series/constants.ts';
import { expandInScale } from '../series/expand.ts';
import { compareExponents } from '../series/exponent.ts';
import { piecewiseRule } from '../series/piecewise.ts';
import {
  monomial,
  NoSeries,
  type Scale,
  type Series,
  Shortfall,
  splitAtConstant,
  withTrueLead,
  ZERO_SERIES,
} from '../series/series.ts';

/** The first term of an expression's asymptotic expansion. */
interface Dominant {
  /** 1 if the expression grows without bound, -1 if it tends to 0, and 0 if it tends to `constant`. */
  readonly trend: -1 | 0 | 1;
  /** The factor in front of a positive function of x. It is 0 only for an expression that is. */
  readonly constant: Expr;
}

/** What can be asked about tame expressions in one variable. The answers are remembered. */
export interface Asymptotics {
  readonly x: SymbolExpr;
  readonly context: Context;
  dominant(e: Expr): Dominant;
  /** The limit if it is finite, and otherwise undefined. It may need fewer terms than `dominant`. */
  finiteLimit(e: Expr): Expr | undefined;
  /** The sign in which a real expression ends up. */
  sign(e: Expr): -1 | 0 | 1;
  /** Whether it ends up real. */
  isReal(e: Expr): boolean;
  /** log(e), with positive factors and exponentials taken apart. */
  logarithmOf(e: Expr): Expr;
  /** Throws unless e, once it is divided by its first term, stays clear of zero. */
  requireSteady(e: Expr): void;
}

const TERM_COUNTS = [2, 4, 8, 16, 32, 64];

/** `wavering` tells the constants that stand for bounded functions of x, whose sign may keep changing. */
export function asymptotics(x: SymbolExpr, wavering: (e: Expr) => boolean, context: Context): Asymptotics {
  const dominant: (e: Expr) => Dominant = memoized<Dominant>((e) => {
    if (!dependsOn(e, x))
      return vanishes(e, context) ? { trend: -1, constant: ZERO } : { trend: 0, constant: e };
    return inSeries(e, (series, scale) => {
      const [lead] = withTrueLead(series, scale).terms;
      if (!lead) return { trend: -1, constant: ZERO };
      const inner = dominant(lead.coefficient);
      const side = compareExponents(lead.exponent, 0, context);
      return side === 0 ? inner : { trend: side < 0 ? 1 : -1, constant: inner.constant };
    });
  });
  const limits: (e: Expr) => { value: Expr | undefined } = memoized((e) => ({
    value: dependsOn(e, x)
      ? inSeries(e, (series, scale) => {
          const parts = splitAtConstant(series, scale);
          return parts && limits(parts.constant).value;
        })
      : e,
  }));
  const self: Asymptotics = {
    x,
    context,
    dominant,
    finiteLimit: (e) => limits(e).value,
    sign: (e) => signOf(e, context.assumptions) ?? decidedSign(steady(dominant(e).constant), context),
    isReal: memoized((e) => endsUpReal(e, self)),
    logarithmOf: memoized((e) => expandedLogarithm(e, self)),
    requireSteady: (e) => void steady(dominant(e).constant),
  };
  const fastest = fastestParts(self);

  function steady(constant: Expr): Expr {
    if (wavering(constant) && !isClearOfZero(constant, context)) throw new Undecided(constant);
    return constant;
  }

  function inSeries<Result>(e: Expr, read: (series: Series, scale: Scale) => Result): Result {
    const base = scaleFor(fastest(e), self);
    for (const mostTerms of TERM_COUNTS) {
      const scale = { ...base, mostTerms };
      try {
        return read(expandInScale(e, scale), scale);
      } catch (error) {
        if (!(error instanceof Shortfall)) throw error;
        if (mostTerms === 4 && isHiddenZero(e, x, context)) return read(ZERO_SERIES, scale);
      }
    }
    throw new NoSeries('too many terms cancel');
  }

  return self;
}

function isClearOfZero(e: Expr, context: Context): boolean {
  const bounds = boundsOf(e, context.assumptions);
  if (bounds) return bounds.low > 0 || bounds.high < 0;
  return e.kind === 'product' && e.factors.every((factor) => isClearOfZero(factor, context) || factor === I);
}

/**
 * A series whose terms all cancel may belong to an identity, such as sin(1/x)^2 + cos(1/x)^2 - 1. The test is
 * made where x is moderate, since there nothing that is merely small can pass for zero.
 */
function isHiddenZero(e: Expr, x: SymbolExpr, context: Context): boolean {
  if (isZero(normal(e, context))) return true;
  if (some(e, (node) => node.kind === 'call' && piecewiseRule(node.fn.name) !== undefined)) return false;
  const anywhere = { ...context, assumptions: forgetting(context.assumptions, [x]) };
  const agreesFrom = (start: number) =>
    agreeNumerically(substitute(e, x, add(x, integer(start))), ZERO, anywhere, { domain: 'positive' }) ===
    'agree';
  return (
    context.budget.attempt({ fraction: 0.2, work: 200_000 }, () => agreesFrom(2) && agreesFrom(30)) === true
  );
}

/** x, and the exponentials with unbounded arguments, that vary most rapidly in an expression. */
function fastestParts(known: Asymptotics): (e: Expr) => readonly Expr[] {
  const { x } = known;
  const logarithm = (e: Expr) => (isCall(e, 'exp') ? e.args[0] : log(x));
  const faster = (a: readonly Expr[], b: readonly Expr[]) => {
    if (a.length === 0 || b.length === 0) return a.length ? a : b;
    const isShared = a.some((part) => b.some((other) => equal(part, other)));
    const trend = isShared ? 0 : known.dominant(div(logarithm(a[0]), logarithm(b[0]))).trend;
    return trend === 0 ? distinct([...a, ...b]) : trend > 0 ? a : b;
  };
  return memoized<readonly Expr[]>((e, recurse) => {
    known.context.budget.tick();
    if (!dependsOn(e, x)) return [];
    if (e.kind === 'symbol') return [x];
    const inner = children(e).map(recurse).reduce(faster);
    if (!isCall(e, 'exp') || known.finiteLimit(e.args[0])) return inner;
    known.requireSteady(e.args[0]);
    return faster([e], inner);
  });
}

function scaleFor(fastest: readonly Expr[], known: Asymptotics): Scale {
  const { x, context } = known;
  const isPlain = fastest.some((part) => part.kind === 'symbol');
  const [simplest] = fastest.toSorted((a, b) => a.size - b.size);
  const argument = !isPlain && isCall(simplest, 'exp') ? splitTerms(simplest.args[0], x).dependent : x;
  const logarithm = known.sign(argument) > 0 ? neg(argument) : argument;
  return {
    context,
    logarithm,
    mostTerms: Infinity,
    width: Infinity,
    isCoefficient: (e) => (isPlain ? !dependsOn(e, x) : !fastest.some((part) => contains(e, part))),
    seriesOf: () => monomial(ONE, -1),
    growth(coefficient) {
      const ratio = dependsOn(coefficient, x) ? known.finiteLimit(div(coefficient, logarithm)) : ZERO;
      if (!ratio) throw new NoSeries('an exponential outgrows its scale');
      return tidy(ratio, context);
    },
    vanishes: (coefficient) => isZero(known.dominant(coefficient).constant),
    direction: (coefficient) => known.dominant(coefficient).constant,
    isReal: known.isReal,
    logarithmOf: known.logarithmOf,
  };
}

function endsUpReal(e: Expr, known: Asymptotics): boolean {
  if (isReal(e, known.context.assumptions)) return true;
  if (!dependsOn(e, known.x)) return isConstant(e) && signOfConstant(e, known.context) !== undefined;
  if (!children(e).every(known.isReal)) return false;
  if (e.kind === 'power') return isWholeNumber(e.exponent) || endsUpPositive(e.base, known);
  if (e.kind !== 'call') return true;
  if (isCall(e, 'log')) return endsUpPositive(e.args[0], known);
  if (e.fn.commutesWithConjugation || ['#tail', 'atan', 'asinh', 'wrightOmega'].includes(e.fn.name))
    return true;
  const { trend, constant } = known.dominant(e);
  return trend <= 0 && !(constant.flags & Flag.imaginary) && isReal(constant, known.context.assumptions);
}

function endsUpPositive(e: Expr, known: Asymptotics): boolean {
  if (isPositive(e, known.context.assumptions)) return true;
  return known.isReal(e) && knownSign(known.dominant(e).constant, known.context) === 1;
}

function expandedLogarithm(e: Expr, known: Asymptotics): Expr {
  const { x, context } = known;
  if (isCall(e, 'exp') && known.isReal(e.args[0])) return e.args[0];
  if (e.kind === 'rational' && e.num > 0n && e.num * e.den < 2n ** 40n && !isOne(e))
    return sum(primeFactorList(e, context).factors.map((p) => mul(integer(p.multiplicity), log(p.factor))));
  if (e.kind === 'power' && known.isReal(e.exponent) && endsUpPositive(e.base, known))
    return mul(e.exponent, known.logarithmOf(e.base));
  if (e.kind === 'product') {
    const positive = children(e).filter((factor) => endsUpPositive(factor, known));
    const rest = product(children(e).filter((factor) => !positive.includes(factor)));
    if (positive.length > 0) return sum([...positive, rest].map(known.logarithmOf));
  }
  const isNegative = known.isReal(e) && knownSign(known.dominant(e).constant, context) === -1;
  if (isNegative) return add(known.logarithmOf(neg(e)), mul(I, PI));
  return dependsOn(e, x) ? log(e) : call(log.fn, [e], context.assumptions);
}
