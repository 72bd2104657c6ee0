/** The methods, in the order in which they are tried. */

import { dependsOn, type Expr, isConstant, isRationalIn, isZero, some } from '../../expr/index.ts';
import { callsIn } from '../integrate/shapes.ts';
import { byFamilies } from './changes.ts';
import { byIntegerRelation } from './constants.ts';
import { byAntiderivative, byComparison } from './fundamental.ts';
import type { Method, Problem } from './problem.ts';
import { byExponentialIntegrals, byJensenFormula, byJordanLemma, byUnitCircle } from './residues.ts';
import { FUNDAMENTAL } from './steps.ts';
import {
  byInversion,
  byPeriods,
  byReflection,
  byUnitSteps,
  termByTerm,
  underIntegralSign,
} from './symmetry.ts';

const BY_FAMILY = ['log', 'besselj', 'bessely', 'besseli', 'besselk', 'expint', 'sinint', 'cosint'];

const byJordanLemmaFirst: Method = (problem) =>
  isRationalIn(problem.f, problem.x) ? undefined : byJordanLemma(problem);
const byFamiliesFirst: Method = (problem) => (suitsFamilies(problem) ? byFamilies(problem) : undefined);
const byFamiliesLater: Method = (problem) => (suitsFamilies(problem) ? undefined : byFamilies(problem));

/** Methods that see to the singular points themselves, and are tried before the range is cut. */
export const WHOLE_RANGE_METHODS: readonly Method[] = [
  byPeriods,
  byUnitSteps,
  byJensenFormula,
  byJordanLemmaFirst,
];

/** For an integrand that is smooth inside its range. */
export const METHODS: readonly Method[] = [
  byFamiliesFirst,
  byAntiderivative,
  byComparison,
  byUnitCircle,
  byFamiliesLater,
  byJordanLemma,
  byExponentialIntegrals,
  byInversion,
  byIntegerRelation,
  byReflection,
  termByTerm,
  underIntegralSign,
];

/** For a range that was cut, where some piece has no value of its own. */
export const RESCUES: readonly Method[] = [byReflection];

/** The id under which each method is noted as a step. */
export const RULE_IDS: ReadonlyMap<Method, string> = new Map<Method, string>([
  [byPeriods, 'definite.periods'],
  [byUnitSteps, 'definite.unit-steps'],
  [byJordanLemmaFirst, 'definite.residues'],
  [byJordanLemma, 'definite.residues'],
  [byFamiliesFirst, 'definite.family'],
  [byFamiliesLater, 'definite.family'],
  [byAntiderivative, FUNDAMENTAL],
  [byComparison, 'definite.comparison'],
  [byUnitCircle, 'definite.unit-circle'],
  [byJensenFormula, 'definite.jensen'],
  [byExponentialIntegrals, 'definite.exponential-integrals'],
  [byInversion, 'definite.inversion'],
  [byReflection, 'definite.reflection'],
  [byIntegerRelation, 'definite.integer-relation'],
  [termByTerm, 'definite.term-by-term'],
  [underIntegralSign, 'definite.parameter'],
]);

/** The antiderivative of such an integrand, if there is one, is slow to find and has limits that are hard to take. */
function suitsFamilies(problem: Problem): boolean {
  const { f, x } = problem;
  const isSymbolicPower = (node: Expr) =>
    node.kind === 'power' && dependsOn(node.base, x) && !isConstant(node.exponent);
  return some(f, isSymbolicPower) || (isZero(problem.from) && callsIn(f, x, BY_FAMILY).length > 0);
}
