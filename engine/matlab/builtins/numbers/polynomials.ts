/** Polynomials as vectors of coefficients, highest power first, and the filters that they define. */

import * as C from '../../../number/complex.ts';
import { MathError } from '../../../number/errors.ts';
import type { Complex } from '../../../number/types.ts';
import {
  anySymbolic,
  asArray,
  asChoice,
  asReals,
  type Builtin,
  builtin,
  complexEntries,
  complexes,
  concatenate,
  countOf,
  dimsOf,
  doubles,
  elementAt,
  firstAxis,
  guarded,
  isEmpty,
  isRow,
  isVector,
  mapLines,
  numel,
  type Runtime,
  reshape,
  scalar,
  toDouble,
  type Value,
  zeros,
} from '../../api/index.ts';
import { range } from '../../values/range.ts';
import { identity } from '../base/arithmetic.ts';
import { defined } from '../base/defined.ts';
import { sliceAlong } from '../base/reductions.ts';

function asRow(value: Value) {
  if (!isVector(value) && !isEmpty(value)) throw new MathError('The coefficients must be a vector.');
  const array = asArray(value);
  return reshape(array, [1, countOf(array.dims)]);
}

function coefficients(value: Value, runtime: Runtime): Complex[] {
  return complexEntries(toDouble(asRow(value), runtime));
}

/** Horner's rule with the language's operators, so that symbolic values work too. */
function horner(polynomial: Value, x: Value, unit: Value, product: string, runtime: Runtime): Value {
  const terms = asRow(polynomial);
  let result: Value = zeros(dimsOf(x));
  for (let k = 0; k < numel(terms); k++) {
    const term = runtime.apply('times', elementAt(terms, k), unit);
    result = runtime.apply('plus', k === 0 ? result : runtime.apply(product, result, x), term);
  }
  return result;
}

function realConvolution(a: Float64Array, b: Float64Array, runtime: Runtime): Float64Array {
  const out = zeros([1, a.length + b.length - 1]).re;
  for (let i = 0; i < a.length; i++) {
    runtime.context.budget.tick(b.length / 500);
    for (let j = 0; j < b.length; j++) out[i + j] += a[i] * b[j];
  }
  return out;
}

function convolution(first: Value, second: Value, runtime: Runtime): Value {
  const [a, b] = [asRow(first), asRow(second)];
  if (isEmpty(a) || isEmpty(b)) return zeros([1, 0]);
  if (a.kind === 'numeric' && b.kind === 'numeric' && !a.im && !b.im)
    return doubles([1, numel(a) + numel(b) - 1], realConvolution(a.re, b.re, runtime));
  let total: Value = scalar(0);
  for (let k = 0; k < numel(a); k++) {
    const shifted = [zeros([1, k]), runtime.apply('times', elementAt(a, k), b), zeros([1, numel(a) - 1 - k])];
    total = runtime.apply('plus', total, concatenate(shifted, 1, runtime));
  }
  return total;
}

const conv = builtin('conv', [2, 3], ([a, b, given], runtime) => {
  const shape = given ? asChoice(given, ['full', 'same', 'valid'], 'The shape') : 'full';
  const full = asArray(convolution(a, b, runtime));
  const [m, n] = [numel(a), numel(b)];
  const [start, length] = { full: [0, numel(full)], same: [n >> 1, m], valid: [n - 1, m - n + 1] }[shape];
  const part = sliceAlong(full, 1, start, start + length);
  return isRow(shape === 'full' && m <= n ? b : a) ? part : reshape(part, [numel(part), 1]);
});

/** The output of the difference equation a(1) y(n) + a(2) y(n-1) + ... = b(1) x(n) + b(2) x(n-1) + ... */
function filterLine(
  b: readonly Complex[],
  a: readonly Complex[],
  x: readonly Complex[],
  initial: readonly Complex[],
  runtime: Runtime,
): Complex[] {
  if (a.length === 0 || C.abs(a[0]) === 0)
    throw new MathError('The first coefficient of the denominator must not be zero.');
  const y: Complex[] = [];
  for (let n = 0; n < x.length; n++) {
    runtime.context.budget.tick((a.length + b.length) / 50);
    let total = C.multiply(initial[n] ?? C.ZERO, a[0]);
    for (let k = 0; k < b.length && k <= n; k++) total = C.add(total, C.multiply(b[k], x[n - k]));
    for (let k = 1; k < a.length && k <= n; k++) total = C.subtract(total, C.multiply(a[k], y[n - k]));
    y.push(C.divide(total, a[0]));
  }
  return y;
}

