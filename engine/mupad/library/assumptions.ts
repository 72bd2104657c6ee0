/** Assuming properties of names, and asking about them. */

import { holdsAlways } from '../../algebra/simplify/index.ts';
import { zeroTest } from '../../algebra/zero.ts';
import { toComplex } from '../../evaluate/index.ts';
import {
  type Assumptions,
  boundsOf,
  call,
  contains,
  createContext,
  type Expr,
  equal,
  freeSymbols,
  freeSymbolsOf,
  INFINITY,
  integer,
  isCall,
  isConstant,
  isInteger,
  MINUS_INFINITY,
  NO_ASSUMPTIONS,
  symbol,
  truth,
  ZERO,
} from '../../expr/index.ts';
import {
  and,
  asDomain,
  asRelation,
  assuming,
  type DomainName,
  decide,
  domain,
  forgetting,
  isCondition,
  itemsOf,
  member,
} from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { brief } from '../interpreter/display.ts';
import { ANY, type Entry, entry, heldEntry } from '../interpreter/entry.ts';
import type { Machine } from '../interpreter/machine.ts';
import { operandsOf } from '../interpreter/operands.ts';
import { reevaluate } from '../interpreter/reevaluate.ts';
import type { Node } from '../syntax/tree.ts';
import { listOf, NOTHING, UNKNOWN } from '../values/containers.ts';
import { difference, familyOf, intersection, intervalOf, isSet, membership, setOf } from '../values/sets.ts';
import {
  entriesOf,
  finished,
  isContainer,
  listIn,
  nameOf,
  refuseExtra,
  residualOf,
  variableIn,
  withOptions,
  wrong,
} from './arguments.ts';
import { NUMBER_TYPES } from './types.ts';

function conditionOn(subject: Expr, property: Expr): Expr {
  if (isContainer(subject)) return and(...operandsOf(subject).map((each) => conditionOn(each, property)));
  const type = NUMBER_TYPES.get(nameOf(property) ?? '');
  if (type) return type(subject);
  if (isSet(property)) return membership(subject, property);
  throw wrong('The property', 'a set such as R_, or a type such as Type::Positive', property);
}

/** A condition in terms of relations and the basic sets. */
export function spelledOut(e: Expr): Expr {
  if (isContainer(e)) return and(...operandsOf(e).map(spelledOut));
  if (isCall(e, 'in')) return conditionOn(e.args[0], e.args[1]);
  if (isCall(e, 'and') || isCall(e, 'or') || isCall(e, 'not')) return call(e.fn, e.args.map(spelledOut));
  const at = asRelation(e) && e.kind === 'call' ? e.args.findIndex(isContainer) : -1;
  if (e.kind === 'call' && at >= 0)
    return and(...operandsOf(e.args[at]).map((side) => call(e.fn, e.args.with(at, side))));
  if (!isCondition(e)) throw wrong('The argument', 'a condition such as x > 0', e);
  return e;
}

function conditionIn([first, property]: readonly Expr[]): Expr {
  return property ? conditionOn(first, property) : spelledOut(first);
}

function assume(args: readonly Expr[], machine: Machine, keepsOthers: boolean): Expr {
  const { rest, options } = withOptions(args, ['_and']);
  refuseExtra(rest, 2, 'assume');
  const condition = conditionIn(rest);
  const before =
    keepsOthers || options._and ? machine.assumptions : forgetting(machine.assumptions, freeSymbols(rest[0]));
  if (decide(condition, before) === false)
    throw new MathError(`${brief(condition)} cannot be assumed, since it is false.`);
  machine.assumptions = assuming(before, condition);
  return NOTHING;
}

/** After `assuming`, a bare property applies to every name in the calculation. */
function underAssumption([body, given]: readonly Node[], machine: Machine): Expr {
  const value = machine.evaluate(given);
  const isProperty = NUMBER_TYPES.has(nameOf(value) ?? '') || (isSet(value) && !isCall(value, 'set'));
  const names = () => freeSymbols(reevaluate(listOf(namesIn(body).map(symbol)), machine));
  const condition = isProperty ? conditionOn(listOf(names()), value) : spelledOut(value);
  return machine.withAssumptions(assuming(machine.assumptions, condition), () =>
    finished(machine.evaluate(body), machine),
  );
}

function namesIn(node: Node): string[] {
  return node.kind === 'name' ? [node.text] : 'args' in node ? node.args.flatMap(namesIn) : [];
}

