/** What the builtins of this pack share: reading variables, and working entry by entry. */
import { type Expr, isConstant, mapChildren } from '../../../expr/index.ts';
import { asRelation } from '../../../functions/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  dimsText,
  isScalar,
  type Runtime,
  sameDims,
  syms,
  toSym,
  type Value,
  wrongArgument,
} from '../../api/index.ts';
import { finished, likeArguments, mainVariable, mapEntries } from '../symbolic/arguments.ts';

/** Changes each entry, and each side of one that is an equation or an inequality. */
export function mapSides(value: Value, runtime: Runtime, change: (e: Expr) => Expr): Value {
  return mapEntries(value, runtime, (e) => (asRelation(e) ? mapChildren(e, change) : change(e)));
}

/** One array for each of `count` results. A scalar argument is paired with every entry of the other. */
export function mapPairs(
  args: readonly Value[],
  runtime: Runtime,
  count: number,
  compute: (a: Expr, b: Expr) => readonly Expr[],
): Value[] {
  const [a, b] = [toSym(args[0], runtime), toSym(args[1], runtime)];
  if (!isScalar(a) && !isScalar(b) && !sameDims(a.dims, b.dims)) {
    throw new MathError(`The arguments' sizes, ${dimsText(a.dims)} and ${dimsText(b.dims)}, must agree.`);
  }
  const { dims, items } = isScalar(a) ? b : a;
  const results = items.map((_, k) => compute(a.items[k] ?? a.items[0], b.items[k] ?? b.items[0]));
  const resultAt = (j: number) =>
    syms(
      dims,
      results.map((entry) => finished(entry[j], runtime)),
    );
  return Array.from({ length: count }, (_, j) => likeArguments(resultAt(j), args.slice(0, 2)));
}

/** Symbols, or things such as sin(x) and pi that can stand as variables. */
export function asKernels(value: Value, runtime: Runtime): readonly Expr[] {
  const { items } = toSym(value, runtime);
  const isKernel = (e: Expr) =>
    e.kind === 'symbol' ||
    e.kind === 'call' ||
    e.kind === 'constant' ||
    (e.kind === 'power' && !isConstant(e));
  if (!items.every(isKernel))
    throw new MathError('Each variable must be a symbol, or a call such as sin(x).');
  return items;
}

/** The kernel that was given, or else the value's main variable. */
export function variableFor(given: Value | undefined, value: Value, runtime: Runtime): Expr {
  if (!given) return mainVariable(value, runtime);
  const kernels = asKernels(given, runtime);
  if (kernels.length !== 1) throw wrongArgument('The variable', 'a single symbol or call', given);
  return kernels[0];
}
