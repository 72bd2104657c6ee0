/** The methods, in the order in which they are tried. */

import { dependsOn, isConstant, some } from '../../expr/index.ts';
import { isRationalIn } from '../integrate/shapes.ts';
import { byFamilies } from './changes.ts';
import { byIntegerRelation } from './constants.ts';
import { byAntiderivative, byComparison } from './fundamental.ts';
import type { Method, Problem } from './problem.ts';
import { byJordanLemma, byUnitCircle } from './residues.ts';
import {
  byInversion,
  byPeriods,
  byReflection,
  byUnitSteps,
  termByTerm,
  underIntegralSign,
} from './symmetry.ts';

/** Methods that see to the singular points themselves, and are tried before the range is cut. */
export const WHOLE_RANGE_METHODS: readonly Method[] = [
  byPeriods,
  byUnitSteps,
  (problem) => (isRationalIn(problem.f, problem.x) ? undefined : byJordanLemma(problem)),
];

/** For an integrand that is smooth inside its range. */
export const METHODS: readonly Method[] = [
  (problem) => (hasSymbolicPower(problem) ? byFamilies(problem) : undefined),
  byAntiderivative,
  byComparison,
  byUnitCircle,
  (problem) => (hasSymbolicPower(problem) ? undefined : byFamilies(problem)),
  byJordanLemma,
  byInversion,
  byReflection,
  byIntegerRelation,
  termByTerm,
  underIntegralSign,
];

/** For a range that was cut, where some piece has no value of its own. */
export const RESCUES: readonly Method[] = [byReflection];

/** The antiderivative of such an integrand, if there is one, has limits that are hard to take. */
function hasSymbolicPower({ f, x }: Problem): boolean {
  return some(f, (node) => node.kind === 'power' && dependsOn(node.base, x) && !isConstant(node.exponent));
}
