/**
 * What keeps oscillating becomes a constant: sin(u) with unbounded u is sin(phase), for a real symbol `phase`
 * about which nothing is known, and floor(u) is u less such a symbol in [0, 1). A limit that holds uniformly
 * in these symbols is the limit. Giving one a value follows the expression along a sequence of points.
 */

import {
  add,
  type Call,
  call,
  dependsOn,
  div,
  type Expr,
  isPositive,
  isWholeNumber,
  mul,
  NO_ASSUMPTIONS,
  neg,
  ONE,
  PI,
  type SymbolExpr,
  some,
  splitTerms,
  sub,
  symbol,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import { domain, floor, le, lt, member } from '../../functions/index.ts';
import { isVisiblyComplex, Undecided } from '../series/constants.ts';
import { NoSeries } from '../series/series.ts';
import type { Asymptotics } from './gruntz.ts';

/** A symbol that stands for a bounded function of x. Nothing is known of a `remainder` but its bounds. */
export interface Wave {
  readonly kind: 'phase' | 'fraction' | 'remainder';
  readonly symbol: SymbolExpr;
  readonly source: Expr;
}

const MOST_WAVES = 6;
const waveSymbols = (kind: Wave['kind']) =>
  Array.from({ length: MOST_WAVES }, (_, k) => symbol(`#${kind}${k}`));
const SYMBOLS = {
  phase: waveSymbols('phase'),
  fraction: waveSymbols('fraction'),
  remainder: waveSymbols('remainder'),
};
const ALL_SYMBOLS = Object.values(SYMBOLS).flat();

export function isWavering(e: Expr): boolean {
  return ALL_SYMBOLS.some((each) => dependsOn(e, each));
}

/** The waves that one attempt has met. With `fixed`, the first takes that share of its period as its value. */
export interface Waves {
  readonly found: Wave[];
  readonly fixed?: Expr;
  /** Set if x takes whole values only. */
  readonly isWhole?: boolean;
}

/** What is known of the symbols for waves. */
export function waveConditions(): Expr[] {
  const within = (s: Expr) => [le(ZERO, s), lt(s, ONE)];
  return [
    ...SYMBOLS.phase.map((s) => member(s, domain('real'))),
    ...[...SYMBOLS.fraction, ...SYMBOLS.remainder].flatMap(within),
  ];
}

/** Whether taming e can bring in waves. Most limits have none, and are spared the assumptions about them. */
export function mayWaver(e: Expr, x: SymbolExpr): boolean {
  const steadyNames = ['exp', 'log', 'atan', 'erf', 'psi', 'ei'];
  return (
    isVisiblyComplex(e) ||
    some(e, (node) => {
      if (node.kind === 'power') return dependsOn(node.exponent, x) && !isPositive(node.base, NO_ASSUMPTIONS);
      return node.kind === 'call' && !steadyNames.includes(node.fn.name);
    })
  );
}

/** What the taming of one expression shares. */
export interface Work {
  readonly known: Asymptotics;
  readonly waves: Waves;
  readonly tame: (e: Expr) => Expr;
}

export function newWave(kind: Wave['kind'], source: Expr, { waves }: Work): Expr {
  const { found, fixed } = waves;
  if (found.length === MOST_WAVES) throw new NoSeries('too many parts oscillate');
  const wave = { kind, source, symbol: SYMBOLS[kind][found.length] };
  found.push(wave);
  return valueOfWave(wave, { found, fixed });
}

function valueOfWave(wave: Wave, { found, fixed }: Waves): Expr {
  if (!fixed || wave !== found[0] || wave.kind === 'remainder') return wave.symbol;
  return wave.kind === 'phase' ? mul(TWO, PI, fixed) : fixed;
}

/** An unbounded real angle, as a phase and a part that has a limit. */
export function boundedAngle(u: Expr, work: Work): Expr {
  const { known, waves } = work;
  const { constant, dependent } = splitTerms(u, known.x);
  if (!known.isReal(dependent)) throw new Undecided(known.dominant(u).constant, 'real');
  known.requireSteady(u);
  const turn = mul(TWO, PI, known.x);
  const turns = waves.isWhole ? known.finiteLimit(div(u, turn)) : undefined;
  if (turns && isWholeNumber(turns) && known.finiteLimit(sub(u, mul(turns, turn))))
    return sub(u, mul(turns, turn));
  for (const wave of waves.found) {
    const ratio = wave.kind === 'phase' ? known.finiteLimit(div(u, wave.source)) : undefined;
    if (ratio?.kind !== 'rational') continue;
    const rest = sub(u, mul(ratio, wave.source));
    if (known.finiteLimit(rest)) return add(mul(ratio, valueOfWave(wave, waves)), rest);
  }
  return add(newWave('phase', dependent, work), constant);
}

export function tameFloor(e: Call, work: Work): Expr {
  const { known, waves } = work;
  const [u] = e.args;
  if (!dependsOn(u, known.x) || (!isWavering(u) && known.finiteLimit(u))) return e;
  if (!known.isReal(u)) throw new Undecided(known.dominant(u).constant, 'real');
  const wave = waves.found.find(
    ({ kind, source }) => kind === 'fraction' && !dependsOn(sub(u, source), known.x),
  );
  if (!wave) return sub(u, newWave('fraction', u, work));
  const fraction = valueOfWave(wave, waves);
  const carry = call(floor.fn, [add(fraction, sub(u, wave.source))], known.context.assumptions);
  return add(wave.source, neg(fraction), carry);
}
