/** Controlling evaluation: holding it back, substituting, assigning, catching errors, and the insides of procedures. */

import {
  type Expr,
  Flag,
  freeSymbols,
  integer,
  isCall,
  isZero,
  type Replacement,
  symbol,
  TRUE,
  ZERO,
} from '../../expr/index.ts';
import { itemsOf, replacement } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { assign, assignName } from '../interpreter/assign.ts';
import { brief, unquoted } from '../interpreter/display.ts';
import { ANY, type Entry, entry, heldEntry, type Run, SOME, synonym } from '../interpreter/entry.ts';
import { evaluateAll, held, heldAll } from '../interpreter/evaluate.ts';
import { indexed, withEntry } from '../interpreter/indexing.ts';
import type { Machine } from '../interpreter/machine.ts';
import { operandsOf } from '../interpreter/operands.ts';
import { evaluateFully, filledIn, reevaluate } from '../interpreter/reevaluate.ts';
import { Jump } from '../interpreter/statements.ts';
import { truthOf } from '../interpreter/truth.ts';
import { isOperation, NOWHERE, type Node } from '../syntax/tree.ts';
import {
  listOf,
  NOTHING,
  rangeOf,
  sequenceOf,
  sidesOf,
  stringOf,
  subscriptsOf,
} from '../values/containers.ts';
import { plain } from '../values/series.ts';
import { familyOf, setOf } from '../values/sets.ts';
import {
  countIn,
  finished,
  isContainer,
  nameOf,
  realIn,
  variableIn,
  withOptions,
  wrong,
} from './arguments.ts';
import { unapplied } from './operators.ts';

/** Equations given one by one or in any container. Of solutions by cases, the first case is taken. */
export function replacementsIn(e: Expr): Replacement[] {
  if (isCall(e, 'piecewise')) return replacementsIn(e.args[1]);
  if (isContainer(e)) return operandsOf(e).flatMap(replacementsIn);
  const sides = sidesOf(e);
  if (!sides) throw wrong('A substitution', 'an equation such as x = 1', e);
  return [[sides[0], sides[1]]];
}

function replaced(e: Expr, replacements: readonly Replacement[], machine: Machine): Expr {
  const names = replacements.flatMap(([from, to]) =>
    from.kind === 'symbol' ? [[from.name, to] as const] : [],
  );
  if (names.length === replacements.length) return filledIn(e, new Map(names.toReversed()), machine);
  const result = replacement(replacements, machine.context)(plain(e));
  const wasFinite = [e, ...replacements.flat()].every((part) => !(part.flags & Flag.nonFinite));
  if (wasFinite && result.flags & Flag.nonFinite) throw new MathError('Division by zero.');
  return finished(result, machine);
}

/** The arguments act one after another, and the equations in one list all at once. */
function substituted(args: readonly Expr[], machine: Machine): Expr {
  const { rest, options } = withOptions(args, ['Unsimplified', 'unsimplified', 'EvalChanges']);
  const result = rest.slice(1).reduce((e, each) => replaced(e, replacementsIn(each), machine), rest[0]);
  return options.EvalChanges ? evaluateFully(result, machine) : result;
}

function evaluatedAtPoint([e, ...points]: readonly Expr[], machine: Machine): Expr {
  const ranges = points.flatMap((point) => (isCall(point, 'and') ? point.args : [point]));
  if (ranges.length > 0 && ranges.every((range) => isCall(range, 'in')))
    return familyOf(e, ranges.map(operandsOf));
  return reevaluate(replaced(e, points.flatMap(replacementsIn), machine), machine);
}

function assignAll(args: readonly Expr[], machine: Machine): Expr {
  for (const [target, value] of args.flatMap(replacementsIn)) {
    const subscripts = subscriptsOf(target);
    if (subscripts)
      assignName(
        subscripts.name,
        withEntry(machine.lookUp(subscripts.name), subscripts.indices, value),
        machine,
      );
    else assignName(variableIn(target, 'The left side').name, value, machine);
  }
  return sequenceOf(args);
}

