/** Numeric functions applied element by element, with broadcasting, complex results and integer classes. */
import { MathError } from '../../../number/errors.ts';
import type { Complex } from '../../../number/types.ts';
import {
  arithmeticType,
  type Builtin,
  broadcastDims,
  builtin,
  castNumeric,
  complexAt,
  countOf,
  type Dims,
  doubles,
  exactEntries,
  type IntegerType,
  integers,
  isWide,
  type NumericArray,
  stretch,
  toNumeric,
  type Value,
} from '../../api/index.ts';

export interface UnaryRule {
  /** NaN where the value is not real: `complex` is then asked. */
  readonly real: (x: number) => number;
  readonly complex?: (z: Complex) => Complex;
  /** For int64 and uint64, whose values doubles cannot hold. */
  readonly exact?: (n: bigint) => bigint;
  /** The whole real loop, for the commonest functions: it is twice as quick as calling `real` from a shared one. */
  readonly loop?: (out: Float64Array, x: Float64Array) => void;
}

export interface BinaryRule {
  readonly real: (x: number, y: number) => number;
  readonly complex?: (z: Complex, w: Complex) => Complex;
  readonly exact?: (m: bigint, n: bigint) => bigint | undefined;
  /** Whether real arguments can have a complex result, which `real` reports as NaN. */
  readonly leavesReals?: boolean;
  /** The whole real loop, for the operators on which speed depends. A step is 0 for a scalar, else 1. */
  readonly loop?: (out: Float64Array, x: Float64Array, xStep: number, y: Float64Array, yStep: number) => void;
}

/** The guard of operators on plain numbers. */
export function allNumeric(args: readonly Value[]): boolean {
  return args.every(({ kind }) => kind === 'numeric' || kind === 'char');
}

function complexTable(dims: Dims, entry: (index: number) => Complex): NumericArray {
  const [re, im] = [new Float64Array(countOf(dims)), new Float64Array(countOf(dims))];
  for (let k = 0; k < re.length; k++) ({ re: re[k], im: im[k] } = entry(k));
  return doubles(dims, re, im);
}

function needsReals(name: string): never {
  throw new MathError(`${name} needs real arguments.`);
}

export function mapNumeric(
  name: string,
  array: NumericArray,
  { real, complex, exact, loop }: UnaryRule,
): NumericArray {
  const { dims, re, im } = array;
  const type = arithmeticType(array.type);
  if (array.exact && exact) return integers(type as IntegerType, dims, array.exact.map(exact));
  if (im)
    return castNumeric(
      complexTable(dims, (k) => (complex ?? needsReals(name))(complexAt(array, k))),
      type,
    );
  const out = new Float64Array(re.length);
  if (loop) loop(out, re);
  else for (let k = 0; k < out.length; k++) out[k] = real(re[k]);
  if (!complex || !out.includes(NaN)) return castNumeric(doubles(dims, out), type);
  const entry = (k: number) => {
    const z =
      Number.isNaN(out[k]) && !Number.isNaN(re[k]) ? complex({ re: re[k], im: 0 }) : { re: out[k], im: 0 };
    return Number.isNaN(z.re) ? { re: NaN, im: 0 } : z;
  };
  return castNumeric(complexTable(dims, entry), type);
}

/** Two arrays brought to one size, except that a scalar stays as it is, with a step of 0. */
export function align(first: NumericArray, second: NumericArray) {
  const dims = broadcastDims(first.dims, second.dims);
  const [a, b] = [first, second].map((array) => (array.re.length === 1 ? array : stretch(array, dims)));
  return { dims, a, b, aStep: a.re.length === 1 ? 0 : 1, bStep: b.re.length === 1 ? 0 : 1 };
}

export function combineNumeric(
  name: string,
  first: NumericArray,
  second: NumericArray,
  rule: BinaryRule,
): NumericArray {
  const { real, complex, exact, loop } = rule;
  const type = arithmeticType(first.type, second.type);
  const { dims, a, b, aStep, bStep } = align(first, second);
  const complexEntry = (k: number) =>
    (complex ?? needsReals(name))(complexAt(a, k * aStep), complexAt(b, k * bStep));
  if (a.im || b.im) return castNumeric(complexTable(dims, complexEntry), type);
  const out = new Float64Array(countOf(dims));
  if (loop) loop(out, a.re, aStep, b.re, bStep);
  else for (let k = 0; k < out.length; k++) out[k] = real(a.re[k * aStep], b.re[k * bStep]);
  if (rule.leavesReals && out.includes(NaN)) {
    const stays = (k: number) =>
      !Number.isNaN(out[k]) || Number.isNaN(a.re[k * aStep]) || Number.isNaN(b.re[k * bStep]);
    return castNumeric(
      complexTable(dims, (k) => (stays(k) ? { re: out[k], im: 0 } : complexEntry(k))),
      type,
    );
  }
  if (!isWide(type) || !exact) return castNumeric(doubles(dims, out), type);
  const [m, n] = [exactEntries(a), exactEntries(b)];
  const isWhole = (k: number) => Number.isInteger(a.re[k * aStep]) && Number.isInteger(b.re[k * bStep]);
  const entries = exactEntries(doubles(dims, out)).map((near, k) =>
    isWhole(k) ? (exact(m[k * aStep], n[k * bStep]) ?? near) : near,
  );
  return integers(type as IntegerType, dims, entries);
}

export function unaryBuiltin(name: string, rule: UnaryRule): Builtin {
  return builtin(name, 1, ([x], runtime) => mapNumeric(name, toNumeric(x, runtime), rule), {
    scalar: (x) => rule.real(x),
  });
}

export function binaryBuiltin(name: string, rule: BinaryRule): Builtin {
  return builtin(
    name,
    2,
    ([x, y], runtime) => combineNumeric(name, toNumeric(x, runtime), toNumeric(y, runtime), rule),
    {
      scalar: (x, y) => rule.real(x, y),
    },
  );
}
