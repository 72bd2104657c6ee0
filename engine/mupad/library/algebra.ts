/** Simplifying, expanding, factoring and rewriting. */

import { factorListIn, partialFractionFormIn } from '../../algebra/factor-modes.ts';
import {
  collect,
  expand,
  factor,
  factorList,
  fromFactorList,
  normal,
  numeratorDenominator,
  partialFractionForm,
  polynomialDegree,
} from '../../algebra/index.ts';
import {
  COMBINE_TARGETS,
  combine,
  expandWithIdentities,
  REWRITE_TARGETS,
  rewrite,
  simplify,
} from '../../algebra/simplify/index.ts';
import { collectTerms, monomialOf } from '../../algebra/terms.ts';
import {
  add,
  call,
  defaultVariable,
  type Expr,
  equal,
  findAll,
  freeSymbols,
  I,
  integer,
  isCall,
  isReal,
  mul,
  pow,
  type Replacement,
  type SymbolExpr,
  substituteAll,
  sum,
  symbol,
  transform,
  truth,
} from '../../expr/index.ts';
import { asDomain, assuming, complexParts, domain, imag, member, not, real } from '../../functions/index.ts';
import { type Arity, type Entry, entry, SOME, synonym } from '../interpreter/entry.ts';
import type { Machine } from '../interpreter/machine.ts';
import { headOf, mapOperands } from '../interpreter/operands.ts';
import { listOf } from '../values/containers.ts';
import { asSeries } from '../values/series.ts';
import {
  countIn,
  eachFormula,
  entriesOf,
  nameOf,
  onlyVariable,
  realIn,
  refuseExtra,
  variableIn,
  withOptions,
  wrong,
} from './arguments.ts';

const IGNORE = 'IgnoreAnalyticConstraints';
/** The number of steps that stands for the usual effort. */
const USUAL_STEPS = 100;
const TARGET_NAMES: Readonly<Record<string, string>> = {
  ln: 'log',
  _power: 'power',
  sqrt: 'power',
  arctan: 'atan',
  arcsin: 'asin',
  arccos: 'acos',
  arccot: 'acot',
  fact: 'factorial',
};

function targetIn<Target extends string>(e: Expr, targets: readonly Target[]): Target {
  const name = nameOf(e) ?? '';
  const target = targets.find((each) => each === name) ?? targets.find((each) => each === TARGET_NAMES[name]);
  if (!target)
    throw wrong(
      'The target',
      `one of ${targets.map((each) => Object.keys(TARGET_NAMES).find((key) => TARGET_NAMES[key] === each) ?? each).join(', ')}`,
      e,
    );
  return target;
}

const SIMPLIFY_TARGETS = [
  'cos',
  'sin',
  'exp',
  'ln',
  'sqrt',
  'unit',
  'logic',
  'condition',
  'relation',
  'gamma',
];

/** A target only narrows MuPAD's search. Ours covers them all, so it changes nothing, except for units. */
function simplified(args: readonly Expr[], machine: Machine): Expr {
  if (args.slice(1).some((arg) => nameOf(arg) === 'All'))
    return listOf([
      simplified(
        args.filter((arg) => nameOf(arg) !== 'All'),
        machine,
      ),
    ]);
  const { rest, options } = withOptions(args, ['Steps', 'Seconds', IGNORE]);
  const target = rest[1] && targetIn(rest[1], SIMPLIFY_TARGETS);
  refuseExtra(rest, 2, 'simplify');
  const settings = {
    effort: options.Steps ? Math.min(4, Math.max(1, realIn(options.Steps, machine) / USUAL_STEPS)) : 1,
    seconds: options.Seconds && realIn(options.Seconds, machine),
    ignoreBranches: options[IGNORE] !== undefined,
  };
  const e = target === 'unit' ? machine.call('unit::simplify', [rest[0]]) : rest[0];
  if (target === 'logic') return absorbed(e);
  if (asSeries(e)) return mapOperands(e, (term) => simplify(term, machine.context, settings), machine);
  return eachFormula(e, machine, (formula) => simplify(formula, machine.context, settings));
}

