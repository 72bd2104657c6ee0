/** Mathematical functions applied to symbolic arrays entry by entry. */

import { settle } from '../../../evaluate/index.ts';
import { resolveByValue } from '../../../evaluate/resolve.ts';
import { call, type Expr, type MathFunction } from '../../../expr/index.ts';
import { ELEMENTARY_FUNCTIONS, heaviside, refineNode, stepWithOrigin } from '../../../functions/index.ts';
import {
  anySymbolic,
  type Builtin,
  broadcastDims,
  builtin,
  checkedCount,
  type Runtime,
  stretch,
  syms,
  toSym,
  type Value,
} from '../../api/index.ts';
import { HEAVISIDE_AT_ORIGIN } from '../../api/settings.ts';
import { likeArguments, onBothSides } from './arguments.ts';

/** Combines the entries of arrays whose sizes agree, a scalar standing for every entry. */
export function entrywise(
  args: readonly Value[],
  runtime: Runtime,
  combine: (entries: Expr[]) => Expr,
): Value {
  const arrays = args.map((arg) => toSym(arg, runtime));
  const dims = arrays.map((array) => array.dims).reduce(broadcastDims);
  const columns = arrays.map((array) => (array.items.length === 1 ? array : stretch(array, dims)).items);
  const { context } = runtime;
  const items = new Array<Expr>(checkedCount(dims, 'sym'));
  for (let k = 0; k < items.length; k++) {
    const entries = columns.map((column) => column[k] ?? column[0]);
    items[k] = settle(combine(entries), context);
    context.budget.tick(4 + (items[k].kind === 'rational' ? 28 : items[k].size >> 4));
  }
  return likeArguments(syms(dims, items), args);
}

export function applyFunction(fn: MathFunction, args: readonly Expr[], { context }: Runtime): Expr {
  const applied = (entries: readonly Expr[]) =>
    resolveByValue(refineNode(call(fn, entries, context.assumptions), context.assumptions), context);
  return args.length === 1 ? onBothSides(args[0], (side) => applied([side])) : applied(args);
}

/** The builtin that applies a function's record when an argument is symbolic. */
export function functionBuiltin(fn: MathFunction): Builtin {
  const run = (args: readonly Value[], runtime: Runtime) =>
    entrywise(args, runtime, (entries) => applyFunction(fn, entries, runtime));
  return builtin(fn.name, fn.arity, run, { accepts: anySymbolic });
}

const step: Builtin = {
  ...functionBuiltin(heaviside.fn),
  run: (args, runtime) =>
    functionBuiltin(stepWithOrigin(runtime.readState(HEAVISIDE_AT_ORIGIN))).run(args, runtime, 1),
};

export const elementary: readonly Builtin[] = ELEMENTARY_FUNCTIONS.map((fn) =>
  fn === heaviside.fn ? step : functionBuiltin(fn),
);
