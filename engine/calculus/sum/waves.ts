/** Sums with sines and cosines of linear functions of k. */

import { expand, normal, polynomialCoefficients } from '../../algebra/index.ts';
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  type Call,
  type Context,
  call,
  dependsOn,
  div,
  type Expr,
  equal,
  exponentOf,
  Flag,
  factorsOf,
  findAll,
  freeSymbols,
  HALF,
  I,
  integer,
  isCall,
  isConstant,
  isNumber,
  isOne,
  isWholeNumber,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  PI,
  pow,
  type SymbolExpr,
  some,
  square,
  sub,
  substitute,
  substituteAll,
  sum,
  symbol,
  TWO,
  termsOf,
  transform,
} from '../../expr/index.ts';
import { abs, angle, assuming, complexParts, cos, domain, exp, member, sin } from '../../functions/index.ts';
import { piecewiseRule } from '../series/piecewise.ts';
import { asHypergeometric, shifted, summandsOf, wholePower } from './term.ts';

/** size*cos(angle) or size*sin(angle), where the angle is step*k + phase. */
export interface Wave {
  readonly size: Expr;
  readonly wave: Call;
  readonly step: Expr;
  readonly phase: Expr;
}

function isWave(e: Expr, k: SymbolExpr): e is Call {
  return (isCall(e, 'sin') || isCall(e, 'cos')) && dependsOn(e, k) && asLinear(e.args[0], k) !== undefined;
}

/** Products and powers of waves as sums of waves, and hyperbolic functions as exponentials. */
export function linearized(e: Expr, k: SymbolExpr, context: Context): Expr {
  const opened = transform(e, (node) => {
    if (node.kind !== 'call' || !dependsOn(node, k)) return undefined;
    const [u] = node.args;
    if (isCall(node, 'sinh') || isCall(node, 'cosh'))
      return mul(HALF, add(exp(u), mul(node.fn.name === 'sinh' ? MINUS_ONE : ONE, exp(neg(u)))));
    // For whole k, cos(pi*k) is (-1)^k.
    const line = isWave(node, k) ? asLinear(u, k) : undefined;
    const turns = line && div(line.slope, PI);
    return line && turns && isWholeNumber(turns)
      ? mul(pow(pow(MINUS_ONE, turns), k), call(node.fn, [line.intercept]))
      : undefined;
  });
  if (!some(opened, (node) => isWave(node, k))) return opened;
  for (let terms = summandsOf(opened, k, context); ; ) {
    const lowered = terms.map((term) => withOneWaveLess(term, k, context));
    if (lowered.every((term, j) => term === terms[j])) return sum(terms);
    terms = [...termsOf(sum(lowered.flatMap((term) => summandsOf(term, k, context))))];
  }
}

function withOneWaveLess(term: Expr, k: SymbolExpr, context: Context): Expr {
  const [a, b] = factorsOf(term).flatMap((part) => {
    const [base, power] = [baseOf(part), asSmallInteger(exponentOf(part)) ?? 0];
    return isWave(base, k) && power > 0 ? (power > 1 ? [base, base] : [base]) : [];
  });
  return b ? mul(div(term, mul(a, b)), productToSum(a, b, context)) : term;
}

function productToSum(a: Call, b: Call, context: Context): Expr {
  const [total, gap] = [add(a.args[0], b.args[0]), sub(a.args[0], b.args[0])].map((u) => expand(u, context));
  const [isFirstSine, isSecondSine] = [a, b].map(({ fn }) => fn.name === 'sin');
  if (isFirstSine === isSecondSine)
    return mul(HALF, add(cos(gap), isFirstSine ? neg(cos(total)) : cos(total)));
  return mul(HALF, add(sin(total), isFirstSine ? sin(gap) : neg(sin(gap))));
}

export function asWave(term: Expr, k: SymbolExpr): Wave | undefined {
  const wave = factorsOf(term).find((part) => isWave(part, k));
  const line = wave && asLinear(wave.args[0], k);
  return wave && line && { size: div(term, wave), wave, step: line.slope, phase: line.intercept };
}

