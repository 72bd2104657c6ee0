/** The general method: a limit from one side, as a limit at infinity of a tame expression. */

import { agreeNumerically, orUndefined } from '../../evaluate/index.ts';
import {
  add,
  asLinear,
  type Context,
  call,
  div,
  type Expr,
  equal,
  Flag,
  HALF,
  INFINITY,
  infinitySign,
  integer,
  isCall,
  isConstant,
  MINUS_ONE,
  mul,
  NAN,
  ONE,
  quietly,
  rational,
  type SymbolExpr,
  some,
  sub,
  substitute,
  substituteAll,
  ZERO,
} from '../../expr/index.ts';
import { assuming, forgetting, lt, refine, sign } from '../../functions/index.ts';
import { decidedSign, isFiniteValue, Undecided, vanishes } from '../series/constants.ts';
import type { Side } from '../series/index.ts';
import { piecewiseRule } from '../series/piecewise.ts';
import { NoSeries } from '../series/series.ts';
import { combineGammas } from './gammas.ts';
import { asymptotics } from './gruntz.ts';
import { tamed } from './tame.ts';
import { isWavering, mayWaver, type Wave, type Waves, waveConditions } from './waves.ts';

/** Shares of a period at which an oscillating expression is followed, to show that it has no limit. */
const SHARES = [ZERO, rational(1, 4), rational(3, 4), HALF, rational(1, 8), rational(1, 12)];

/** x in terms of a variable of the same name that rises to infinity. */
export function approach(x: SymbolExpr, point: Expr, side: Side): Expr {
  const direction = infinitySign(point);
  return direction ? mul(integer(direction), x) : add(point, div(side === 'left' ? MINUS_ONE : ONE, x));
}

/** NaN if there is no limit. Throws `Undecided` or `NoSeries` if it is not found. */
export function oneSidedLimit(e: Expr, x: SymbolExpr, point: Expr, side: Side, given: Context): Expr {
  const moved = combineGammas(substitute(e, x, approach(x, point, side)), given, x);
  const context = farOut(moved, x, given);
  const waves: Waves = { found: [] };
  let value: Expr;
  try {
    value = limitWithWaves(moved, x, waves, context);
  } catch (error) {
    const isFromWave = error instanceof Undecided && isWavering(error.quantity);
    if (!isFromWave) throw error;
    value = waves.found[0].symbol;
  }
  if (!isWavering(value)) return value;
  if (keepsMoving(value, waves.found, context) || differsAlongSequences(moved, x, context)) return NAN;
  throw new NoSeries('it oscillates');
}

function farOut(e: Expr, x: SymbolExpr, context: Context): Context {
  const conditions = [lt(integer(10n ** 100n), x), ...(mayWaver(e, x) ? waveConditions() : [])];
  return { ...quietly(context), assumptions: assuming(forgetting(context.assumptions, [x]), ...conditions) };
}

/** Waves of these periods are followed exactly along a sequence. */
const PERIOD = 12;

/**
 * The limit along the whole numbers of an expression that has none along the reals. Each residue class is
 * followed by itself, since on it a wave such as (-1)^x or cos(pi*x/3) stands still.
 */
export function sequenceLimit(e: Expr, x: SymbolExpr, point: Expr, given: Context): Expr {
  const context = farOut(e, x, given);
  const values = Array.from({ length: PERIOD }, (_, residue) => {
    const moved = substitute(e, x, add(mul(integer(PERIOD * infinitySign(point)), x), integer(residue)));
    const waves: Waves = { found: [], isWhole: true };
    const value = orUndefined(() => limitWithWaves(combineGammas(moved, context, x), x, waves, context));
    if (value && !isWavering(value)) return value;
    // The multiples of a rational angle come close to every angle.
    const isDense = ({ kind, source }: Wave) =>
      kind === 'phase' && asLinear(source, x)?.slope.kind === 'rational';
    if (value && waves.found.length === 1 && isDense(waves.found[0])) return NAN;
    throw new NoSeries('a sequence may settle');
  });
  return values.every((value) => areSameLimit(value, values[0], context)) ? values[0] : NAN;
}

function limitWithWaves(e: Expr, x: SymbolExpr, waves: Waves, context: Context): Expr {
  const known = asymptotics(x, isWavering, context);
  const hasModulus = some(e, (node) => isCall(node, 'abs'));
  const tame = tamed(hasModulus ? refine(e, context.assumptions) : e, known, waves);
  const finite = known.finiteLimit(tame);
  if (finite) return isWavering(finite) ? steadied(finite, waves.found, context) : finite;
  known.requireSteady(tame);
  const { constant } = known.dominant(tame);
  const isComplex = constant.flags & Flag.imaginary || (isConstant(constant) && !known.isReal(constant));
  if (!isComplex) return mul(integer(decidedSign(constant, context)), INFINITY);
  if (some(constant, (node) => node.kind === 'call' && node.fn.isAbstract === true))
    throw new Undecided(constant);
  return mul(call(sign.fn, [constant], context.assumptions), INFINITY);
}

/** A value such as sin(phase)^2 + cos(phase)^2 only seems to waver. */
function steadied(value: Expr, waves: readonly Wave[], context: Context): Expr {
  const atZero = substituteAll(
    value,
    waves.map((wave) => [wave.symbol, ZERO]),
  );
  const isSmooth = !some(value, (node) => node.kind === 'call' && piecewiseRule(node.fn.name) !== undefined);
  return isSmooth && vanishes(sub(value, atZero), context) ? atZero : value;
}

/** Two unrelated waves come close to every pair of their values, so a value that depends on both has no limit. */
function keepsMoving(value: Expr, waves: readonly Wave[], context: Context): boolean {
  if (value.kind === 'symbol' || waves.length !== 2 || waves.some(({ kind }) => kind !== 'phase'))
    return false;
  const shifted = substituteAll(
    value,
    waves.map(({ symbol: phase }, k) => [phase, add(phase, integer(k + 1))]),
  );
  return agreeNumerically(value, shifted, context) === 'differ';
}

function differsAlongSequences(e: Expr, x: SymbolExpr, context: Context): boolean {
  let first: Expr | undefined;
  for (const fixed of SHARES) {
    const value = orUndefined(() => limitWithWaves(e, x, { found: [], fixed }, context));
    if (!value || isWavering(value) || value === NAN) continue;
    if (first && !areSameLimit(first, value, context)) return true;
    first = value;
  }
  return false;
}

export function areSameLimit(a: Expr, b: Expr, context: Context): boolean {
  return equal(a, b) || (isFiniteValue(a) && isFiniteValue(b) && vanishes(sub(a, b), context));
}
