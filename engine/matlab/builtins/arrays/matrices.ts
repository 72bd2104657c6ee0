/** Named matrices, and arrays of random numbers. */
import { MathError } from '../../../number/errors.ts';
import { binomial } from '../../../number/integer.ts';
import {
  asArray,
  asChoice,
  asInteger,
  asReals,
  asText,
  type Builtin,
  builtin,
  columnMajor,
  countOf,
  doubles,
  isText,
  type NumericArray,
  type Runtime,
  reshape,
  row,
  tabulate,
  type Value,
} from '../../api/index.ts';
import { range } from '../../values/range.ts';
import { sized } from '../base/construction.ts';

/** Rows and columns count from 1, as in the formulas. */
function square(n: number, entry: (i: number, j: number) => number): NumericArray {
  return tabulate([n, n], (k) => entry((k % n) + 1, Math.floor(k / n) + 1));
}

function ofOrder(name: string, entry: (i: number, j: number, n: number) => number): Builtin {
  return builtin(name, 1, ([order], runtime) => {
    const n = asInteger(order, runtime, 'The order', 0);
    return square(n, (i, j) => {
      runtime.context.budget.tick(0.1);
      return entry(i, j, n);
    });
  });
}

/** De la Loubère's method for an odd order, complements for a multiple of four, and Strachey's for the rest. */
function magicEntry(i: number, j: number, n: number): number {
  if (n % 2 === 1) return n * ((i + j + (n - 3) / 2) % n) + ((i + 2 * j - 2) % n) + 1;
  if (n % 4 === 0) return (i % 4) >> 1 === (j % 4) >> 1 ? n * n + 1 - ((i - 1) * n + j) : (i - 1) * n + j;
  const [half, k] = [n / 2, (n - 2) / 4];
  const [top, left] = [((i - 1) % half) + 1, ((j - 1) % half) + 1];
  const swaps = j > n - k + 1 || (top === k + 1 ? j > 1 && j <= k + 1 : j <= k);
  const isLower = i > half !== swaps;
  return magicEntry(top, left, half) + half * half * (j > half ? (isLower ? 1 : 2) : isLower ? 3 : 0);
}

const choose = (n: number, k: number) => Number(binomial(BigInt(n), BigInt(k)));

function inverseHilbertEntry(i: number, j: number, n: number): number {
  return (
    (-1) ** (i + j) *
    (i + j - 1) *
    choose(n + i - 1, n - j) *
    choose(n + j - 1, n - i) *
    choose(i + j - 2, i - 1) ** 2
  );
}

const matrixOf = (rows: readonly number[][]) => doubles([rows.length, rows[0].length], columnMajor(rows));

/** Rosser, Lanczos, Hestenes and Karush's test of symmetric eigenvalue methods (1951). */
const ROSSER = [
  [611, 196, -192, 407, -8, -52, -49, 29],
  [196, 899, 113, -192, -71, -43, -8, -44],
  [-192, 113, 899, 196, 61, 49, 8, 52],
  [407, -192, 196, 611, 8, 44, 59, -23],
  [-8, -71, 61, 8, 411, -599, 208, 208],
  [-52, -43, 49, 44, -599, 411, 208, 208],
  [-49, -8, 8, 59, 208, 208, 99, -911],
  [29, -44, 52, -23, 208, 208, -911, 99],
];

/** Two matrices whose eigenvalues are very sensitive to rounding. */
const GALLERY = new Map([
  [
    3,
    [
      [-149, -50, -154],
      [537, 180, 546],
      [-27, -9, -25],
    ],
  ],
  [
    5,
    [
      [-9, 11, -21, 63, -252],
      [70, -69, 141, -421, 1684],
      [-575, 575, -1149, 3451, -13801],
      [3891, -3891, 7782, -23345, 93365],
      [1024, -1024, 2048, -6144, 24572],
    ],
  ],
]);

const gallery = builtin('gallery', 1, ([which], runtime) => {
  const rows = isText(which) ? undefined : GALLERY.get(asInteger(which, runtime));
  if (!rows) throw new MathError('The gallery holds only gallery(3) and gallery(5).');
  return matrixOf(rows);
});

const vander = builtin('vander', 1, ([value], runtime) => {
  const points = asArray(value);
  const count = countOf(points.dims);
  return runtime.apply('power', reshape(points, [count, 1]), range(count - 1, -1, 0));
});

/** Box and Muller's transform. */
function normal(runtime: Runtime): number {
  return Math.sqrt(-2 * Math.log(runtime.random())) * Math.cos(2 * Math.PI * runtime.random());
}

function seed(value: Value, runtime: Runtime): undefined {
  const word = isText(value) ? asChoice(value, ['default', 'shuffle'], 'The seed') : undefined;
  const number = word
    ? word === 'default'
      ? 0
      : Math.floor(runtime.random() * 2 ** 32)
    : asInteger(value, runtime, 'The seed', 0);
  runtime.seedRandom(number);
}

/** Also takes the old way of setting the seed: rand('seed', 0). */
function randomArray(name: string, draw: (runtime: Runtime) => number): Builtin {
  const { run } = sized(name, (dims, runtime) => tabulate(dims, () => draw(runtime)));
  return builtin(name, [0, Infinity], (args, runtime, nargout) => {
    const setsSeed =
      args.length === 2 && isText(args[0]) && ['seed', 'state', 'twister'].includes(asText(args[0]));
    return setsSeed ? seed(args[1], runtime) : run(args, runtime, nargout);
  });
}

const randi = builtin('randi', [1, Infinity], ([bounds, ...size], runtime, nargout) => {
  const given = [...asReals(bounds, runtime, 'The range')];
  const [low, high] = given.length === 1 ? [1, given[0]] : given;
  if (given.length > 2 || !given.every(Number.isInteger) || !(low <= high))
    throw new MathError('The range must be a whole number of at least 1, or [low, high].');
  return sized('randi', (dims) =>
    tabulate(dims, () => low + Math.floor(runtime.random() * (high - low + 1))),
  ).run(size, runtime, nargout);
});

const randperm = builtin('randperm', [1, 2], ([size, count = size], runtime) => {
  const keys = tabulate([1, asInteger(size, runtime, 'The size', 0)], () => runtime.random()).re;
  const kept = asInteger(count, runtime, 'The count', 0);
  if (kept > keys.length) throw new MathError('randperm cannot pick more numbers than there are.');
  return row(
    keys
      .map((_, k) => k + 1)
      .sort((a, b) => keys[a - 1] - keys[b - 1])
      .slice(0, kept),
  );
});

export const matrices: readonly Builtin[] = [
  ofOrder('hilb', (i, j) => 1 / (i + j - 1)),
  ofOrder('invhilb', inverseHilbertEntry),
  ofOrder('magic', magicEntry),
  ofOrder('pascal', (i, j) => choose(i + j - 2, i - 1)),
  ofOrder('wilkinson', (i, j, n) => (i === j ? Math.abs(i - (n + 1) / 2) : Number(Math.abs(i - j) === 1))),
  builtin('rosser', 0, () => matrixOf(ROSSER)),
  gallery,
  vander,
  randomArray('rand', (runtime) => runtime.random()),
  randomArray('randn', normal),
  randi,
  randperm,
  builtin('rng', [1, 2], ([value, generator], runtime) => {
    if (generator) asChoice(generator, ['twister'], 'The generator');
    seed(value, runtime);
  }),
];
