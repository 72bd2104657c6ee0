/**
 * The cheap, independent check of a result: are two expressions equal at sample points? Doubles decide the
 * points where they can; big floats decide the rest, confirm every difference, and confirm one agreement.
 */
import { type Context, type Expr, equal, Flag, isCall, type SymbolExpr, termsOf } from '../expr/index.ts';
import * as Z from '../number/bigcomplex.ts';
import * as C from '../number/complex.ts';
import type { BigComplex, Complex } from '../number/types.ts';
import { orUndefined, roughAndFine } from './precise.ts';
import { createSampler, type SampleOptions, type Sampler } from './samples.ts';
import { recordTape, runAtPoint, type Tape } from './tape.ts';
import { digitsOfFloats } from './vpa.ts';
import { Walk } from './walk.ts';

/** `differ` is certain. `agree` is strong evidence. `unknown` means that too few points gave values. */
export type Agreement = 'agree' | 'differ' | 'unknown';

export interface AgreementOptions extends SampleOptions {
  /** How many points must agree. */
  readonly points?: number;
  /** The precision to start from, where a difference may be far smaller than the values. */
  readonly bits?: number;
  /** Lets doubles settle every point at which they agree, for a check on work that was exact. */
  readonly isQuick?: boolean;
}

const DOUBLE_TOLERANCE = 1e-12;
const DISTURBANCE = 2 ** -38;
const PRECISE_BITS = 128;
const MOST_BITS = 2048;

/** Lists are compared entry by entry, and conditions by their truth. Deltas are seen only away from their spikes. */
export function agreeNumerically(
  a: Expr,
  b: Expr,
  context: Context,
  options: AgreementOptions = {},
): Agreement {
  if (equal(a, b)) return 'agree';
  if (isCall(a, 'list') && isCall(b, 'list')) {
    if (a.args.length !== b.args.length) return 'differ';
    const outcomes = a.args.map((entry, k) => agreeNumerically(entry, b.args[k], context, options));
    return outcomes.includes('differ') ? 'differ' : outcomes.includes('unknown') ? 'unknown' : 'agree';
  }
  const sampler = createSampler([a, b], context, options);
  const tape = orUndefined(() => recordTape([a, b], sampler.variables, context, sampler));
  if (!tape) return 'unknown';
  const wanted = sampler.variables.length === 0 ? 1 : (options.points ?? 10);
  let agreeing = 0;
  for (let round = 0; agreeing < wanted && round < (wanted === 1 ? 1 : 3 * wanted); round++) {
    const point = sampler.draw(round);
    if (!point) continue;
    context.budget.tick(tape.instructions.length / 10);
    const isPlain = (agreeing > 0 || options.isQuick) && agreeInDoubles(tape, point);
    const outcome = isPlain ? 'agree' : comparePrecisely(a, b, point, sampler, context, options.bits);
    if (outcome === 'differ') return outcome;
    if (outcome === 'agree') agreeing++;
  }
  return 2 * agreeing >= wanted ? 'agree' : 'unknown';
}

function agreeInDoubles(tape: Tape, point: readonly Complex[]): boolean {
  const [a, b] = runAtPoint(tape, point);
  const [gap, size] = [C.abs(C.subtract(a, b)), Math.max(C.abs(a), C.abs(b))];
  if (!(size < Infinity)) return false;
  if (gap < DOUBLE_TOLERANCE * size) return true;
  // The gap may be rounding error: then it is small beside what a slight disturbance of every step does.
  const [c, d] = runAtPoint(tape, point, (slot) => 1 + DISTURBANCE * Math.sin(slot * slot + 1));
  const noise = C.abs(C.subtract(C.subtract(c, d), C.subtract(a, b)));
  return gap < noise / 64 && noise < 1e-7 * Math.max(1, size);
}

function bindingsAt(variables: readonly SymbolExpr[], point: readonly Complex[]): Map<string, BigComplex> {
  return new Map(variables.map(({ name }, k) => [name, Z.fromComplex(point[k])]));
}

function comparePrecisely(
  a: Expr,
  b: Expr,
  point: readonly Complex[],
  sampler: Sampler,
  { budget }: Context,
  start = PRECISE_BITS,
): Agreement {
  const bindings = bindingsAt(sampler.variables, point);
  for (let bits = start; bits <= Math.max(MOST_BITS, start); bits *= 4) {
    const walk = new Walk(roughAndFine({ bits, budget }), bindings, sampler.interpret);
    const values = orUndefined(() => [a, b].map((e) => walk.values(e)));
    if (!values) return 'unknown';
    const [rough, fine] = [0, 1].map((lane) => Z.subtract(values[0][lane], values[1][lane], 64));
    const [gap, error] = [Z.magnitude(fine), Z.magnitude(Z.subtract(rough, fine, 8))];
    if ((a.flags | b.flags) & Flag.float && gap < floatTolerance(a, b, walk)) return 'agree';
    // What was dropped as noise may be a true value that the largest terms swamped.
    const isSwamped = walk.inDoubt && walk.swamping > bits - 64;
    if (gap > error + 8 && !isSwamped && (!walk.inDoubt || bits > PRECISE_BITS)) return 'differ';
    const size = Math.max(0, ...values.map(([, value]) => Z.magnitude(value)));
    if (gap <= error - 8 && error < size - 64 && !isSwamped) return 'agree';
  }
  return 'unknown';
}

/** The magnitude below which a gap may come from the rounding of the floats in a and b. */
function floatTolerance(a: Expr, b: Expr, walk: Walk): number {
  const digits = Math.min(...digitsOfFloats(a), ...digitsOfFloats(b));
  const sizes = [...termsOf(a), ...termsOf(b)].map((term) => Z.magnitude(walk.values(term)[1]));
  return (
    sizes.reduce((most, size) => Math.max(most, size)) - Math.max(digits - 4, digits / 2) * Math.log2(10)
  );
}
