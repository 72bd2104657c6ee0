/** The moves of the search. Each offers forms with the same value, which may be better or worse. */
import {
  add,
  baseOf,
  type Call,
  call,
  distinct,
  div,
  type Expr,
  exponentOf,
  Flag,
  isCall,
  isWholeNumber,
  mul,
  ONE,
  pow,
  some,
  transform,
} from '../../expr/index.ts';
import { exp, log } from '../../functions/index.ts';
import { expand } from '../expand.ts';
import { expandAngles } from './angles.ts';
import { arrange, gatherByCalls, splitFraction } from './arrange.ts';
import { recognizeConstant, relateLogarithms } from './constants.ts';
import { contractFactors, shiftPhase, shiftTangent, telescopeCosines } from './contract.ts';
import {
  combineExponentials,
  exponentialsToPowers,
  toCircular,
  toExponentials,
  toHyperbolic,
} from './exponentials.ts';
import { asWave, CIRCULAR, type Family, HYPERBOLIC, isWave } from './families.ts';
import {
  absorbFactors,
  alignGammas,
  GAMMA_NAMES,
  pairGammas,
  splitGammaMultiples,
  toFactorials,
  toGamma,
} from './gamma.ts';
import { INVERSE_NAMES, undoInverse, useComplements } from './inverses.ts';
import { kernelsOf, normalizeArguments } from './kernels.ts';
import { combineLogarithms, expandLogarithms } from './logarithms.ts';
import { cancelModuli, joinModuli, sift, splitModuli, toConjugates } from './moduli.ts';
import { combinePowers, splitPowers } from './powers.ts';
import { denest, denestSymbolic } from './radicals.ts';
import { BESSEL_NAMES, besselForms, lowerHarmonics } from './recurrences.ts';
import { rewrite } from './rewrite.ts';
import { mentions, type Rules } from './rules.ts';
import { sumsToProducts } from './sums-to-products.ts';
import { reduceInCommonAngles, reduceInGivenAngles, squareRevealingForms } from './trigonometric.ts';

export interface Move {
  /** Whether the move can do anything for an expression with these kernels. */
  readonly applies: (kernels: readonly Expr[], e: Expr) => boolean;
  /** Set where the forms depend on little but the value, so that a second try would repeat the first. */
  readonly isCanonical?: boolean;
  readonly forms: (e: Expr, rules: Rules) => readonly (Expr | undefined)[];
}

const calling =
  (...names: readonly string[]) =>
  (kernels: readonly Expr[]) =>
    kernels.some((kernel) => names.some((name) => isCall(kernel, name)));
const hasWave = (kernels: readonly Expr[]) => kernels.some(isWave);
const hasFamily = (kernels: readonly Expr[], family: Family) =>
  kernels.some((k) => asWave(k)?.family === family);
const hasSymbol = (e: Expr) => (e.flags & Flag.symbol) !== 0;
const hasSum = (e: Expr) => e.kind !== 'call' && some(e, (node) => node.kind === 'sum');
const joinsWaves = (kernels: readonly Expr[], e: Expr) => hasWave(kernels) && !isWave(baseOf(e));
const hasRoot = (kernels: readonly Expr[]) => kernels.some((kernel) => kernel.kind === 'power');
const isComplexExponential = (kernel: Expr) => isCall(kernel, 'exp') && (kernel.flags & Flag.imaginary) !== 0;
const dividesBySum = (e: Expr) =>
  some(
    e,
    (node) =>
      node.kind === 'power' &&
      node.base.kind === 'sum' &&
      isWholeNumber(node.exponent) &&
      node.exponent.num < 0n,
  );

/** A changed form, and its best arrangement. */
function arranged(changed: Expr, e: Expr, rules: Rules): Expr[] {
  return changed === e ? [] : [changed, arrange(changed, rules)];
}

function reduceWaves(e: Expr, rules: Rules): Expr {
  return reduceInCommonAngles(e, rules) ?? reduceInGivenAngles(e, rules);
}

function contractedForms(e: Expr, rules: Rules): Expr[] {
  const forms = [
    sumsToProducts(e, rules),
    transform(e, (node) => (node.kind === 'sum' ? shiftPhase(node) : undefined)),
  ];
  return forms.flatMap((form) => (form === e ? [] : [form, contractFactors(form)]));
}

function logarithmForms(e: Expr, rules: Rules): Expr[] {
  const expanded = expandLogarithms(relateLogarithms(e, rules), rules, true);
  const forms = [e, ...arranged(expanded, e, rules), expand(expanded, rules, { shallow: true })];
  return forms.flatMap((form) => [
    form,
    combineLogarithms(form, rules),
    combineLogarithms(form, rules, true),
  ]);
}

function gammaForms(e: Expr, rules: Rules): Expr[] {
  const cancel = (form: Expr) => pairGammas(arrange(alignGammas(toGamma(form), rules), rules), rules);
  const paired = cancel(e);
  const offsets = mentions(paired, 'gamma') ? [-1, 0, 1, 2] : [0];
  const shifted = offsets.map((offset) =>
    absorbFactors(arrange(alignGammas(paired, rules, offset), rules), rules),
  );
  const split = splitGammaMultiples(paired);
  const forms = split === paired ? shifted : [...shifted, cancel(split)];
  const binomials = nearbyBinomials(e).map((binomial) => mul(binomial, cancel(div(paired, binomial))));
  return [...(mentions(e, 'gamma', 'beta') ? forms : forms.map(toFactorials)), ...binomials];
}

/** The binomial coefficients of which a sum of neighbours in Pascal's triangle may be a multiple. */
function nearbyBinomials(e: Expr): Expr[] {
  const found = kernelsOf(e).filter((kernel) => isCall(kernel, 'nchoosek'));
  const below = ({ fn, args: [n, k] }: Call) => [k, add(k, ONE)].map((j) => call(fn, [add(n, ONE), j]));
  return e.size > 3 && found.length <= 3 ? distinct([...found, ...found.flatMap(below)]) : [];
}

