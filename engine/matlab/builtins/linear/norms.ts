/** Norms and condition numbers of any class, from the language's own abs, sum, max, svd and inv. */
import { MathError } from '../../../number/errors.ts';
import {
  asChoice,
  asReal,
  builtin,
  isEmpty,
  isSymbolic,
  isText,
  type Runtime,
  scalar,
  toDouble,
  type Value,
} from '../../api/index.ts';
import { matrixDims, squareSize } from './shapes.ts';

type Order = number | 'fro';

function orderOf(value: Value | undefined, runtime: Runtime): Order {
  if (!value) return 2;
  if (!isText(value)) return asReal(value, runtime, 'The kind of norm');
  return asChoice(value, ['fro', 'inf'], 'The kind of norm') === 'fro' ? 'fro' : Infinity;
}

/** The p-norm of all the entries. Doubles are scaled first, so that their powers do not overflow. */
function entryNorm(value: Value, p: number, runtime: Runtime): Value {
  const sizes = runtime.apply(
    'abs',
    runtime.apply('reshape', value, scalar(matrixDims(value, 'norm').reduce((a, b) => a * b)), scalar(1)),
  );
  if (Math.abs(p) === Infinity) return runtime.apply(p > 0 ? 'max' : 'min', sizes);
  if (isSymbolic(value)) {
    const total = runtime.apply('sum', runtime.apply('power', sizes, scalar(p)));
    return runtime.apply(
      'power',
      total,
      runtime.apply('rdivide', runtime.apply('sym', scalar(1)), scalar(p)),
    );
  }
  const { re } = toDouble(sizes, runtime);
  const largest = re.reduce((most, size) => Math.max(most, size));
  const scale = p > 1 && largest > 0 && largest < Infinity ? 2 ** Math.floor(Math.log2(largest)) : 1;
  const total = re.reduce((sum, size) => sum + (size / scale) ** p, 0);
  return scalar(scale * (p === 2 ? Math.sqrt(total) : total ** (1 / p)));
}

function normOf(value: Value, p: Order, runtime: Runtime): Value {
  const dims = matrixDims(value, 'norm');
  if (isEmpty(value)) return scalar(0);
  if (p === 'fro' || dims.includes(1)) return entryNorm(value, p === 'fro' ? 2 : p, runtime);
  if (p !== 1 && p !== 2 && p !== Infinity)
    throw new MathError("The norm of a matrix is 1, 2, Inf or 'fro'.");
  if (!isSymbolic(value)) {
    const rough = entryNorm(value, 1, runtime);
    if (!Number.isFinite(asReal(rough, runtime))) return rough;
  }
  if (p === 2) return runtime.apply('max', runtime.apply('svd', value));
  return runtime.apply('max', runtime.apply('sum', runtime.apply('abs', value), scalar(p === 1 ? 1 : 2)));
}

export const norm = builtin('norm', [1, 2], ([value, p], runtime) =>
  normOf(value, orderOf(p, runtime), runtime),
);

export const cond = builtin('cond', [1, 2], ([value, given], runtime) => {
  const p = orderOf(given, runtime);
  const dims = matrixDims(value, 'cond');
  if (isEmpty(value)) return scalar(0);
  const infinite = isSymbolic(value) ? runtime.apply('sym', scalar(Infinity)) : scalar(Infinity);
  const isSingular = () =>
    asReal(runtime.apply('rank', value, ...(isSymbolic(value) ? [] : [scalar(0)])), runtime) <
    Math.min(...dims);
  if (p !== 2) squareSize(value, 'cond');
  if (isSingular()) return infinite;
  if (p !== 2)
    return runtime.apply('times', normOf(value, p, runtime), normOf(runtime.apply('inv', value), p, runtime));
  const values = runtime.apply('svd', value);
  return runtime.apply('rdivide', runtime.apply('max', values), runtime.apply('min', values));
});

export const rcond = builtin('rcond', 1, ([value], runtime) => {
  squareSize(value, 'rcond');
  const condition = runtime.withContext({ warn: () => {} }, () => runtime.apply('cond', value, scalar(1)));
  return runtime.apply('rdivide', scalar(1), condition);
});