/**
 * The antidifference of polynomial * base^k * wave, by parts. For a wave g alone, base^k*g(k) is the
 * difference of base^k*(base*g(k - 1) - g(k))/(base^2 - 2*base*cos(step) + 1).
 */
export function waveAntidifference(
  { size, wave, step }: Wave,
  k: SymbolExpr,
  context: Context,
): Expr | undefined {
  const term = asHypergeometric(size, k);
  if (!term || term.risings.length > 0 || !polynomialCoefficients(term.rational, k, context))
    return undefined;
  const { base } = term;
  const overWaves = (g: Expr, change: (part: Call) => Expr) =>
    mapWaves(g, k, (part) =>
      mapWaves(change(part), k, (moved) => call(moved.fn, [expand(moved.args[0], context)])),
    );
  const summedOnce = (g: Call) => {
    const middle = sub(g.args[0], mul(HALF, step));
    const isSine = g.fn.name === 'sin';
    if (isOne(base)) return div(isSine ? neg(cos(middle)) : sin(middle), mul(TWO, sin(mul(HALF, step))));
    if (equal(base, MINUS_ONE)) return div(call(g.fn, [middle]), mul(integer(-2), cos(mul(HALF, step))));
    return div(
      sub(mul(base, shifted(g, k, -1)), g),
      add(square(base), mul(integer(-2), base, cos(step)), ONE),
    );
  };
  const pieces: Expr[] = [];
  for (let [p, g]: Expr[] = [term.rational, wave]; !isZero(p); ) {
    const summed = overWaves(g, summedOnce);
    pieces.push(mul(p, summed));
    p = normal(sub(shifted(p, k, 1), p), context);
    g = mul(
      neg(base),
      overWaves(summed, (part) => shifted(part, k, 1)),
    );
  }
  return mul(term.constant, wholePower(base, k), sum(pieces));
}

function mapWaves(e: Expr, k: SymbolExpr, change: (wave: Call) => Expr): Expr {
  const waves = findAll(e, (node) => isWave(node, k));
  return substituteAll(
    e,
    waves.map((wave) => [wave, change(wave)]),
  );
}

/** The real part, as if every symbol were real, if that is an analytic formula. */
export function formalRealPart(e: Expr, context: Context): Expr | undefined {
  if (!(e.flags & Flag.imaginary)) return e;
  const assumptions = assuming(context.assumptions, ...freeSymbols(e).map((s) => member(s, domain('real'))));
  const polar = transform(e, (node) => {
    if (
      node.kind !== 'power' ||
      isNumber(node.exponent) ||
      !isConstant(node.base) ||
      !(node.base.flags & Flag.imaginary)
    )
      return undefined;
    return mul(pow(abs(node.base), node.exponent), exp(mul(I, angle(node.base), node.exponent)));
  });
  const isRough = (node: Expr) =>
    node.kind === 'call' && !isConstant(node) && piecewiseRule(node.fn.name) !== undefined;
  const part = complexParts(polar, assumptions)?.re;
  return part && !some(part, isRough) ? part : undefined;
}

/** A sum with a wave, from the sum with y^k in its place: it is the mean of those at y = exp(±i*step). */
export function waveByPowers(
  { size, wave, step, phase }: Wave,
  k: SymbolExpr,
  sumOf: (term: Expr) => Expr | undefined,
  context: Context,
): Expr | undefined {
  const y = symbol('#turn');
  const series = sumOf(mul(size, pow(y, k)));
  if (!series) return undefined;
  const start = wave.fn.name === 'sin' ? sub(phase, mul(HALF, PI)) : phase;
  const [forward, backward] = [I, neg(I)].map((unit) => {
    const turned = (angle: Expr) => add(cos(angle), mul(unit, sin(angle)));
    return mul(turned(start), substitute(series, y, turned(step)));
  });
  const part = (size.flags | wave.flags) & Flag.imaginary ? undefined : formalRealPart(forward, context);
  return part ?? mul(HALF, add(forward, backward));
}
