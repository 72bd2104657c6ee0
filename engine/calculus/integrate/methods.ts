/** The methods, in the order in which they are tried: a textbook's rules first, general algorithms after. */

import { CIRCULAR, HYPERBOLIC } from '../../algebra/simplify/families.ts';
import { acrossSwitch, branchByBranch, impulse } from './discontinuous.ts';
import {
  byExponentialForm,
  exponentialSubstitution,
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
import type { Method } from './problem.ts';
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
  extractedRoots,
  quotientOfRoots,
  rationalizedDenominator,
  rootSubstitution,
  separatedRoots,
} from './radicals/rationalize.ts';
import { rationalFunction } from './rational/rational.ts';
import { reductionFormula } from './reduction.ts';
import { rischNorman } from './risch-norman.ts';
import { besselRecurrence, lambertSubstitution } from './special/bessel.ts';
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

export const METHODS: readonly Method[] = [
  evidentSubstitution,
  linearPower,
  powerSubstitution,
  rationalFunction,
  forEachFamily(productToSum),
  circularParts,
  partsForPolynomial,

  rootSubstitution,
  extractedRoots,
  trigonometricSubstitution,
  reductionFormula,
  overQuadraticRoot,
  quotientOfRoots,
  separatedRoots,
  binomialSubstitution,

  overPole,
  ofQuadratic,
  ofSquareAndReciprocal,
  reduceBesideWave,
  besselRecurrence,
  ofPolylogarithm,

  forEachFamily(rootsOfPowers),
  forEachFamily(bySymmetry),
  polylogarithms,
  partsForInverse,
  expansionByKind,
  exponentialSubstitution,
  cancellation,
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
];

/** Rewritings that may lead anywhere, and are tried when nothing fits the integrand as it stands. */
export const REWRITINGS: readonly Method[] = [
  fractionByFraction,
  fractionsInKernel,
  expansion,
  shiftOfArgument,
  exponentialToLogarithm,
  byExponentialForm(CIRCULAR),
  forEachFamily(byRootOfIdentity),
];

/** Methods whose answers would hide an elementary one, if they took the terms of a sum one by one. */
export const LAST_RESORTS: readonly Method[] = [
  incompleteGamma,
  legendreForm,
  termwiseSeries,
  towardsBinomial,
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
