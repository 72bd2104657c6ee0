/** The functions that every session has. The special functions are in `special/`, and load on demand. */
import { evaluatedAt, type FunctionTable, type MathFunction } from '../expr/index.ts';
import * as complex from './complex.ts';
import * as exponential from './exponential.ts';
import { erf, factorial, gamma } from './gamma.ts';
import * as hyperbolic from './hyperbolic.ts';
import * as inverse from './inverse-trigonometric.ts';
import { member } from './relations.ts';
import * as rounding from './rounding.ts';
import { dirac, heaviside, max, min } from './step.ts';
import { piecewise } from './structures.ts';
import * as trigonometric from './trigonometric.ts';

export * from './assume.ts';
export * from './complex.ts';
export { complexParts } from './complex-parts.ts';
export * from './decide.ts';
export * from './define.ts';
export * from './derivative.ts';
export * from './differentiate.ts';
export * from './exponential.ts';
export * from './gamma.ts';
export * from './hyperbolic.ts';
export * from './inverse-trigonometric.ts';
export * from './multiples.ts';
export * from './refine.ts';
export * from './relations.ts';
export * from './replace.ts';
export * from './rounding.ts';
export * from './step.ts';
export * from './structures.ts';
export * from './trigonometric.ts';

/** The functions of numbers that apply to an array entry by entry. */
export const ELEMENTARY_FUNCTIONS: readonly MathFunction[] = [
  ...[complex, exponential, trigonometric, inverse, hyperbolic, rounding].flatMap((group) =>
    Object.values(group),
  ),
  ...[gamma, factorial, erf, heaviside, dirac],
].map(({ fn }) => fn);

export const CORE_FUNCTIONS: readonly MathFunction[] = [
  ...ELEMENTARY_FUNCTIONS,
  max.fn,
  min.fn,
  piecewise.fn,
  member.fn,
  evaluatedAt,
];

/** Finds each record under its names in both languages. */
export function functionTable(records: readonly MathFunction[]): FunctionTable {
  const byName = new Map([
    ...records.map((fn) => [fn.mupadName ?? fn.name, fn] as const),
    ...records.map((fn) => [fn.name, fn] as const),
  ]);
  return (name) => byName.get(name);
}