/** The set in which the assumptions place e. */
export function propertiesOf(e: Expr, assumptions: Assumptions): Expr {
  if (isConstant(e)) return setOf([e]);
  const facts = assumptions.facts.filter(({ subject }) => equal(subject, e));
  const bounds = boundsOf(e, assumptions);
  const end = (kind: 'above' | 'below', value: number, isOpen: boolean) => {
    const stated = facts.findLast(
      (fact) =>
        fact.kind === kind &&
        (!isConstant(fact.bound) ||
          !Number.isFinite(value) ||
          Math.abs(toComplex(fact.bound, createContext()).re - value) <= 1e-9 * (1 + Math.abs(value))),
    );
    if (stated && 'bound' in stated) return { at: stated.bound, isIncluded: !stated.strict };
    return Number.isInteger(value)
      ? { at: integer(value), isIncluded: !isOpen }
      : { at: kind === 'above' ? MINUS_INFINITY : INFINITY, isIncluded: false };
  };
  const [low, high] = bounds
    ? [end('above', bounds.low, bounds.lowOpen), end('below', bounds.high, bounds.highOpen)]
    : [];
  const range =
    low && high
      ? intervalOf({ low: low.at, high: high.at, includesLow: low.isIncluded, includesHigh: high.isIncluded })
      : domain('complex');
  const kind = isInteger(e, assumptions)
    ? domain('integer')
    : decide(member(e, domain('rational')), assumptions)
      ? domain('rational')
      : undefined;
  const holder = !kind ? range : asDomain(range) ? kind : intersection(range, kind);
  return difference(holder, setOf(facts.flatMap((fact) => (fact.kind === 'differs' ? [fact.from] : []))));
}

function verdictValue(verdict: boolean | undefined): Expr {
  return verdict === undefined ? UNKNOWN : truth(verdict);
}

function intervalIn(args: readonly Expr[]): Expr {
  const ends = args.length === 1 ? listIn(args[0]).map((end) => listOf([end])) : args;
  const [low, high, extra] = ends.flatMap(itemsOf);
  if (!high || extra || ends.length !== 2) throw new MathError('An interval needs two ends.');
  return intervalOf({
    low,
    high,
    includesLow: isCall(ends[0], 'list'),
    includesHigh: isCall(ends[1], 'list'),
  });
}

const BASIC_SETS: Readonly<Record<string, DomainName>> = {
  'Dom::Integer': 'integer',
  'Dom::Rational': 'rational',
  'Dom::Real': 'real',
  'Dom::Complex': 'complex',
};

export const ASSUMPTIONS: readonly Entry[] = [
  entry(
    'assume(condition)',
    'Assumes a condition, or with assume(x, S) that x is in a set or of a type. It replaces what was assumed of those names.',
    [1, 3],
    (args, machine) => assume(args, machine, false),
  ),
  entry('assumeAlso(condition)', 'Adds an assumption to those already made.', [1, 2], (args, machine) =>
    assume(args, machine, true),
  ),
  heldEntry(
    '_assuming(e, condition)',
    'e assuming x > 0 works out e under a passing assumption.',
    2,
    underAssumption,
  ),
  entry('unassume(x)', 'Clears the assumptions on x.', ANY, (args, machine) => {
    machine.assumptions =
      args.length > 0 ? forgetting(machine.assumptions, freeSymbolsOf(args)) : NO_ASSUMPTIONS;
    return NOTHING;
  }),
  entry('getprop(e)', 'A set that holds every value that e can take.', 1, ([e], machine) =>
    propertiesOf(e, machine.assumptions),
  ),
  entry('property::showprops(x)', 'The list of the assumptions that mention x.', 1, ([x], { assumptions }) =>
    listOf(assumptions.conditions.filter((each) => contains(each, x))),
  ),
  entry(
    'is(condition)',
    'TRUE or FALSE if the assumptions settle the condition, and otherwise UNKNOWN.',
    [1, 2],
    (args, { context }) => verdictValue(holdsAlways(conditionIn(args), context)),
  ),
  entry(
    'testeq(a, b)',
    'Whether a and b are mathematically equal: TRUE, FALSE or UNKNOWN.',
    [1, 4],
    (args, machine) => {
      const [a, b = ZERO] = withOptions(args, ['Steps', 'Seconds']).rest;
      const verdicts = entriesOf(machine.call('_subtract', [residualOf(a), b])).map((e) =>
        zeroTest(e, machine.context),
      );
      return verdictValue(
        verdicts.includes('nonzero') ? false : verdicts.includes('unknown') ? undefined : true,
      );
    },
  ),
  entry(
    'Dom::Interval(a, b)',
    'An interval. An end that belongs to it is written in square brackets.',
    [1, 2],
    intervalIn,
  ),
  entry('Type::Interval(a, b)', 'An interval, as a property.', [1, 2], intervalIn),
  entry('Dom::ImageSet(f, k, S)', 'The set of the values of f as k runs through S.', 3, ([f, k, set]) =>
    familyOf(f, [[variableIn(k), set]]),
  ),
  entry('solvelib::BasicSet(Dom::Real)', 'One of the basic sets Z_, Q_, R_ and C_.', 1, ([e]) => {
    const name = BASIC_SETS[nameOf(e) ?? ''];
    if (!name) throw wrong('The argument', `one of ${Object.keys(BASIC_SETS).join(', ')}`, e);
    return domain(name);
  }),
];