const filter = builtin('filter', [3, 4], ([top, bottom, value, state], runtime) => {
  const [b, a, initial] = [top, bottom, state ?? zeros([0, 0])].map((each) => coefficients(each, runtime));
  const x = toDouble(value, runtime);
  const axis = firstAxis(x.dims);
  const { dims, items } = mapLines({ dims: x.dims, items: complexEntries(x) }, axis, x.dims[axis], (line) =>
    filterLine(b, a, line, initial, runtime),
  );
  return complexes(dims, items);
});

/** The quotient is the start of the series of b/a. */
const deconv = builtin('deconv', 2, ([top, bottom], runtime) => {
  const [b, a] = [top, bottom].map((each) => coefficients(each, runtime));
  if (b.length < a.length) return [scalar(0), top];
  const impulse = Array.from({ length: b.length - a.length + 1 }, (_, k) => (k === 0 ? C.ONE : C.ZERO));
  const quotient = filterLine(b, a, impulse, [], runtime);
  const product = coefficients(
    convolution(complexes([1, quotient.length], quotient), bottom, runtime),
    runtime,
  );
  const remainder = b.map((entry, k) => (k < quotient.length ? C.ZERO : C.subtract(entry, product[k])));
  return [quotient, remainder].map((entries) =>
    complexes(isRow(top) ? [1, entries.length] : [entries.length, 1], entries),
  );
});

function withoutLeadingZeros(value: Value, runtime: Runtime): Value {
  if (anySymbolic([value])) return value;
  const entries = coefficients(value, runtime);
  const start = entries.findIndex((entry) => C.abs(entry) !== 0);
  return start < 0 ? scalar(0) : complexes([1, entries.length - start], entries.slice(start));
}

function derivative(value: Value, runtime: Runtime): Value {
  const terms = asRow(value);
  const degree = numel(terms) - 1;
  return degree < 1
    ? scalar(0)
    : runtime.apply('times', sliceAlong(terms, 1, 0, degree), range(degree, -1, 1));
}

function difference(a: Value, b: Value, runtime: Runtime): Value {
  const length = Math.max(numel(a), numel(b));
  return runtime.apply(
    'minus',
    ...[a, b].map((each) => concatenate([zeros([1, length - numel(each)]), each], 1, runtime)),
  );
}

/** Of one polynomial, of a product of two, or with two outputs of their quotient. */
const polyder = builtin('polyder', [1, 2], ([u, v = scalar(1)], runtime, nargout) => {
  const times = (a: Value, b: Value) => convolution(a, b, runtime);
  if (nargout < 2) return withoutLeadingZeros(derivative(times(u, v), runtime), runtime);
  const top = difference(times(derivative(u, runtime), v), times(u, derivative(v, runtime)), runtime);
  return [top, times(v, v)].map((each) => withoutLeadingZeros(each, runtime));
});

export const polynomials: readonly Builtin[] = [
  ...guarded(anySymbolic, [
    defined('filter(b; a; x)', 'y', {
      needs: ['isvector(x)', 'a vector, when an argument is symbolic'],
      steps: `y = sym(x); v = conv(sym(b(:)), x(:));
        for n = 1:numel(x)
          for k = 2:min(n, numel(a)), v(n) = v(n) - a(k)*y(n - k + 1); end
          y(n) = expand(v(n)/a(1));
        end`,
    }),
    defined('deconv(b; a)', ['q', 'r'], {
      steps: `q = sym(0); r = sym(b);
        if numel(b) >= numel(a)
          q = filter(r, a, eye(1, numel(b) - numel(a) + 1));
          r(:) = expand(r(:) - conv(q(:), a(:)));
        end`,
    }),
  ]),
  builtin('polyval', [2, 4], ([p, x, , scaling], runtime) => {
    const [centre, spread] = scaling ? asReals(scaling, runtime, 'The centre and scale') : [];
    const points = scaling
      ? runtime.apply('rdivide', runtime.apply('minus', x, scalar(centre)), scalar(spread))
      : x;
    return horner(p, points, scalar(1), 'times', runtime);
  }),
  builtin('polyvalm', 2, ([p, x], runtime) => {
    const [height, width] = dimsOf(x);
    if (height !== width) throw new MathError('polyvalm needs a square matrix.');
    return horner(p, x, identity(height), 'mtimes', runtime);
  }),
  conv,
  deconv,
  filter,
  polyder,
  builtin('polyint', [1, 2], ([p, constant = scalar(0)], runtime) =>
    concatenate([runtime.apply('rdivide', asRow(p), range(numel(p), -1, 1)), constant], 1, runtime),
  ),
];