/** p and (p or q) is p, and p and not p is FALSE; likewise with `and` and `or` exchanged. */
function absorbed(e: Expr): Expr {
  return transform(e, (node) => {
    if (!isCall(node, 'and') && !isCall(node, 'or')) return undefined;
    const isPresent = (part: Expr) => node.args.some((other) => equal(other, part));
    if (node.args.some((part) => isPresent(not(part)))) return truth(isCall(node, 'or'));
    return call(
      node.fn,
      node.args.filter((part) => !((isCall(part, 'and') || isCall(part, 'or')) && part.args.some(isPresent))),
    );
  });
}

function expanded(args: readonly Expr[], machine: Machine): Expr {
  const { rest, options } = withOptions(args, ['ArithmeticOnly', IGNORE]);
  const rules = { ...machine.context, ignoreBranches: options[IGNORE] !== undefined };
  const kept = rest.slice(1).map((part, k) => [part, symbol(`#kept${k}`)] as const);
  const method = options.ArithmeticOnly ? expand : expandWithIdentities;
  return eachFormula(rest[0], machine, (e) =>
    substituteAll(
      method(substituteAll(e, kept), rules),
      kept.map(([part, stand]) => [stand, part]),
    ),
  );
}

function combined(args: readonly Expr[], machine: Machine): Expr {
  const { rest, options } = withOptions(args, [IGNORE]);
  const rules = { ...machine.context, ignoreBranches: options[IGNORE] !== undefined };
  const targets =
    rest.length > 1
      ? rest
          .slice(1)
          .flatMap(entriesOf)
          .map((e) => targetIn(e, COMBINE_TARGETS))
      : (['power'] as const);
  return eachFormula(rest[0], machine, (e) =>
    targets.reduce((result: Expr, target) => combine(result, target, rules), e),
  );
}

function factored(args: readonly Expr[], machine: Machine): Expr {
  const { rest, options } = withOptions(args, ['Adjoin', 'MaxDegree', 'Full']);
  const { context } = machine;
  const field = rest[1] && asDomain(rest[1]);
  refuseExtra(rest, field ? 2 : 1, 'factor');
  const mode = options.Full ? 'full' : field === 'real' || field === 'complex' ? field : undefined;
  const degree = options.MaxDegree ? countIn(options.MaxDegree, 'MaxDegree', 1) : 1;
  const split = (e: Expr, x: SymbolExpr) => {
    const { coefficient, factors } = factorList(e, context);
    const parts = factors.map(({ factor: part, multiplicity }) => {
      const isLow = (polynomialDegree(part, [x], context) ?? Infinity) <= degree;
      return pow(
        isLow ? fromFactorList(factorListIn('full', part, x, context)) : part,
        integer(multiplicity),
      );
    });
    return mul(coefficient, ...parts);
  };
  return eachFormula(rest[0], machine, (e) => {
    if (mode) return fromFactorList(factorListIn(mode, e, onlyVariable(e), context));
    return degree > 1
      ? split(e, defaultVariable([e]))
      : factor(e, context, { adjoin: options.Adjoin ? entriesOf(options.Adjoin) : [] });
  });
}

function collected([e, given, f]: readonly Expr[], machine: Machine): Expr {
  const { context } = machine;
  return eachFormula(e, machine, (formula) => {
    // The name of a function stands for all its calls.
    const variables = entriesOf(given).flatMap((x) => {
      const calls = findAll(
        formula,
        (node) => node.kind === 'call' && x.kind === 'symbol' && headOf(node) === x.name,
      );
      return calls.length > 0 ? calls : [x];
    });
    if (!f) return collect(formula, variables, context);
    return sum(
      collectTerms(formula, variables, context).map(({ exponents, coefficient }) =>
        mul(machine.apply(f, coefficient), monomialOf(variables, exponents)),
      ),
    );
  });
}

