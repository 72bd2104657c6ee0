/**
 * Makes an expression tame, so that Gruntz's algorithm applies as x rises to infinity: only `exp`, with a
 * real argument, is left with an essential singularity. Functions defined by cases take the case that holds
 * in the end, and special functions of large arguments show their exponential factors.
 * What keeps oscillating is left to `waves.ts`.
 */

import {
  add,
  boundsOf,
  boundVariable,
  type Call,
  call,
  children,
  dependsOn,
  div,
  type Expr,
  equal,
  Flag,
  HALF,
  I,
  integer,
  isCall,
  isConstant,
  isPositive,
  isWholeNumber,
  isZero,
  memoized,
  mul,
  neg,
  ONE,
  pow,
  product,
  rational,
  some,
  splitTerms,
  square,
  sub,
  sum,
  TWO,
} from '../../expr/index.ts';
import { abs, cos, exp, gamma, heaviside, log, sin } from '../../functions/index.ts';
import { isVisiblyComplex, knownSign, Undecided } from '../series/constants.ts';
import { partsOfCoefficient } from '../series/elementary.ts';
import { inBasicTerms } from '../series/equivalents.ts';
import { formAtInfinity } from '../series/infinity.ts';
import { extremeArgument, holdingBranch, inTermsOfFloor, piecewiseRule } from '../series/piecewise.ts';
import { NoSeries } from '../series/series.ts';
import type { Asymptotics } from './gruntz.ts';
import { boundedAngle, isWavering, newWave, tameFloor, type Waves, type Work } from './waves.ts';

/** Functions that are continuous on the whole real line, or bounded, and so keep a wave bounded. */
const HARMLESS = [
  'exp',
  'sin',
  'cos',
  'sinh',
  'cosh',
  'tanh',
  'atan',
  'asinh',
  'erf',
  'erfc',
  'abs',
  'sign',
  'real',
  'imag',
  'conj',
  'heaviside',
  'max',
  'min',
];

export function tamed(e: Expr, known: Asymptotics, waves: Waves): Expr {
  const { x, context } = known;
  const tame: (e: Expr) => Expr = memoized<Expr>((node) => {
    context.budget.tick();
    if (!dependsOn(node, x) && !isWavering(node)) return node;
    if (isCall(node, 'piecewise')) return tame(holdingBranch(node, (gap) => known.sign(tame(gap))));
    if (node.kind === 'call' && node.fn.binds)
      return withSettledArguments(node, node.args.slice(2).map(tame), known);
    const parts = children(node).map(tame);
    if (node.kind === 'power') return tamePower(parts[0], parts[1], work);
    if (node.kind !== 'call')
      return node.kind === 'symbol' ? node : (node.kind === 'sum' ? sum : product)(parts);
    const rebuilt = call(node.fn, parts, context.assumptions);
    if (rebuilt.kind === 'call' && rebuilt.fn === node.fn) return tameCall(rebuilt, work);
    return tame(rebuilt);
  });
  const work: Work = { known, waves, tame };
  return tame(e);
}

/** A function of which little is known may do anything, unless its last arguments tend to finite points. */
function withSettledArguments(e: Call, last: readonly Expr[], known: Asymptotics): Expr {
  const bound = boundVariable(e);
  const isInside = e.fn.binds && dependsOn(e.args[0], known.x) && !(bound && equal(bound, known.x));
  if (isInside || last.some((arg) => isWavering(arg) || !known.finiteLimit(arg)))
    throw new NoSeries(`nothing is known of ${e.fn.name} there`);
  return call(e.fn, [...e.args.slice(0, e.args.length - last.length), ...last]);
}

/** A bound on the size of something that is free of x, if it has one. */
function largestSize(e: Expr, { x, context }: Asymptotics): number | undefined {
  const bounds = dependsOn(e, x) ? undefined : boundsOf(e, context.assumptions);
  const size = bounds && Math.max(-bounds.low, bounds.high);
  return size === Infinity ? undefined : size;
}

function tamePower(base: Expr, exponent: Expr, work: Work): Expr {
  const { known } = work;
  const isFixed =
    !dependsOn(exponent, known.x) && !isWavering(exponent) && !(exponent.flags & Flag.imaginary);
  if (isZero(base)) return pow(base, integer(known.sign(exponent)));
  const size = isWavering(base) && !isFixed ? largestSize(base, known) : undefined;
  if (size && size < 0.999 && known.sign(exponent) > 0 && !isPositive(base, known.context.assumptions)) {
    const bound = tamePower(rational(Math.ceil(1000 * size), 1000), exponent, work);
    return mul(bound, sub(mul(TWO, newWave('remainder', base, work)), ONE));
  }
  const isGentle =
    isFixed &&
    isPositive(exponent, known.context.assumptions) &&
    (isWholeNumber(exponent) || !dependsOn(base, known.x));
  const isTurning = !isFixed && !dependsOn(base, known.x) && !isConstant(base) && !known.isReal(base);
  if (isTurning && knownSign(sub(abs(base), ONE), known.context) === -1 && known.sign(exponent) > 0)
    return mul(exp(mul(exponent, log(abs(base)))), sub(mul(TWO, newWave('remainder', base, work)), ONE));
  if (isWavering(base) && !isGentle) known.requireSteady(base);
  if (!isFixed) return tameExponential(mul(exponent, known.logarithmOf(base)), work);
  if (isWholeNumber(exponent) || !dependsOn(base, known.x)) return pow(base, exponent);
  if (isCall(base, 'exp') && known.isReal(base.args[0])) return exp(mul(base.args[0], exponent));
  return pow(base, exponent);
}

