/** What the builtins of this pack share: reading variables, and working entry by entry. */
import { defaultVariable, type Expr, isConstant, mapChildren, type SymbolExpr } from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  dimsText,
  isScalar,
  type Runtime,
  type SymArray,
  sameDims,
  sharedParameters,
  symFunction,
  syms,
  toSym,
  type Value,
  wrongArgument,
} from '../../api/index.ts';

/** A symbolic function, if one of the arguments was. */
export function likeArguments(args: readonly Value[], result: SymArray): Value {
  const parameters = sharedParameters(args);
  return parameters ? symFunction(parameters, result) : result;
}

/** Changes each entry, and each side of one that is an equation. */
export function mapEntries(value: Value, runtime: Runtime, change: (e: Expr) => Expr): Value {
  const { dims, items } = toSym(value, runtime);
  const onSides = (e: Expr) =>
    e.kind === 'call' && e.fn.precedence === 'relation' ? mapChildren(e, change) : change(e);
  return likeArguments([value], syms(dims, items.map(onSides)));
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
  return Array.from({ length: count }, (_, j) =>
    likeArguments(
      args.slice(0, 2),
      syms(
        dims,
        results.map((entry) => entry[j]),
      ),
    ),
  );
}

export function asExpression(value: Value, runtime: Runtime, what = 'The argument'): Expr {
  const array = toSym(value, runtime);
  if (!isScalar(array)) throw wrongArgument(what, 'a single expression', value);
  return array.items[0];
}

export function asSymbol(value: Value, runtime: Runtime, what = 'The variable'): SymbolExpr {
  const x = asExpression(value, runtime, what);
  if (x.kind !== 'symbol') throw new MathError(`${what} must be a symbol, such as x.`);
  return x;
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

/** The variable nearest x, among a symbolic function's own arguments first. */
export function impliedVariable(values: readonly Value[], runtime: Runtime): SymbolExpr {
  return defaultVariable(sharedParameters(values) ?? values.flatMap((value) => toSym(value, runtime).items));
}

/** The one variable that was given, or the one implied by the values. */
export function variableFor(given: Value | undefined, values: readonly Value[], runtime: Runtime): Expr {
  if (!given) return impliedVariable(values, runtime);
  asExpression(given, runtime, 'The variable');
  return asKernels(given, runtime)[0];
}
