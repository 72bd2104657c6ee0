/** Compiles assignment statements. */

import type { Expr, SymbolExpr } from '../../expr/index.ts';
import type { Expression, StatementOf } from '../syntax/tree.ts';
import { withRowAdded } from '../values/by-rows.ts';
import { concatenate } from '../values/concatenate.ts';
import { EMPTY, symFunction, textOf } from '../values/create.ts';
import { classOf, dimsOf, isArray, isRow, isScalar, numel } from '../values/dims.ts';
import { elementAt } from '../values/storage.ts';
import { toSym } from '../values/symbolic.ts';
import type { Value } from '../values/types.ts';
import { partsOf } from './access.ts';
import { compile, compileList, fail, mayBeList } from './expressions.ts';
import { box, type Datum, type Frame, type Scope, unbox } from './frame.ts';
import { compileStep, plainPosition, type Selector } from './steps.ts';
import { DELETION, existingPart, storeInVariable } from './store.ts';

type Execute = (frame: Frame) => undefined;

interface Target {
  /** Absent for `~`. */
  readonly name?: string;
  readonly path: (frame: Frame) => Selector[];
  readonly put: (frame: Frame, path: readonly Selector[], datum: Datum | typeof DELETION) => void;
}

/** The variables in `f(x, y) = ...`, if the assignment has that form. */
function symbolicParameters(path: readonly Selector[]): SymbolExpr[] | undefined {
  const [selector] = path;
  if (path.length > 1 || selector.kind !== '()' || selector.args.length === 0) return undefined;
  const items: Expr[] = [];
  for (const arg of selector.args) {
    if (typeof arg !== 'object' || arg.kind !== 'sym') return undefined;
    items.push(...arg.items);
  }
  return items.length > 0 && items.every((item) => item.kind === 'symbol') ? items : undefined;
}

/** Writes a number straight into an array of doubles that only its variable holds. */
function putInPlace(held: Datum | undefined, [selector]: readonly Selector[], datum: number): boolean {
  if (typeof held !== 'object' || held.kind !== 'numeric' || held.type !== 'double' || held.im) return false;
  if (selector.kind !== '()' || selector.args.length > 2) return false;
  const position = plainPosition(held.dims, held.re.length, selector.args[0], selector.args[1]);
  if (position >= 0) held.re[position] = datum;
  return position >= 0;
}

/** Whether the path is `(k, :)` for the row after the last. */
function addsRow(held: Datum | undefined, [selector, more]: readonly Selector[]): held is Value {
  if (typeof held !== 'object' || more || selector.kind !== '()' || selector.args.length !== 2) return false;
  const [row, columns] = selector.args;
  return (
    row === dimsOf(held)[0] + 1 &&
    typeof columns === 'object' &&
    columns.kind === 'char' &&
    textOf(columns) === ':'
  );
}

/** Whether joining the item to the vector along the axis is the same as storing it after the last element. */
function extendsVector(held: Value, item: Value, axis: number): boolean {
  const isAlike =
    held.kind === item.kind && isArray(held) && held.kind !== 'struct' && classOf(held) === classOf(item);
  return isAlike && isScalar(item) && numel(held) > 1 && held.dims[axis] === numel(held);
}

function compileTarget(node: Expression, scope: Scope): Target {
  if (node.kind !== 'name' && node.kind !== 'access') return { path: () => [], put: () => {} };
  const { name, steps: written } = partsOf(node);
  const slot = scope.slotOf(name);
  const steps = written.map((step) => compileStep(step, scope));
  const lastWithEnd = steps.findLastIndex(({ usesEnd }) => usesEnd);
  return {
    name,
    path(frame) {
      if (lastWithEnd < 0) return steps.map((step) => step.evaluate(frame, undefined));
      let subject = box(frame.variables[slot].value ?? EMPTY);
      return steps.map((step, k) => {
        const selector = step.evaluate(frame, dimsOf(subject));
        frame.machine.place = node.place;
        if (k < lastWithEnd) subject = existingPart(subject, selector, frame.machine);
        return selector;
      });
    },
    put({ variables, machine }, path, datum) {
      const variable = variables[slot];
      if (path.length === 0) return variable.set(datum === DELETION ? EMPTY : datum);
      if (
        typeof datum === 'number' &&
        variable.exclusive &&
        path.length === 1 &&
        putInPlace(variable.value, path, datum)
      )
        return;
      machine.place = node.place;
      const value = datum === DELETION ? datum : box(datum);
      const parameters = symbolicParameters(path);
      const grown =
        value !== DELETION && addsRow(variable.value, path) && withRowAdded(variable.value, value);
      if (grown) variable.set(grown);
      else if (parameters && value !== DELETION) variable.set(symFunction(parameters, toSym(value, machine)));
      else storeInVariable(variable, path, value, machine);
    },
  };
}

