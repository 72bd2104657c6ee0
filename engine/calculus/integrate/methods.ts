/** The methods, in the order in which they are tried: a textbook's rules first, general algorithms after. */

import { CIRCULAR, HYPERBOLIC } from '../../algebra/simplify/families.ts';
import { acrossSwitch, impulse } from './discontinuous.ts';
import {
  byExponentialForm,
  exponentialSubstitution,
  exponentialTimesWaves,
  exponentialToLogarithm,
  logarithmSubstitution,
} from './exponential.ts';
import { angleSubstitution } from './inverse.ts';
import {
  cancellation,
  expansion,
  expansionByKind,
  fractionByFraction,
  fractionsInKernel,
  termByTerm,
} from './linearity.ts';
import { circularParts, partsForInverse, partsForPolynomial } from './parts.ts';
import { branchByBranch } from './piecewise.ts';
import type { Method } from './problem.ts';
import { reversedProductRule } from './product-rule.ts';
import { pseudoElliptic } from './radicals/pseudo-elliptic.ts';
import {
  overQuadraticRoot,
  overQuadraticRootAndAnyPoles,
  trigonometricSubstitution,
} from './radicals/quadratic.ts';
import {
  anyRootSubstitution,
  binomialSubstitution,
  eulerSubstitution,
  quotientOfRoots,
  rootSubstitution,
} from './radicals/rationalize.ts';
import {
  denestedRoot,
  extractedRoots,
  rationalizedDenominator,
  separatedRoots,
  simplifiedRadicands,
} from './radicals/rewritings.ts';
import { rationalFunction } from './rational/rational.ts';
import { reductionFormula } from './reduction.ts';
import { rischNorman } from './risch-norman.ts';
import { ellipticIntegral, legendreForm } from './special/elliptic.ts';
import {
  incompleteGamma,
  ofQuadratic,
  ofSquareAndReciprocal,
  overPole,
  reduceBesideWave,
} from './special/exponential-integrals.ts';
import { termwiseSeries, towardsBinomial } from './special/hypergeometric.ts';
import { ofPolylogarithm, polylogarithms } from './special/polylogarithms.ts';
import { besselRecurrence, lambertSubstitution, ofPolygamma } from './special/recurrences.ts';
import {
  evidentSubstitution,
  hiddenSubstitution,
  linearPower,
  powerSubstitution,
  shiftOfArgument,
} from './substitution.ts';
import { exponentialRule, ofDerivative, powerRule, standardIntegral } from './table.ts';
import { forEachFamily } from './trigonometric/angles.ts';
import { productToSum, trigonometricPowers } from './trigonometric/powers.ts';
import { byHalfAngle, byRootOfIdentity, bySymmetry, rootsOfPowers } from './trigonometric/substitutions.ts';

/** Rules that finish at once or leave smaller problems, and so need no share of the budget. */
export const DIRECT_METHODS: readonly Method[] = [
  powerRule,
  standardIntegral,
  exponentialRule,
  ofDerivative,
  impulse,
  branchByBranch,
  acrossSwitch,
  impulse,
  branchByBranch,
  acrossSwitch,
  termByTerm,
  forEachFamily(trigonometricPowers),
];

export const RATIONAL_METHODS: readonly Method[] = [
  evidentSubstitution,
  linearPower,
  powerSubstitution,
  rationalFunction,
];

export const METHODS: readonly Method[] = [
  evidentSubstitution,
  linearPower,
  powerSubstitution,
  forEachFamily(productToSum),
  circularParts,
  partsForPolynomial,

  rootSubstitution,
  extractedRoots,
  trigonometricSubstitution,
  reductionFormula,
  overQuadraticRoot,
  quotientOfRoots,
  denestedRoot,
  separatedRoots,
  binomialSubstitution,

  overPole,
  ofQuadratic,
  ofSquareAndReciprocal,
  reduceBesideWave,
  besselRecurrence,
  ofPolylogarithm,
  ofPolygamma,

  forEachFamily(rootsOfPowers),
  forEachFamily(legendreForm),
  forEachFamily(bySymmetry),
  simplifiedRadicands,
  polylogarithms,
  partsForInverse,
  reversedProductRule,
  cancellation,
  expansionByKind,
  exponentialSubstitution,
  rationalizedDenominator,
  hiddenSubstitution,
  byExponentialForm(HYPERBOLIC),
  forEachFamily(byHalfAngle),
  overQuadraticRootAndAnyPoles,
  eulerSubstitution,
  anyRootSubstitution,
  angleSubstitution,
  logarithmSubstitution,
  lambertSubstitution,
  pseudoElliptic,
  rischNorman,

  fractionByFraction,
  fractionsInKernel,
  expansion,
  shiftOfArgument,
  forEachFamily(byRootOfIdentity),
  exponentialToLogarithm,
  byExponentialForm(CIRCULAR),
];

/** Methods whose answers would hide an elementary one, if they took the terms of a sum one by one. */
export const LAST_RESORTS: readonly Method[] = [
  incompleteGamma,

  termwiseSeries,
  towardsBinomial,
  exponentialTimesWaves,
  ellipticIntegral,
];

/** Methods that take the integrand whole. They get a turn when the usual way has led to a long answer. */
export const ALTERNATIVES: readonly Method[] = [
  hiddenSubstitution,
  forEachFamily(byHalfAngle),
  forEachFamily(byRootOfIdentity),
  binomialSubstitution,
  eulerSubstitution,
  angleSubstitution,
  pseudoElliptic,
  rischNorman,
];

/** Methods that take long to fail, and are not tried deep in the search. */
export const COSTLY: readonly Method[] = [
  reversedProductRule,
  hiddenSubstitution,
  pseudoElliptic,
  rischNorman,
];
