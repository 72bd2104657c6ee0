/** Discrete Fourier transforms, correlation and periodic waves. */
import { inverseTransform, transform } from '../../../evaluate/fft.ts';
import { MathError } from '../../../number/errors.ts';
import {
  asArray,
  asAxis,
  asChoice,
  asInteger,
  asReal,
  asReals,
  type Builtin,
  builtin,
  checkedCount,
  dimsOf,
  doubles,
  EMPTY,
  firstAxis,
  isEmpty,
  isRow,
  isText,
  linesOf,
  numel,
  type Runtime,
  remap,
  reshape,
  scalar,
  tabulate,
  toDouble,
  type Value,
  withExtent,
} from '../../api/index.ts';

function alongAxis(run: typeof transform, [value, count, dim]: readonly Value[], runtime: Runtime): Value {
  if (value.kind === 'sym')
    throw new MathError(
      'The discrete transform takes numbers. Convert them with double, or use fourier for a formula.',
    );
  const x = toDouble(value, runtime);
  const axis = dim ? asAxis(dim, runtime) : firstAxis(x.dims);
  const lines = linesOf(x.dims, axis);
  const n = count && !isEmpty(count) ? asInteger(count, runtime, 'The length', 0) : lines.length;
  const dims = withExtent(x.dims, axis, n);
  const [re, im] = [0, 1].map(() => new Float64Array(checkedCount(dims)));
  for (let line = 0; line < lines.count; line++) {
    const [from, to] = [lines.start(line), lines.start(line, n)];
    const read = (part?: Float64Array) =>
      new Float64Array(n).map((_, k) => (part && k < lines.length ? part[from + k * lines.stride] : 0));
    const y = run({ re: read(x.re), im: read(x.im) }, runtime.context.budget);
    for (let k = 0; k < n; k++) {
      re[to + k * lines.stride] = y.re[k];
      im[to + k * lines.stride] = y.im[k];
    }
  }
  return doubles(dims, re, im);
}

function transforms(name: string, run: typeof transform, rounding: (x: number) => number): Builtin[] {
  return [
    builtin(name, [1, 4], (args, runtime) => {
      const word = args.slice(1).find(isText);
      const result = alongAxis(
        run,
        args.filter((arg) => arg !== word),
        runtime,
      );
      return word && asChoice(word, ['symmetric', 'nonsymmetric']) === 'symmetric'
        ? runtime.apply('real', result)
        : result;
    }),
    builtin(`${name}2`, [1, 3], ([value, height = EMPTY, width = EMPTY], runtime) =>
      alongAxis(run, [alongAxis(run, [value, height, scalar(1)], runtime), width, scalar(2)], runtime),
    ),
    builtin(`${name}shift`, [1, 2], ([value, dim], runtime) => {
      const [array, only] = [asArray(value), dim && asAxis(dim, runtime)];
      const { dims } = array;
      return remap(array, dims, (axis, k) =>
        (only ?? axis) === axis ? (k + rounding(dims[axis] / 2)) % dims[axis] : k,
      );
    }),
  ];
}

/** The correlation at every lag is a convolution with one signal reversed. */
const xcorr = builtin('xcorr', [1, 2], ([x, y = x], runtime) => {
  if (numel(y) === 1 && numel(x) > 1)
    throw new MathError('xcorr takes one or two signals; a largest lag is not supported.');
  const n = Math.max(numel(x), numel(y));
  const [a, b] = [x, y].map((signal) => {
    const { re, im } = toDouble(signal, runtime);
    const padded = (part: Float64Array) => Array.from({ length: n }, (_, k) => part[k] ?? 0);
    return doubles([1, n], padded(re), im && padded(im));
  });
  const sums = asArray(runtime.apply('conv', a, runtime.apply('conj', runtime.apply('fliplr', b))));
  return [isRow(x) ? sums : reshape(sums, [2 * n - 1, 1]), tabulate([1, 2 * n - 1], (k) => k + 1 - n)];
});

const conv2 = builtin('conv2', [2, 3], ([first, second, given], runtime) => {
  const [a, b] = [first, second].map((each) => asReals(each, runtime));
  const [[m, n], [p, q]] = [dimsOf(first), dimsOf(second)];
  const shape = given ? asChoice(given, ['full', 'same', 'valid'], 'The shape') : 'full';
  const [top, left, height, width] = {
    full: [0, 0, m + p - 1, n + q - 1],
    same: [p >> 1, q >> 1, m, n],
    valid: [p - 1, q - 1, m - p + 1, n - q + 1],
  }[shape];
  return tabulate([Math.max(0, height), Math.max(0, width)], (k) => {
    runtime.context.budget.tick(b.length / 100);
    return b.reduce((sum, weight, place) => {
      const [i, j] = [
        top + (k % height) - (place % p),
        left + Math.floor(k / height) - Math.floor(place / p),
      ];
      return i >= 0 && i < m && j >= 0 && j < n ? sum + weight * a[i + j * m] : sum;
    }, 0);
  });
});

function wave(name: string, usual: number, shape: (t: number, parameter: number) => number): Builtin {
  return builtin(name, [1, 2], ([times, given], runtime) => {
    const parameter = given ? asReal(given, runtime) : usual;
    return doubles(
      dimsOf(times),
      asReals(times, runtime).map((t) => shape(t, parameter)),
    );
  });
}

/** The share of its period of 2 pi that a wave has gone through. */
const phase = (t: number) => t / (2 * Math.PI) - Math.floor(t / (2 * Math.PI));

export const spectra: readonly Builtin[] = [
  ...transforms('fft', transform, Math.ceil),
  ...transforms('ifft', inverseTransform, Math.floor),
  xcorr,
  conv2,
  wave('square', 50, (t, duty) => (100 * phase(t) < duty ? 1 : -1)),
  wave('sawtooth', 1, (t, peak) => 2 * (phase(t) < peak ? phase(t) / peak : (1 - phase(t)) / (1 - peak)) - 1),
  wave('rectpuls', 1, (t, width) => Number(t >= -width / 2 && t < width / 2)),
  wave('tripuls', 1, (t, width) => Math.max(0, 1 - (2 * Math.abs(t)) / width)),
];