function powerForms(e: Expr, rules: Rules): Expr[] {
  const split = distinct([splitPowers(e, rules, false), splitPowers(e, rules)]).flatMap((form) =>
    arranged(form, e, rules),
  );
  return [...split, ...[e, ...split].map((form) => combinePowers(form, rules))];
}

/** A root of a trigonometric expression that is a square in disguise. */
function waveRootForms(e: Expr, rules: Rules): Expr[] {
  if (e.kind !== 'power') return [];
  return squareRevealingForms(e.base, rules).map((radicand) => splitPowers(pow(radicand, e.exponent), rules));
}

function modulusForms(e: Expr, rules: Rules): Expr[] {
  const split = [e, ...arranged(splitModuli(e, rules), e, rules), ...arranged(toConjugates(e), e, rules)];
  return split.flatMap((form) => [form, joinModuli(form, rules), cancelModuli(form, rules)]);
}

function exponentialForms(e: Expr, rules: Rules): Expr[] {
  const form = arrange(toExponentials(e), rules);
  return [combineExponentials(form)];
}

export const MOVES: readonly Move[] = [
  { applies: joinsWaves, forms: (e, rules) => [reduceInCommonAngles(e, rules)], isCanonical: true },
  { applies: joinsWaves, forms: (e, rules) => [reduceInGivenAngles(e, rules)] },
  { applies: (kernels, e) => hasWave(kernels) && hasSum(e), forms: contractedForms },
  {
    applies: (kernels, e) => calling('tan')(kernels) && dividesBySum(e),
    forms: (e, rules) => [shiftTangent(e, rules)],
  },
  { applies: (_, e) => hasSum(e), forms: (e, rules) => [arrange(e, rules)] },
  { applies: (kernels, e) => e.kind === 'product' && hasWave(kernels), forms: (e) => [telescopeCosines(e)] },
  {
    applies: (kernels) =>
      kernels.some(
        (kernel) => isWave(kernel) && mentions(kernel, 'asin', 'acos', 'atan', 'asinh', 'acosh', 'atanh'),
      ),
    forms: (e, rules) => arranged(expandAngles(e, rules), e, rules),
  },
  { applies: calling('exp'), forms: (e) => [combineExponentials(e), exponentialsToPowers(e)] },
  {
    applies: (kernels, e) => kernels.some(isComplexExponential) && hasSum(e),
    forms: (e, rules) => [reduceWaves(toCircular(e, rules), rules)],
  },
  {
    applies: (kernels, e) => calling('exp')(kernels) && hasSum(e) && !kernels.some(isComplexExponential),
    forms: (e, rules) => [reduceWaves(toHyperbolic(e), rules)],
  },
  {
    applies: (kernels, e) =>
      hasFamily(kernels, HYPERBOLIC) || (hasFamily(kernels, CIRCULAR) && (e.flags & Flag.imaginary) !== 0),
    forms: exponentialForms,
  },
  { applies: (_, e) => !hasSymbol(e), forms: (e, rules) => [recognizeConstant(e, rules)] },
  { applies: calling(...INVERSE_NAMES), forms: (e, rules) => [undoInverse(e, rules)] },
  {
    applies: calling('acos', 'atan', 'acot', 'erfc', 'heaviside', 'lambertw'),
    forms: (e, rules) => arranged(useComplements(e, rules), e, rules),
  },
  { applies: calling('abs', 'sign', 'conj', 'real', 'imag'), forms: modulusForms },
  { applies: calling('dirac'), forms: (e) => [sift(e)] },
  {
    applies: calling(...BESSEL_NAMES),
    forms: (e, rules) => besselForms(e, rules).map((form) => arrange(form, rules)),
  },
  { applies: calling('psi', 'harmonic'), forms: (e, rules) => arranged(lowerHarmonics(e), e, rules) },
  { applies: calling('log'), forms: logarithmForms },
  { applies: calling(...GAMMA_NAMES), forms: gammaForms },
  { applies: hasRoot, forms: powerForms },
  { applies: (_, e) => e.kind === 'power' && hasSymbol(e), forms: (e, rules) => [denestSymbolic(e, rules)] },
  {
    applies: (_, e) =>
      mentions(e, 'log', 'exp') && mentions(e, 'asinh', 'acosh', 'atanh', 'acoth', 'asin', 'acos', 'atan'),
    forms: (e, rules) => arranged(expandLogarithms(rewrite(e, 'log', rules), rules, true), e, rules),
  },
  {
    applies: (_, e) => e.kind === 'power' && !isWholeNumber(e.exponent) && hasWave(kernelsOf(e.base)),
    forms: waveRootForms,
  },
  {
    applies: (_, e) => e.kind === 'power' && mentions(e.exponent, 'log'),
    forms: (e, rules) => [
      exp(arrange(expandLogarithms(mul(exponentOf(e), log(baseOf(e))), rules, true), rules)),
    ],
  },
  {
    applies: (kernels, e) => kernels.some((kernel) => kernel.kind === 'call') && e.kind === 'sum',
    forms: (e, rules) => [gatherByCalls(e, rules)],
  },
  { applies: hasRoot, forms: (e, rules) => arranged(denest(e, rules), e, rules) },
  { applies: (_, e) => dividesBySum(e), forms: (e, rules) => [splitFraction(e, rules)] },
  {
    applies: (kernels) => kernels.filter((kernel) => kernel.size > 4).length > 1,
    forms: (e, rules) => arranged(normalizeArguments(e, rules), e, rules),
  },
];
