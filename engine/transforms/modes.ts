/**
 * A signal as a sum of modes, c*x^p*exp(r*x)*cos(b*x)*rest or the same with a sine. Every transform has a rule
 * for each of these factors, so only `rest` is ever looked up in a table.
 */

import { expand, polynomialCoefficients } from '../algebra/index.ts';
import { simplest } from '../algebra/simplify/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  type Context,
  children,
  dependsOn,
  type Expr,
  ExprMap,
  HALF,
  I,
  integer,
  isCall,
  isReal,
  isZero,
  looksNegative,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  type Power,
  pow,
  type SymbolExpr,
  sub,
  sum,
  termsOf,
  truth,
  ZERO,
} from '../expr/index.ts';
import { assuming, cos, exp, gt, list, log, sin } from '../functions/index.ts';
import { nchoosek } from '../functions/special/index.ts';
import { range } from '../number/lists.ts';
import { asMonomial, checkTermCount } from './shapes.ts';

export interface Mode {
  readonly coefficient: Expr;
  readonly power: Expr;
  readonly rate: Expr;
  /** Zero for a mode that does not oscillate, which counts as a cosine. */
  readonly frequency: Expr;
  readonly isSine: boolean;
  readonly rest: Expr;
}

const UNIT: Mode = { coefficient: ONE, power: ZERO, rate: ZERO, frequency: ZERO, isSine: false, rest: ONE };

/** Powers of x that are not whole are split off as if x were positive. */
export function modesOf(e: Expr, x: SymbolExpr, context: Context): Mode[] {
  const multiply = (left: Mode[], right: Mode[]) => {
    context.budget.tick(10 * left.length * right.length);
    return merged(
      left.flatMap((a) => right.flatMap((b) => modeProduct(a, b))),
      context,
    );
  };
  const visit = (node: Expr): Mode[] => {
    if (!dependsOn(node, x)) return isZero(node) ? [] : [{ ...UNIT, coefficient: node }];
    if (node.kind === 'sum') return merged(node.terms.flatMap(visit), context);
    if (node.kind === 'product') return children(node).map(visit).reduce(multiply);
    const monomial = node.kind === 'call' ? undefined : asMonomial(node, x, context);
    if (monomial) return [{ ...UNIT, coefficient: monomial.scale, power: monomial.power }];
    const count = node.kind === 'power' ? (asSmallInteger(node.exponent) ?? 0) : 0;
    if (count < 2) return elementaryModes(node, x, context) ?? [{ ...UNIT, rest: node }];
    checkTermCount(count);
    const base = visit(baseOf(node));
    return range(count - 1).reduce((modes) => multiply(modes, base), base);
  };
  return visit(e);
}

function elementaryModes(e: Expr, x: SymbolExpr, context: Context): Mode[] | undefined {
  if (e.kind === 'power') return powerModes(e, x, context);
  if (e.kind !== 'call' || e.fn.isAbstract || e.args.length !== 1) return undefined;
  const line = asLinear(e.args[0], x);
  if (!line) return isCall(e, 'exp') ? mixedExponential(e.args[0], x, context) : undefined;
  const { slope, intercept } = line;
  const growth = (sign: Expr, scale: Expr): Mode => ({
    ...UNIT,
    coefficient: mul(scale, exp(mul(sign, intercept))),
    rate: expand(mul(sign, slope), context),
  });
  const waves = (even: Expr, odd: Expr) =>
    merged([...wave(UNIT, even, slope, false), ...wave(UNIT, odd, slope, true)], context);
  if (isCall(e, 'exp')) return [growth(ONE, ONE)];
  if (e.fn.name === 'cosh') return [growth(ONE, HALF), growth(MINUS_ONE, HALF)];
  if (e.fn.name === 'sinh') return [growth(ONE, HALF), growth(MINUS_ONE, neg(HALF))];
  if (e.fn.name === 'cos') return waves(cos(intercept), neg(sin(intercept)));
  return e.fn.name === 'sin' ? waves(sin(intercept), cos(intercept)) : undefined;
}