function defineAliases(nodes: readonly Node[], machine: Machine): Expr {
  for (const node of nodes) {
    const [left, right] = isOperation(node, '_equal') ? node.args : [];
    const head = left?.kind === 'call' ? left.head : left;
    if (head?.kind !== 'name') throw new MathError('An alias is written as alias(name = meaning).');
    const parameters =
      left.kind === 'call'
        ? left.args.map((arg) => ({ name: variableIn(held(arg, machine)).name }))
        : undefined;
    const code = parameters && {
      parameters,
      locals: [],
      saved: [],
      remembers: false,
      body: [{ node: right, isShown: false }],
      text: head.text,
    };
    machine.values.delete(head.text);
    machine.aliases.set(head.text, code ? { kind: 'procedure', code, place: node.place } : right);
  }
  return NOTHING;
}

/** Lets the functions of a library be called without its prefix. */
function useLibrary([library, ...only]: readonly Expr[], machine: Machine): Expr {
  const prefix = nameOf(library) ?? '';
  if (!machine.library.prefixes.has(prefix))
    throw new MathError(`There is no library named ${brief(library)}.`);
  for (const name of machine.library.entries.keys()) {
    const short = name.slice(prefix.length + 2);
    const isWanted =
      only.length > 0 ? only.some((e) => nameOf(e) === short) : !machine.library.entries.has(short);
    if (name.startsWith(`${prefix}::`) && isWanted)
      machine.aliases.set(short, { kind: 'name', text: name, place: NOWHERE });
  }
  return NOTHING;
}

/** The number that traperror gives for any error. */
const ERROR_CODE = 1028;

function trapError([body, ...limits]: readonly Node[], machine: Machine): Expr {
  const { rest, options } = withOptions(evaluateAll(limits, machine), ['MaxSteps'], 0);
  const run = () => machine.attempt(() => machine.evaluate(body)) ?? false;
  // A unit of the budget is about a microsecond, and one of MuPAD's steps about a millisecond.
  const work = options.MaxSteps
    ? 1e3 * realIn(options.MaxSteps, machine)
    : rest[0] && 1e6 * realIn(rest[0], machine, 'The time');
  const outcome = work === undefined ? run() : machine.context.budget.attempt({ fraction: 1, work }, run);
  if (outcome === false) return ZERO;
  machine.lastError = outcome?.message ?? 'The time allowed was used up.';
  return integer(ERROR_CODE);
}

function timed(nodes: readonly Node[], machine: Machine): Expr {
  const start = nodes.length > 0 ? performance.now() : 0;
  evaluateAll(nodes, machine);
  return integer(Math.round(performance.now() - start));
}

function argumentsOfCall([which]: readonly Expr[], { frame }: Machine): Expr {
  if (!frame) throw new MathError('args can be used only inside a procedure.');
  if (!which) return sequenceOf(frame.args);
  return isZero(which)
    ? integer(frame.args.length)
    : sequenceOf(
        itemsOf(indexed(listOf(frame.args), [isCall(which, '_range') ? which : rangeOf(which, which)])),
      );
}

function previous([back]: readonly Expr[], machine: Machine): Expr {
  const value = machine.history[countIn(back, 'The number after %', 1) - 1];
  if (!value) throw new MathError('There is no such earlier result.');
  return value;
}

function acting(action: (args: readonly Expr[], machine: Machine) => void): Run {
  return (args, machine) => {
    action(args, machine);
    return NOTHING;
  };
}

