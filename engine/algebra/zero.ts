/**
 * Whether an expression is zero for all values that the assumptions allow. One sample point refutes most
 * that are not. Exact normal forms prove most that are. What is left counts as zero if it vanishes to high
 * precision at many points, which are spread more widely when a branch cut or a corner may lie between them.
 */
import { agreeNumerically } from '../evaluate/index.ts';
import {
  type Context,
  type Expr,
  Flag,
  isCall,
  isNonzero,
  isNumber,
  isZero,
  quietly,
  released,
  some,
  ZERO,
} from '../expr/index.ts';
import { refine } from '../functions/index.ts';
import * as F from '../poly/fraction.ts';
import * as P from '../poly/polynomial.ts';
import { kernelRing } from './ring/ring.ts';
import { toCommonAngles } from './simplify/angles.ts';
import { alignGammas, toGamma } from './simplify/gamma.ts';
import { normalizeArguments } from './simplify/kernels.ts';
import { expandLogarithms } from './simplify/logarithms.ts';
import { splitPowers } from './simplify/powers.ts';
import { agreeClosely, agreeWidely } from './simplify/probing.ts';
import { reduceWaves, waveRing } from './simplify/pythagoras.ts';
import { mentions, within } from './simplify/rules.ts';

/** `nonzero` means not identically zero: x is nonzero, though it vanishes at one point. */
export type Zeroness = 'zero' | 'nonzero' | 'unknown';

/** Up to this size, reading a rational function is quicker than evaluating it. */
const SMALL = 40;
const WORK_ON_PROOF = 100_000;

export function zeroTest(given: Expr, outer: Context): Zeroness {
  const [e, context] = [released(given), quietly(outer)];
  if (isNumber(e)) return isZero(e) ? 'zero' : 'nonzero';
  if (e.flags & Flag.nonFinite) return 'unknown';
  if (isNonzero(e, context.assumptions)) return 'nonzero';
  const isSmall = e.size < SMALL && !(e.flags & Flag.call);
  const early = isSmall
    ? within(context, WORK_ON_PROOF / 50, () => asRationalFunction(e, context))
    : undefined;
  if (early) return early;
  if (agreeNumerically(e, ZERO, context, { points: 1 }) === 'differ') return 'nonzero';
  const exact = within(
    context,
    WORK_ON_PROOF,
    () => asRationalFunction(e, context) ?? byIdentities(e, context),
  );
  if (exact) return exact;
  const widely = agreeWidely(e, ZERO, context);
  const agreement = widely === 'agree' ? agreeClosely(e, ZERO, context) : widely;
  if (agreement === 'differ') return 'nonzero';
  return agreement === 'agree' && !hasSpikes(e) ? 'zero' : 'unknown';
}

function asRationalFunction(e: Expr, context: Context): Zeroness | undefined {
  const ring = kernelRing([e], context);
  if (F.isZero(ring.toFraction(e))) return 'zero';
  const isFree = !(e.flags & Flag.symbol) || context.assumptions.conditions.length === 0;
  return ring.isFaithful && isFree && ring.digits === 0 ? 'nonzero' : undefined;
}

function byIdentities(e: Expr, context: Context): Zeroness | undefined {
  const split = expandLogarithms(splitPowers(refine(e, context.assumptions), context), context, true);
  const plain = toCommonAngles(normalizeArguments(alignGammas(toGamma(split), context), context), context);
  if (plain.flags & Flag.nonFinite) return undefined;
  const ring = waveRing(plain, context);
  const { num, den } = ring.toFraction(plain);
  return P.isZero(reduceWaves(num, ring)) && !P.isZero(reduceWaves(den, ring)) ? 'zero' : undefined;
}

/** Whether e may be other than zero at isolated points, which no sample would meet. */
function hasSpikes(e: Expr): boolean {
  return (
    mentions(e, 'dirac', 'kroneckerDelta') ||
    some(e, (node) => isCall(node, 'piecewise') && mentions(node, 'eq', 'ne', 'in'))
  );
}
