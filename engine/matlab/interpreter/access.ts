/** Names, with any indexing after them. Whether a name is a variable or a function is known only as it runs. */
import type { Unevaluated } from '../api/builtin.ts';
import type { ExpressionOf, Step } from '../syntax/tree.ts';
import { extentsFor } from '../values/subscripts.ts';
import type { Value } from '../values/types.ts';
import { type Callee, callSite, dispatch, fitResults, resultList } from './dispatch.ts';
import { compile, compileList, type Evaluate, type EvaluateList, fail, mayBeList } from './expressions.ts';
import { box, type Datum, type Frame, type Scope, unbox, type Variable } from './frame.ts';
import { compileStep, indexedDims, plainPosition, read } from './steps.ts';

type Access = ExpressionOf<'name' | 'access'>;

export function partsOf(node: Access): { name: string; steps: readonly Step[] } {
  if (node.kind === 'name') return { name: node.name, steps: [] };
  return { name: node.base.kind === 'name' ? node.base.name : '', steps: node.steps };
}

/** Notes that parts of a variable's value have been handed out. */
function noteShared(variable: Variable, results: readonly Value[]): void {
  for (const result of results) {
    if (result === variable.value) variable.share();
    if (result.kind === 'cell' || result.kind === 'struct' || variable.exclusiveParts?.has(result)) {
      variable.exclusiveParts = undefined;
    }
  }
}

function only(results: readonly Value[], frame: Frame, { place }: Access): Value {
  if (results.length === 1) return results[0];
  return fail(frame, place, `One value is needed here, but this gives ${results.length}.`);
}

/** A parameter that was given no argument must not be taken for a function of the same name. */
function checkGiven(node: Access, frame: Frame): void {
  const { name } = partsOf(node);
  const { owner } = frame.scope;
  if (owner?.parameters.includes(name, frame.nargin)) {
    fail(frame, node.place, `Not enough input arguments: ${owner.name} needs a value for '${name}'.`);
  }
}

function callUnevaluated(callee: Callee, node: Access, frame: Frame, nargout: number): readonly Value[] {
  const [step] = partsOf(node).steps;
  const written = step?.kind === '()' ? step : { args: [], texts: [] };
  const args = written.args.map(
    (arg, k): Unevaluated => ({
      text: written.texts[k],
      evaluate(count = 1) {
        const results = compileList(arg, frame.scope)(frame, count);
        frame.machine.place = node.place;
        return results;
      },
    }),
  );
  frame.machine.place = node.place;
  return fitResults(callee.name, resultList(callee.runUnevaluated?.(args, frame.machine, nargout)), nargout);
}

export function compileAccessList(node: Access, scope: Scope): EvaluateList {
  const { name, steps: written } = partsOf(node);
  const slot = scope.slotOf(name);
  const site = callSite(name, scope);
  const steps = written.map((step) => compileStep(step, scope));
  const callSteps = written[0]?.kind === '()' ? 1 : 0;

  function call(frame: Frame, nargout: number): readonly Value[] {
    const { machine } = frame;
    checkGiven(node, frame);
    machine.place = node.place;
    const callee = site(machine);
    if (callee.runUnevaluated) return callUnevaluated(callee, node, frame, nargout);
    const selector = callSteps > 0 ? steps[0].evaluate(frame, undefined) : undefined;
    machine.place = node.place;
    return dispatch(callee, selector?.kind === '()' ? selector.args.map(box) : [], nargout, machine);
  }

  return (frame, nargout) => {
    const variable = frame.variables[slot];
    const held = steps.length === 0 ? variable.share() : variable.value;
    let results = held === undefined ? call(frame, steps.length > callSteps ? 1 : nargout) : [box(held)];
    for (let k = held === undefined ? callSteps : 0; k < steps.length; k++) {
      const subject = only(results, frame, node);
      const selector = steps[k].evaluate(frame, indexedDims(subject));
      frame.machine.place = node.place;
      results = read(subject, selector, k === steps.length - 1 ? nargout : 1, frame.machine);
    }
    noteShared(variable, results);
    return results;
  };
}

/** `name(a)` or `name(a, b)`: the shape of nearly all indexing and calls in a numeric loop. */
function compileShort(node: Access, step: Step & { kind: '()' | '{}' }, scope: Scope): Evaluate {
  const { name } = partsOf(node);
  const slot = scope.slotOf(name);
  const site = callSite(name, scope);
  const { ends } = scope;
  const first = compile(step.args[0], scope);
  const second = step.args.length > 1 ? compile(step.args[1], scope) : undefined;
  const usesEnd = scope.ends > ends;
  const lentSlot = step.args[0].kind === 'name' ? scope.slotOf(step.args[0].name) : undefined;

  function call(frame: Frame): Datum {
    const { machine } = frame;
    if (scope.owner?.parameters.includes(name)) checkGiven(node, frame);
    machine.place = node.place;
    const callee = site(machine);
    if (callee.runUnevaluated) return unbox(callUnevaluated(callee, node, frame, 1)[0]);
    const lent = callee.borrows && lentSlot !== undefined ? frame.variables[lentSlot].value : undefined;
    const a = lent ?? first(frame);
    const b = second?.(frame);
    if (typeof a === 'number') {
      const quick =
        b === undefined ? callee.unary?.(a, 0) : typeof b === 'number' ? callee.binary?.(a, b) : undefined;
      if (quick !== undefined && !Number.isNaN(quick)) return quick;
    }
    machine.place = node.place;
    return unbox(dispatch(callee, b === undefined ? [box(a)] : [box(a), box(b)], 1, machine)[0]);
  }

  return (frame) => {
    const variable = frame.variables[slot];
    const held = variable.value;
    if (held === undefined) return call(frame);
    const outer = frame.end;
    const dims = usesEnd ? indexedDims(held) : undefined;
    const extents = dims && extentsFor(dims, step.args.length);
    if (extents) frame.end = extents[0];
    const a = first(frame);
    if (extents) frame.end = extents[1];
    const b = second?.(frame);
    frame.end = outer;
    if (typeof held === 'object' && held.kind === 'numeric' && !held.im && !('rows' in held)) {
      const position = plainPosition(held.dims, held.re.length, a, b);
      if (position >= 0 && held.type === 'double') return held.re[position];
      if (position >= 0 && held.type === 'logical') return held.re[position] !== 0;
    }
    frame.machine.place = node.place;
    const results = read(box(held), { kind: '()', args: b === undefined ? [a] : [a, b] }, 1, frame.machine);
    noteShared(variable, results);
    return unbox(only(results, frame, node));
  };
}

export function compileAccess(node: Access, scope: Scope): Evaluate {
  const { name, steps } = partsOf(node);
  const [step] = steps;
  if (
    steps.length === 1 &&
    step.kind === '()' &&
    [1, 2].includes(step.args.length) &&
    !step.args.some(mayBeList)
  ) {
    return compileShort(node, step, scope);
  }
  const evaluate = compileAccessList(node, scope);
  if (steps.length > 0) return (frame) => unbox(only(evaluate(frame, 1), frame, node));
  const slot = scope.slotOf(name);
  const site = callSite(name, scope);
  const isParameter = scope.owner?.parameters.includes(name);
  const call = (frame: Frame) => {
    frame.machine.place = node.place;
    return (isParameter ? undefined : site(frame.machine).constant) ?? unbox(evaluate(frame, 1)[0]);
  };
  return (frame) => frame.variables[slot].share() ?? call(frame);
}
