/** The reader's own functions: those in files and scripts, anonymous ones, and handles to named ones. */
import { MathError } from '../../number/errors.ts';
import { parseProgram } from '../syntax/parser.ts';
import type { ExpressionOf, FunctionDefinition } from '../syntax/tree.ts';
import { cellRow } from '../values/create.ts';
import type { FunctionHandle, Value } from '../values/types.ts';
import { counted, dispatch } from './dispatch.ts';
import { compileList, type Evaluate } from './expressions.ts';
import { Frame, Scope, unbox } from './frame.ts';
import type { Machine } from './machine.ts';
import { compileBlock } from './statements.ts';

export type UserFunction = (args: readonly Value[], machine: Machine, nargout: number) => readonly Value[];

/** Makes the frame of a call, with the arguments in their variables. */
function compileEntry(name: string, parameters: readonly string[], scope: Scope) {
  const slots = parameters.map((parameter) => scope.slotOf(parameter));
  const takesAny = parameters.at(-1) === 'varargin';
  const named = parameters.length - Number(takesAny);
  return (args: readonly Value[], machine: Machine, nargout: number): Frame => {
    if (args.length > named && !takesAny) {
      throw new MathError(`Too many input arguments: ${name} takes ${counted(named, 'argument')}.`);
    }
    const frame = new Frame(scope, machine);
    frame.nargin = args.length;
    frame.nargout = nargout;
    for (let k = 0; k < named && k < args.length; k++) frame.variables[slots[k]].value = unbox(args[k]);
    if (takesAny) frame.variables[slots[named]].value = cellRow(args.slice(named));
    return frame;
  };
}

function collectOutputs({ name, outputs }: FunctionDefinition, frame: Frame, nargout: number): Value[] {
  const results: Value[] = [];
  for (const output of outputs) {
    if (results.length >= Math.max(1, nargout)) break;
    const value = frame.get(output);
    if (output === 'varargout') return value?.kind === 'cell' ? [...results, ...value.items] : results;
    if (value) results.push(value);
    else if (nargout === 0) break;
    else throw new MathError(`The function ${name} ended without giving its output '${output}' a value.`);
  }
  return results;
}

/** A nested function uses the variables of the running call of its parent, other than its own arguments and outputs. */
function compileSharing(
  { name, parameters, outputs }: FunctionDefinition,
  scope: Scope,
  parent: Scope,
): (frame: Frame) => void {
  const isShared = (variable: string) =>
    parent.slots.has(variable) && ![...parameters, ...outputs, 'ans'].includes(variable);
  const shared = [...scope.slots].filter(([variable]) => isShared(variable));
  return (frame) => {
    let outer: Frame | undefined = frame.machine.workspace;
    while (outer && outer.scope !== parent) outer = outer.caller;
    if (!outer)
      throw new MathError(
        `The nested function ${name} can be called only while ${parent.owner?.name} is running.`,
      );
    for (const [variable, slot] of shared) frame.variables[slot] = outer.variables[parent.slotOf(variable)];
  };
}

export function compileFunction(
  definition: FunctionDefinition,
  siblings?: Scope['functions'],
  parent?: Scope,
): UserFunction {
  const nested = new Map<string, UserFunction>();
  const scope = new Scope((name) => nested.get(name) ?? siblings?.(name));
  scope.owner = definition;
  const enter = compileEntry(definition.name, definition.parameters, scope);
  for (const output of definition.outputs) scope.slotOf(output);
  const body = compileBlock(definition.body, scope);
  for (const inner of definition.nested)
    nested.set(inner.name, compileFunction(inner, scope.functions, scope));
  const share = parent && compileSharing(definition, scope, parent);
  return (args, machine, nargout) => {
    const frame = enter(args, machine, nargout);
    share?.(frame);
    machine.within(frame, body);
    return collectOutputs(definition, frame, nargout);
  };
}

/** A function file gives its first function; a script runs in its caller's workspace. */
export function loadFunctionFile(file: string, machine: Machine): UserFunction | undefined {
  const text = machine.readFile(file);
  if (text === undefined) return undefined;
  const { body, functions } = parseProgram({ text, file }, () => false);
  if (body.length > 0 || functions.length === 0) {
    return (args, caller) => {
      if (args.length > 0) throw new MathError(`${file} is a script, so it takes no arguments.`);
      return caller.runSource({ text, file }, 0, caller.workspace);
    };
  }
  const siblings = new Map<string, UserFunction>();
  for (const definition of functions)
    siblings.set(
      definition.name,
      compileFunction(definition, (name) => siblings.get(name)),
    );
  return siblings.get(functions[0].name);
}

export function namedHandle(name: string, scope: Scope): FunctionHandle {
  return {
    kind: 'function',
    form: 'named',
    body: name,
    parameters: [],
    invoke(args, runtime, nargout) {
      const machine = runtime as Machine;
      return dispatch(machine.callee(name, scope), args, nargout, machine);
    },
  };
}

/** An anonymous function keeps the values that its variables had when it was made. */
export function compileAnonymous(
  { parameters, body, text }: ExpressionOf<'anonymous'>,
  outer: Scope,
): Evaluate {
  const scope = new Scope(outer.functions);
  scope.owner = { name: 'this function', parameters };
  const enter = compileEntry(scope.owner.name, parameters, scope);
  const evaluate = compileList(body, scope);
  const captures = [...scope.slots]
    .filter(([name]) => !parameters.includes(name))
    .map(([name, slot]) => ({ slot, outerSlot: outer.slotOf(name) }));
  return (maker) => {
    const captured = captures.map(({ outerSlot }) => maker.variables[outerSlot].share());
    const invoke: FunctionHandle['invoke'] = (args, runtime, nargout) => {
      const frame = enter(args, runtime as Machine, nargout);
      for (let k = 0; k < captures.length; k++) frame.variables[captures[k].slot].value = captured[k];
      return frame.machine.within(frame, () => evaluate(frame, nargout));
    };
    return { kind: 'function', form: 'anonymous', body: text, parameters, invoke };
  };
}
