/** Linear systems as transfer functions, as zeros and poles, and in state space. */
import { MathError } from '../../../number/errors.ts';
import {
  asArray,
  asChoice,
  asInteger,
  asReal,
  asReals,
  type Builtin,
  builtin,
  column,
  concatenate,
  dimsOf,
  doubles,
  isEmpty,
  isScalar,
  isText,
  numel,
  type Runtime,
  row,
  scalar,
  select,
  tabulate,
  toSubscript,
  type Value,
  zeros,
} from '../../api/index.ts';
import { identity } from '../base/arithmetic.ts';
import { sliceAlong } from '../base/reductions.ts';

/** By the determinant lemma, c*adj(sI - A)*b is the difference of the polynomials of A - b*c and A. */
const ss2tf = builtin('ss2tf', [4, 5], ([a, inputs, outputs, through, given], runtime) => {
  if (!given && dimsOf(inputs)[1] > 1)
    throw new MathError('With several inputs, say which one as a fifth argument.');
  const input = toSubscript(given ?? scalar(1), runtime);
  const b = select(asArray(inputs), ['all', input]);
  const polynomialOf = (matrix: Value) =>
    runtime.apply([a, b, outputs].some(({ kind }) => kind === 'sym') ? 'charpoly' : 'poly', matrix);
  const bottom = polynomialOf(a);
  const tops = Array.from({ length: dimsOf(outputs)[0] }, (_, k) => {
    const output = toSubscript(scalar(k + 1), runtime);
    const closed = runtime.apply(
      'minus',
      a,
      runtime.apply('mtimes', b, select(asArray(outputs), [output, 'all'])),
    );
    const d = isScalar(through) ? through : select(asArray(through), [output, input]);
    return runtime.apply(
      'plus',
      polynomialOf(closed),
      runtime.apply('times', runtime.apply('minus', d, scalar(1)), bottom),
    );
  });
  return [concatenate(tops, 0, runtime), bottom];
});

function significant(value: Value, runtime: Runtime): number[] {
  if (Math.min(...dimsOf(value)) > 1) throw new MathError('The coefficients must be a vector.');
  const entries = [...asReals(value, runtime, 'The coefficients')];
  return entries.slice(
    Math.max(
      0,
      entries.findIndex((x) => x !== 0),
    ),
  );
}

/** The controller canonical form. */
const tf2ss = builtin('tf2ss', 2, (args, runtime) => {
  const [top, bottom] = args.map((arg) => significant(arg, runtime));
  if (!bottom[0] || top.length > bottom.length)
    throw new MathError('The degree of the numerator must not pass that of the denominator.');
  const n = bottom.length - 1;
  const a = bottom.map((x) => x / bottom[0]);
  const b = a.map((_, k) => (top[k + top.length - a.length] ?? 0) / bottom[0]);
  return [
    tabulate([n, n], (k) => (k % n === 0 ? 0 - a[k / n + 1] : Number(k % n === Math.floor(k / n) + 1))),
    tabulate([n, 1], (k) => Number(k === 0)),
    tabulate([1, n], (k) => b[k + 1] - b[0] * a[k + 1]),
    scalar(b[0]),
  ];
});

const tf2zp = builtin('tf2zp', 2, (args, runtime) => {
  const [top, bottom] = args.map((arg) => significant(arg, runtime));
  return [runtime.apply('roots', row(top)), runtime.apply('roots', row(bottom)), scalar(top[0] / bottom[0])];
});

const zp2tf = builtin('zp2tf', 3, ([roots, poles, gain], runtime) => {
  const [top, bottom] = [roots, poles].map((each) =>
    isEmpty(each) ? scalar(1) : runtime.apply('poly', each),
  );
  const padding = zeros([1, Math.max(0, numel(bottom) - numel(top))]);
  return [concatenate([padding, runtime.apply('times', gain, top)], 1, runtime), bottom];
});

/** [B, A*B, A^2*B, ...] */
function krylov(a: Value, b: Value, runtime: Runtime): Value {
  const blocks = [b];
  while (blocks.length < dimsOf(a)[0]) blocks.push(runtime.apply('mtimes', a, blocks[blocks.length - 1]));
  return concatenate(blocks, 1, runtime);
}

/** Ackermann's formula for the gain that gives a system with one input the poles wanted. */
function placement(name: string): Builtin {
  return builtin(name, 3, ([a, b, poles], runtime) => {
    const [n, inputs] = dimsOf(b);
    if (inputs !== 1 || numel(poles) !== n)
      throw new MathError(`${name} needs a system with one input, and one pole for each state.`);
    const reach = krylov(a, b, runtime);
    if (asReal(runtime.apply('rank', reach), runtime) < n)
      throw new MathError('The system is not controllable, so its poles cannot be placed.');
    const last = runtime.apply('mrdivide', sliceAlong(identity(n), 0, n - 1, n), reach);
    return runtime.apply('mtimes', last, runtime.apply('polyvalm', runtime.apply('poly', poles), a));
  });
}

function ratioAt(top: Value, bottom: Value, points: Value, runtime: Runtime): Value {
  return runtime.apply('rdivide', ...[top, bottom].map((p) => runtime.apply('polyval', p, points)));
}

const freqz = builtin('freqz', [1, 5], (args, runtime, nargout) => {
  if (nargout === 0)
    throw new MathError('Ask for the response, [h, w] = freqz(b, a), and then plot abs(h) against w.');
  const isWhole = args.some((arg) => isText(arg) && asChoice(arg, ['whole']));
  const [top, bottom = scalar(1), where = scalar(512), rate] = args.filter((arg) => !isText(arg));
  const period = rate ? asReal(rate, runtime, 'The sampling rate') : 2 * Math.PI;
  const count = isScalar(where) ? asInteger(where, runtime, 'The number of points', 1) : 0;
  const w = count
    ? tabulate([count, 1], (k) => (k * period) / count / (isWhole ? 1 : 2))
    : doubles(dimsOf(where), asReals(where, runtime));
  const points = runtime.apply('exp', runtime.apply('times', w, scalar(0, (-2 * Math.PI) / period)));
  return [ratioAt(runtime.apply('flip', top), runtime.apply('flip', bottom), points, runtime), w];
});

export const systems: readonly Builtin[] = [
  ss2tf,
  tf2ss,
  tf2zp,
  zp2tf,
  builtin('ctrb', 2, ([a, b], runtime) => krylov(a, b, runtime)),
  builtin('obsv', 2, ([a, c], runtime) =>
    runtime.apply('transpose', krylov(runtime.apply('transpose', a), runtime.apply('transpose', c), runtime)),
  ),
  placement('acker'),
  placement('place'),
  freqz,
  builtin('freqs', 3, ([top, bottom, w], runtime) => [
    ratioAt(top, bottom, runtime.apply('times', w, scalar(0, 1)), runtime),
    w,
  ]),
  builtin('impz', 3, ([top, bottom, count], runtime) => {
    const times = tabulate([asInteger(count, runtime, 'The length', 1), 1], (k) => k).re;
    return [runtime.apply('filter', top, bottom, column(times.map((k) => Number(k === 0)))), column(times)];
  }),
];