function inPartialFractions(args: readonly Expr[], machine: Machine): Expr {
  const { rest, options } = withOptions(args, ['Full', 'Adjoin']);
  refuseExtra(rest, 2, 'partfrac');
  return eachFormula(rest[0], machine, (e) => {
    const x = rest[1] ?? onlyVariable(e);
    if (options.Full) return partialFractionFormIn('full', e, variableIn(x), machine.context);
    return partialFractionForm(e, x, machine.context, {
      adjoin: options.Adjoin ? entriesOf(options.Adjoin) : [],
    });
  });
}

/** A name that may be complex is first written by its own two parts. */
function rectangular(e: Expr, { assumptions }: Machine): Expr {
  const parts = freeSymbols(e)
    .filter((z) => !isReal(z, assumptions))
    .map((z) => ({ z, re: symbol(`#re${z.name}`), im: symbol(`#im${z.name}`) }));
  const known = assuming(
    assumptions,
    ...parts.flatMap(({ re, im }) => [re, im].map((x) => member(x, domain('real')))),
  );
  const split = complexParts(
    substituteAll(
      e,
      parts.map(({ z, re, im }) => [z, add(re, mul(I, im))]),
    ),
    known,
  );
  if (!split) return add(real(e), mul(I, imag(e)));
  return substituteAll(
    add(split.re, mul(I, split.im)),
    parts.flatMap(({ z, re, im }): Replacement[] => [
      [re, real(z)],
      [im, imag(z)],
    ]),
  );
}

function formulaEntry(
  usage: string,
  summary: string,
  change: (e: Expr, machine: Machine) => Expr,
  arity: Arity = 1,
): Entry {
  return entry(usage, summary, arity, ([e], machine) =>
    eachFormula(e, machine, (formula) => change(formula, machine)),
  );
}

export const ALGEBRA: readonly Entry[] = [
  entry(
    'simplify(e, target)',
    'A simpler form. The options are Steps, Seconds and IgnoreAnalyticConstraints.',
    SOME,
    simplified,
  ),
  synonym('Simplify(e, Steps = n)', 'simplify'),
  entry(
    'expand(e, kept, ...)',
    'Multiplies out, and applies addition formulas. The parts named after e are left whole.',
    SOME,
    expanded,
  ),
  entry(
    'combine(e, target)',
    'Joins powers, or the calls of exp, ln, sincos, sinhcosh, gamma or arctan.',
    SOME,
    combined,
  ),
  entry(
    'rewrite(e, target)',
    'Writes e in terms of other functions, such as exp, ln, sincos, tan or piecewise.',
    2,
    ([e, target], machine) =>
      // A derivative has one form here, whichever of the two is asked for.
      ['D', 'diff'].includes(nameOf(target) ?? '')
        ? e
        : eachFormula(e, machine, (formula) =>
            rewrite(formula, targetIn(target, REWRITE_TARGETS), machine.context),
          ),
  ),
  entry(
    'factor(e)',
    'The irreducible factors. The options are Adjoin, MaxDegree, Full, R_ and C_.',
    SOME,
    factored,
  ),
  entry(
    'collect(e, x, f)',
    'Gathers the powers of x, and applies f to their coefficients.',
    [2, 3],
    collected,
  ),
  entry(
    'partfrac(e, x)',
    'Partial fractions. With Full, every denominator is linear.',
    SOME,
    inPartialFractions,
  ),
  formulaEntry('normal(e)', 'One fraction in lowest terms.', (e, { context }) => normal(e, context), [1, 2]),
  synonym('simplifyFraction(e)', 'normal'),
  formulaEntry('numer(e)', 'The numerator.', (e, { context }) => numeratorDenominator(e, context).numerator),
  formulaEntry(
    'denom(e)',
    'The denominator.',
    (e, { context }) => numeratorDenominator(e, context).denominator,
  ),
  formulaEntry('radsimp(e)', 'Simplifies roots, and clears them from denominators.', (e, { context }) =>
    simplify(e, context),
  ),
  synonym('simplifyRadical(e)', 'radsimp'),
  formulaEntry('rectform(z)', 'z as a real part plus I times an imaginary part.', rectangular),
];