function powerModes({ base, exponent }: Power, x: SymbolExpr, context: Context): Mode[] | undefined {
  if (isCall(base, 'exp') && isReal(base.args[0], assuming(context.assumptions, gt(x, ZERO))))
    return modesOf(exp(mul(base.args[0], exponent)), x, context);
  const line = dependsOn(base, x) ? undefined : asLinear(exponent, x);
  return (
    line && [
      { ...UNIT, coefficient: pow(base, line.intercept), rate: expand(mul(line.slope, log(base)), context) },
    ]
  );
}

/** Takes the linear terms out of an exponent that has others, unless it is a quadratic. */
function mixedExponential(u: Expr, x: SymbolExpr, context: Context): Mode[] | undefined {
  if (polynomialCoefficients(u, x, context)) return undefined;
  const terms = termsOf(expand(u, context, { shallow: true }));
  const linear = sum(terms.filter((term) => asLinear(term, x)));
  const line = asLinear(linear, x);
  return (
    line && [
      { ...UNIT, coefficient: exp(line.intercept), rate: line.slope, rest: exp(sub(sum(terms), linear)) },
    ]
  );
}

function wave(mode: Mode, scale: Expr, frequency: Expr, isSine: boolean): Mode[] {
  if (isSine && isZero(frequency)) return [];
  const flips = looksNegative(frequency);
  const coefficient = mul(mode.coefficient, scale, flips && isSine ? MINUS_ONE : ONE);
  return [{ ...mode, coefficient, frequency: flips ? neg(frequency) : frequency, isSine }];
}

function modeProduct(a: Mode, b: Mode): Mode[] {
  const both: Mode = {
    ...(isZero(a.frequency) ? b : a),
    coefficient: mul(a.coefficient, b.coefficient),
    power: add(a.power, b.power),
    rate: add(a.rate, b.rate),
    rest: mul(a.rest, b.rest),
  };
  if (isZero(a.frequency) || isZero(b.frequency)) return [both];
  const isSine = a.isSine !== b.isSine;
  return [
    ...wave(both, a.isSine && b.isSine ? neg(HALF) : HALF, add(a.frequency, b.frequency), isSine),
    ...wave(both, b.isSine && !a.isSine ? neg(HALF) : HALF, sub(a.frequency, b.frequency), isSine),
  ];
}

function merged(modes: readonly Mode[], context: Context): Mode[] {
  if (modes.length < 2) return modes.filter((mode) => !isZero(mode.coefficient));
  const like = new ExprMap<Mode>();
  for (const mode of modes) {
    const key = list(mode.power, mode.rate, mode.frequency, truth(mode.isSine), mode.rest);
    const twin = like.get(key);
    const total = twin && add(twin.coefficient, mode.coefficient);
    like.set(key, total ? { ...mode, coefficient: simplest(total, expand(total, context)) } : mode);
  }
  return [...like].map(([, mode]) => mode).filter((mode) => !isZero(mode.coefficient));
}

/** The mode with its wave written as two complex exponentials. */
export function withoutWave(mode: Mode): Mode[] {
  if (isZero(mode.frequency)) return [mode];
  return [I, neg(I)].map((unit) => ({
    ...mode,
    coefficient: mul(mode.coefficient, HALF, mode.isSine ? neg(unit) : ONE),
    rate: add(mode.rate, mul(unit, mode.frequency)),
    frequency: ZERO,
    isSine: false,
  }));
}

/** The parts of (a + b*j)^n that are even and odd in j, the latter without its j, where j^2 is `unit`. */
export function binomialParts(a: Expr, b: Expr, n: number, unit: Expr = MINUS_ONE): [Expr, Expr] {
  checkTermCount(n);
  const terms = range(n + 1).map((k) =>
    mul(
      nchoosek(integer(n), integer(k)),
      pow(a, integer(n - k)),
      pow(b, integer(k)),
      pow(unit, integer(k >> 1)),
    ),
  );
  return [sum(terms.filter((_, k) => k % 2 === 0)), sum(terms.filter((_, k) => k % 2 === 1))];
}