/** The paths that a target stands for: one for each cell of `c{1:n}` or element of `s.name`. */
function expandPath(path: Selector[], held: Value | undefined): Selector[][] {
  const last = path.at(-1);
  if (last?.kind === '.' && path.length === 1 && held?.kind === 'struct' && held.items.length > 1) {
    return held.items.map((_, k) => [{ kind: '()', args: [k + 1] }, last]);
  }
  const index = last?.kind === '{}' && last.args.length === 1 ? last.args[0] : undefined;
  if (typeof index !== 'object' || (index.kind !== 'numeric' && index.kind !== 'char')) return [path];
  const isColon = index.kind === 'char';
  return Array.from({ length: numel(isColon ? (held ?? EMPTY) : index) }, (_, k) => [
    ...path.slice(0, -1),
    { kind: '{}', args: [isColon ? k + 1 : elementAt(index, k)] },
  ]);
}

function compileMultiple(
  { value, place }: StatementOf<'assign'>,
  targets: readonly Target[],
  scope: Scope,
): Execute {
  const evaluate = compileList(value, scope);
  return (frame) => {
    const places = targets.flatMap((target) => {
      const held = frame.find(target.name ?? '')?.value;
      return expandPath(target.path(frame), held === undefined ? held : box(held)).map((path) => ({
        target,
        path,
      }));
    });
    const results = evaluate(frame, places.length);
    if (results.length < places.length) {
      fail(
        frame,
        place,
        `The left side has ${places.length} variables, but the right side gives only ${results.length}.`,
      );
    }
    for (const [k, { target, path }] of places.entries()) target.put(frame, path, unbox(results[k]));
  };
}

/** `x = [x, item]` and `x = [x; item]` add to the end of a vector, or a row to a matrix, without copying it. */
function compileAppend(name: string, value: Expression, scope: Scope): Execute | undefined {
  if (value.kind !== 'matrix') return undefined;
  const [first, second] = value.rows;
  const addsLongRow = value.rows.length === 2 && first.length === 1 && second.length > 1;
  if (!addsLongRow && value.rows.flat().length !== 2) return undefined;
  const [head, tail] = addsLongRow ? [first[0], { ...value, rows: [second] }] : value.rows.flat();
  if (head.kind !== 'name' || head.name !== name || mayBeList(tail)) return undefined;
  const slot = scope.slotOf(name);
  const [whole, item] = [compile(head, scope), compile(tail, scope)];
  const axis = value.rows.length === 1 ? 1 : 0;
  return (frame) => {
    const variable = frame.variables[slot];
    const before = variable.value ?? whole(frame);
    const [held, added] = [box(before), box(item(frame))];
    frame.machine.place = value.place;
    if (before === variable.value && extendsVector(held, added, axis)) {
      storeInVariable(variable, [{ kind: '()', args: [numel(held) + 1] }], added, frame.machine);
      return;
    }
    const grown = axis === 0 && isRow(added) ? withRowAdded(held, added) : undefined;
    variable.set(grown ?? unbox(concatenate([held, added], axis, frame.machine)));
  };
}

function compileSingle(
  { targets: [node], value }: StatementOf<'assign'>,
  target: Target,
  scope: Scope,
): Execute {
  if (node.kind === 'name') {
    const append = compileAppend(node.name, value, scope);
    if (append) return append;
    const slot = scope.slotOf(node.name);
    const evaluate = compile(value, scope);
    return (frame) => {
      const datum = evaluate(frame);
      frame.variables[slot].set(datum);
    };
  }
  const deletes =
    (value.kind === 'matrix' && value.rows.length === 0) ||
    (value.kind === 'chars' &&
      value.text === '' &&
      node.kind === 'access' &&
      node.steps.at(-1)?.kind === '()');
  const evaluate = compile(value, scope);
  return (frame) => {
    const datum = deletes ? DELETION : evaluate(frame);
    target.put(frame, target.path(frame), datum);
  };
}

export function compileAssignment(statement: StatementOf<'assign'>, scope: Scope): Execute {
  const targets = statement.targets.map((node) => compileTarget(node, scope));
  const execute = statement.bracketed
    ? compileMultiple(statement, targets, scope)
    : compileSingle(statement, targets[0], scope);
  if (!statement.shown) return execute;
  const names = new Set(targets.flatMap(({ name }) => name ?? []));
  return (frame) => {
    execute(frame);
    for (const name of names) frame.machine.show(name, frame.get(name) ?? EMPTY);
  };
}