function tameExponential(u: Expr, work: Work): Expr {
  const { known } = work;
  if (!isVisiblyComplex(u) || known.finiteLimit(u)) return exp(u);
  const { re, im } = partsOfCoefficient(u, known);
  const isUnresolved = (node: Expr) =>
    (isCall(node, 'real') || isCall(node, 'imag')) && dependsOn(node, known.x);
  if (some(add(re, im), isUnresolved)) throw new NoSeries('an exponential keeps turning');
  return mul(exp(re), add(work.tame(cos(im)), mul(I, work.tame(sin(im)))));
}

function tameCall(e: Call, work: Work): Expr {
  const { known, tame } = work;
  const { fn, args } = e;
  const u = args[args.length - 1];
  if (fn.name === '#tail') return e;
  if (fn.isAbstract || fn.derivativeOf) return withSettledArguments(e, args, known);
  if (fn.name === 'floor') return tameFloor(e, work);
  const basic = inBasicTerms(e) ?? byCases(e, work);
  if (basic) return equal(basic, e) ? e : tame(basic);
  if (fn.name === 'exp') return tameExponential(u, work);
  if (args.some(isWavering) && !HARMLESS.includes(fn.name) && !largestSize(e, known)) {
    if (fn.name === 'tan' || fn.name === 'cot')
      return tame(pow(div(sin(u), cos(u)), integer(fn.name === 'tan' ? 1 : -1)));
    if (fn.name === 'log' || known.dominant(u).trend !== 0) known.requireSteady(u);
    else throw new Undecided(u);
  }
  if (fn.name === 'log') return known.logarithmOf(u);
  if (args.slice(0, -1).some((arg) => !known.finiteLimit(arg))) return withLargeParameter(e, work);
  if (!dependsOn(u, known.x) || known.finiteLimit(u)) return e;
  return withLargeArgument(e, u, work);
}

/** The functions whose form depends on a sign. Those of a bounded argument can be left to the series. */
function byCases(e: Call, { known }: Work): Expr | undefined {
  const [u] = e.args;
  if (!e.args.some((arg) => dependsOn(arg, known.x))) return undefined;
  switch (e.fn.name) {
    case 'abs':
    case 'sign': {
      if (u.kind === 'product') return product(children(u).map((factor) => call(e.fn, [factor])));
      const side = known.isReal(u) ? knownSign(known.dominant(u).constant, known.context) : undefined;
      if (isWavering(u)) known.requireSteady(u);
      return side === undefined ? e : mul(integer(side), e.fn.name === 'abs' ? u : ONE);
    }
    case 'max':
    case 'min':
      return extremeArgument(e, known.sign);
    case 'heaviside':
      return heaviside(integer(known.sign(u)));
    case 'ceil':
    case 'fix':
    case 'round':
    case 'frac':
    case 'mod':
      return inTermsOfFloor(e, () => known.sign(u));
    default:
      return piecewiseRule(e.fn.name) ? e : undefined;
  }
}

function withLargeArgument(e: Call, u: Expr, work: Work): Expr {
  const { known, tame } = work;
  const { name } = e.fn;
  if (['sin', 'cos', 'tan', 'cot'].includes(name)) {
    if (!isVisiblyComplex(splitTerms(u, known.x).dependent)) return tame(call(e.fn, [boundedAngle(u, work)]));
    const [rising, falling] = [exp(mul(I, u)), exp(mul(neg(I), u))];
    return tame(circularForm(name, div(sub(rising, falling), mul(TWO, I)), mul(HALF, add(rising, falling))));
  }
  if (['sinh', 'cosh', 'tanh', 'coth'].includes(name)) {
    const [rising, falling] = [exp(u), exp(neg(u))];
    return tame(
      circularForm(name.slice(0, -1), mul(HALF, sub(rising, falling)), mul(HALF, add(rising, falling))),
    );
  }
  if (name === 'zeta' && e.args.length === 1 && known.sign(u) > 0) {
    const term = (k: number) => pow(integer(k), neg(u));
    return tame(add(...[1, 2, 3, 4, 5, 6].map(term), mul(TWO, newWave('remainder', u, work), term(7))));
  }
  if (name === 'wrightOmega') return e;
  const form = formAtInfinity(e, known.dominant(u).constant, known.context);
  if (!form) throw new NoSeries(`${name} has no known expansion at infinity`);
  return tame(form);
}

function circularForm(name: string, sine: Expr, cosine: Expr): Expr {
  if (name === 'sin' || name === 'cos') return name === 'sin' ? sine : cosine;
  return name === 'tan' ? div(sine, cosine) : div(cosine, sine);
}

/** gamma(a) - igamma(a, z) is z^a*exp(-z)/a times 1 + z/(a + 1) + z^2/((a + 1)*(a + 2)) + ... (DLMF 8.7.1). */
function withLargeParameter(e: Call, work: Work): Expr {
  const { known, tame } = work;
  const [a, z] = e.args;
  if (!isCall(e, 'igamma') || known.sign(a) < 0 || !known.finiteLimit(z) || !known.isReal(z))
    throw new NoSeries(`${e.fn.name} has no known expansion in its parameter`);
  const ratio = div(z, add(a, ONE));
  const rest = add(ONE, ratio, mul(TWO, newWave('remainder', a, work), square(ratio)));
  return tame(sub(gamma(a), div(mul(pow(z, a), exp(neg(z)), rest), a)));
}