export const EVALUATION: readonly Entry[] = [
  heldEntry('hold(e)', 'e as it is written, without evaluation.', ANY, heldAll),
  entry('freeze(f)', 'The function f, whose calls are left as they are written.', 1, ([f]) => f),
  entry('eval(e)', 'Evaluates e again, inside matrices and tables too.', ANY, (args, machine) =>
    evaluateFully(sequenceOf(args), machine),
  ),
  synonym('unfreeze(e)', 'eval'),
  synonym('context(e)', 'eval'),
  entry(
    'subs(e, x = a, ...)',
    'Substitutes. Equations in one list act at once, and separate ones in turn.',
    SOME,
    substituted,
  ),
  synonym('subsex(e, a + b = c)', 'subs'),
  entry('evalAt(e, x = a)', 'e | x = a is the value of e at a point.', SOME, evaluatedAtPoint),
  entry('fp::unapply(e, x, ...)', 'The function that sends x to e.', SOME, ([e, ...names], machine) =>
    unapplied(e, names.length > 0 ? names : freeSymbols(e), machine),
  ),
  entry('id(x)', 'The identity function.', ANY, sequenceOf),
  entry('null()', 'The empty sequence.', ANY, () => NOTHING),
  entry('last(n)', 'The nth result before this one, also written %n.', 1, previous),
  entry('assign(equations)', 'Turns equations into assignments.', SOME, assignAll),
  heldEntry(
    '_delete(x, ...)',
    'delete x clears the value of x and the assumptions on it.',
    ANY,
    (nodes, machine) => {
      for (const node of nodes) assign(node, undefined, machine);
      return NOTHING;
    },
  ),
  entry(
    'reset()',
    'Clears all values, assumptions and aliases.',
    0,
    acting((_, machine) => machine.reset()),
  ),
  entry('anames(All, User)', 'The names that have values.', ANY, (_, { values }) =>
    setOf([...values.keys()].map(symbol)),
  ),
  heldEntry('alias(name = meaning)', 'Lets a name stand for a piece of code.', ANY, defineAliases),
  heldEntry('unalias(name)', 'Removes an alias, or all of them.', ANY, (nodes, { aliases }) => {
    if (nodes.length === 0) aliases.clear();
    for (const node of nodes) if (node.kind === 'name') aliases.delete(node.text);
    return NOTHING;
  }),
  heldEntry(
    'unprotect(name)',
    'Accepted for old notebooks: every name but those of the basic constants is free already.',
    1,
    () => NOTHING,
  ),
  entry('use(library)', 'Lets the functions of a library be called without its prefix.', SOME, useLibrary),
  synonym('export(library)', 'use'),
  entry(
    'bool(condition)',
    'TRUE or FALSE. An equation is true only if its sides are written alike.',
    1,
    ([e], machine) => truthOf(e, machine),
  ),
  entry('return(value)', 'Ends a procedure with this value.', ANY, (args) => {
    throw new Jump('return', sequenceOf(args));
  }),
  entry(
    'args(k)',
    'The kth argument of the procedure; args(0) counts them, and args() gives them all.',
    [0, 1],
    argumentsOfCall,
  ),
  entry('testargs()', 'TRUE: a procedure should always check its arguments.', ANY, () => TRUE),
  entry('error(message)', 'Stops with an error.', SOME, (args, machine) => {
    throw new MathError(args.map((e) => unquoted(e, machine)).join(' '));
  }),
  entry(
    'warning(message)',
    'Shows a warning.',
    1,
    acting(([e], machine) => machine.context.warn(unquoted(e, machine))),
  ),
  heldEntry(
    'traperror(code, seconds)',
    'Runs code, and gives 0 unless it fails or uses up its time.',
    [1, 3],
    trapError,
  ),
  entry(
    'getlasterror()',
    'The number and message of the last error that was trapped.',
    0,
    (_, { lastError }) => listOf([integer(lastError ? ERROR_CODE : 0), stringOf(lastError)]),
  ),
  heldEntry('time(code)', 'The milliseconds that the code takes, or a reading of the clock.', ANY, timed),
  synonym('rtime()', 'time'),
  entry('expose(f)', 'The code of a procedure.', 1, ([f]) => f),
];
