/** What a function's name means, and calling it: the reader's own functions first, then the builtins. */

import { MathError } from '../../number/errors.ts';
import { anySymbolic, type Builtin, isSymbolic, type Results } from '../api/builtin.ts';
import { IdentifiedError } from '../api/errors.ts';
import { noteWorkedCall, WORKED_FUNCTIONS } from '../api/worked.ts';
import { describe, numel } from '../values/dims.ts';
import type { Value } from '../values/types.ts';
import { undefinedName } from './advice.ts';
import { type Datum, type Scope, unbox } from './frame.ts';
import { loadFunctionFile, type UserFunction } from './functions.ts';
import { NeedsPacks } from './library.ts';
import type { Machine } from './machine.ts';

export interface Callee {
  readonly name: string;
  readonly user: UserFunction | undefined;
  readonly builtins: readonly Builtin[];
  readonly missingPacks: readonly string[];
  /** The builtins' short cuts for one scalar and for two. */
  readonly unary: Builtin['scalar'];
  readonly binary: Builtin['scalar'];
  readonly runUnevaluated: Builtin['runUnevaluated'];
  readonly borrows: boolean;
  readonly constant: Datum | undefined;
}

export function resolve(name: string, machine: Machine, local?: UserFunction): Callee {
  const user = local ?? machine.state.functions.get(name) ?? loadFunctionFile(`${name}.m`, machine);
  const { builtins, missing } = user ? { builtins: [], missing: [] } : machine.library.builtinsNamed(name);
  if (builtins.length === 0 && missing.length > 0) throw new NeedsPacks(missing);
  const shortCut = (count: number) => builtins.find(({ scalar }) => scalar?.length === count)?.scalar;
  const constant = builtins.find((each) => each.constant)?.constant;
  return {
    constant: constant && unbox(constant),
    name,
    user,
    builtins,
    missingPacks: missing,
    unary: shortCut(1),
    binary: shortCut(2),
    runUnevaluated: builtins.find((each) => each.runUnevaluated)?.runUnevaluated,
    borrows: builtins.length > 0 && builtins.every((each) => each.borrows),
  };
}

/** Looks a name up once for each state of the session's functions and files. */
export function callSite(name: string, scope: Scope): (machine: Machine) => Callee {
  let epoch: object | undefined;
  let callee: Callee;
  return (machine) => {
    if (epoch !== machine.epoch) {
      callee = machine.callee(name, scope);
      epoch = machine.epoch;
    }
    return callee;
  };
}

export function resultList(results: Results): readonly Value[] {
  if (results === undefined) return [];
  return 'kind' in results ? [results] : results;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Keeps as many results as were asked for, and one if there is one when none were. */
export function fitResults(name: string, results: readonly Value[], nargout: number): readonly Value[] {
  if (results.length < nargout) {
    const gives = results.length === 0 ? 'no value' : `only ${counted(results.length, 'value')}`;
    throw new IdentifiedError(
      'MATLAB:TooManyOutputs',
      `Too many output arguments: ${name} returns ${gives}.`,
    );
  }
  return results.length > 1 && results.length > nargout ? results.slice(0, Math.max(1, nargout)) : results;
}

function checkArity({ name, arity }: Builtin, count: number): void {
  const least = typeof arity === 'number' ? arity : arity[0];
  const most = typeof arity === 'number' ? arity : arity[1];
  if (count >= least && count <= most) return;
  const [problem, bound, needed] =
    count < least ? ['Not enough', 'at least ', least] : ['Too many', 'at most ', most];
  throw new MathError(
    `${problem} input arguments: ${name} takes ${least === most ? '' : bound}${counted(needed, 'argument')}.`,
  );
}

function chooseBuiltin(
  { name, builtins, missingPacks }: Callee,
  args: readonly Value[],
  machine: Machine,
): Builtin {
  let general: Builtin | undefined;
  for (const each of builtins) {
    if (!each.accepts) general = each;
    else if (
      args.length >= (typeof each.arity === 'number' ? each.arity : each.arity[0]) &&
      each.accepts(args)
    )
      return each;
  }
  if (missingPacks.length > 0) throw new NeedsPacks(missingPacks);
  if (general) return general;
  if (builtins.length === 0) throw undefinedName(name, args.length > 0, machine.knownNames());
  checkArity(builtins[0], args.length);
  const message = `'${name}' is not defined for ${args.map((arg) => `a ${describe(arg)}`).join(' and ') || 'no arguments'}.`;
  throw new IdentifiedError('MATLAB:UndefinedFunction', message);
}

export function dispatch(
  callee: Callee,
  args: readonly Value[],
  nargout: number,
  machine: Machine,
): readonly Value[] {
  const user = (anySymbolic(args) && machine.symMethod(callee.name)) || callee.user;
  if (user) return fitResults(callee.name, user(args, machine, nargout), nargout);
  const chosen = chooseBuiltin(callee, args, machine);
  checkArity(chosen, args.length);
  const results = fitResults(callee.name, resultList(chosen.run(args, machine, nargout)), nargout);
  if (WORKED_FUNCTIONS.has(callee.name) && (callee.name !== 'diff' || isSymbolic(results[0])))
    noteWorkedCall({ name: callee.name, args, results }, machine);
  const elements =
    (args.length > 0 && !chosen.borrows ? numel(args[0]) : 0) + (results.length > 0 ? numel(results[0]) : 0);
  machine.context.budget.tick(1 + elements / 100);
  return results;
}
