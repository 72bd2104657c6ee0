/** Functions that build arrays. */
import { MathError } from '../../../number/errors.ts';
import {
  arithmeticType,
  asAxis,
  asChoice,
  asDims,
  asReal,
  asText,
  type Builtin,
  builtin,
  castNumeric,
  cells,
  chars,
  checkedCount,
  classOf,
  complexAt,
  concatenate,
  type Dims,
  doubles,
  EMPTY,
  INTEGER_TYPES,
  isEmpty,
  isScalar,
  isText,
  type NumericArray,
  type NumericType,
  type Runtime,
  scalar,
  tabulate,
  toChar,
  toDouble,
  toNumeric,
  toSym,
  type Value,
} from '../../api/index.ts';
import { range } from '../../values/range.ts';
import { identity } from './arithmetic.ts';
import { allNumeric } from './elementwise.ts';

/** A builtin that takes a size as `zeros` does, then perhaps a class or `'like', value`. */
export function sized(
  name: string,
  make: (dims: Dims, runtime: Runtime) => NumericArray,
  type: NumericType = 'double',
): Builtin {
  return builtin(name, [0, Infinity], (args, runtime) => {
    const at = args.findIndex(isText);
    const array = make(asDims(at < 0 ? args : args.slice(0, at), runtime), runtime);
    if (at < 0) return castNumeric(array, type);
    const named = asText(args[at]) === 'like' && args[at + 1] ? chars(classOf(args[at + 1])) : args[at];
    const wanted = asChoice(named, ['double', 'single', 'logical', 'sym', ...INTEGER_TYPES], 'The class');
    return wanted === 'sym' ? toSym(array, runtime) : castNumeric(array, wanted);
  });
}

function filled(name: string, entry: number, type?: NumericType): Builtin {
  const make = (dims: Dims) => doubles(dims, new Float64Array(checkedCount(dims)).fill(entry));
  return { ...sized(name, make, type), constant: castNumeric(scalar(entry), type ?? 'double') };
}

function colon(args: readonly Value[], runtime: Runtime): Value {
  if (args.some(isEmpty)) return doubles([1, 0], []);
  const bounds = args.map((arg) => toNumeric(arg, runtime));
  const [start, step, stop] = bounds.length === 2 ? [bounds[0], scalar(1), bounds[1]] : bounds;
  const entries = range(start.re[0], step.re[0], stop.re[0]);
  if (args[0].kind === 'char' && args.at(-1)?.kind === 'char') return toChar(entries);
  return castNumeric(entries, arithmeticType(arithmeticType(start.type, step.type), stop.type));
}

/** A range with a symbolic bound is exact: start + k*step, for as many k as the numbers allow. */
function symbolicColon(args: readonly Value[], runtime: Runtime): Value {
  const [start, step, stop] = args.length === 2 ? [args[0], scalar(1), args[1]] : args;
  const steps = runtime.apply('rdivide', runtime.apply('minus', toSym(stop, runtime), start), step);
  const last = asReal(runtime.apply('floor', steps), runtime, 'The length of a range');
  return runtime.apply('plus', start, runtime.apply('times', toSym(range(0, 1, last), runtime), step));
}

const linspace = builtin('linspace', [2, 3], ([from, to, count], runtime) => {
  if (!isScalar(from) || !isScalar(to)) throw new MathError('The ends of linspace must be single numbers.');
  const length = count ? Math.max(0, Math.floor(asReal(count, runtime, 'The number of points'))) : 100;
  if (from.kind === 'sym' || to.kind === 'sym') {
    const fractions = runtime.apply(
      'rdivide',
      toSym(range(0, 1, length - 1), runtime),
      scalar(Math.max(1, length - 1)),
    );
    return length === 1
      ? to
      : runtime.apply('plus', from, runtime.apply('times', fractions, runtime.apply('minus', to, from)));
  }
  const [a, b] = [from, to].map((end) => complexAt(toDouble(end, runtime), 0));
  const spaced = (x: number, y: number) =>
    tabulate([1, length], (k) => (k === length - 1 ? y : x + (k * (y - x)) / (length - 1))).re;
  return doubles([1, length], spaced(a.re, b.re), a.im || b.im ? spaced(a.im, b.im) : undefined);
});

export const construction: readonly Builtin[] = [
  filled('zeros', 0),
  filled('ones', 1),
  filled('Inf', Infinity),
  filled('inf', Infinity),
  filled('NaN', NaN),
  filled('nan', NaN),
  filled('true', 1, 'logical'),
  filled('false', 0, 'logical'),
  sized('eye', (dims) => {
    if (dims.length > 2) throw new MathError('eye makes only matrices, with two dimensions.');
    return identity(dims[0], dims[1]);
  }),
  builtin('cell', [0, Infinity], (args, runtime) => {
    const dims = args.length === 0 ? [0, 0] : asDims(args, runtime);
    return cells(dims, new Array(checkedCount(dims)).fill(EMPTY));
  }),
  builtin('colon', [2, 3], colon, { accepts: allNumeric }),
  builtin('colon', [2, 3], symbolicColon),
  linspace,
  builtin('horzcat', [0, Infinity], (args, runtime) => concatenate(args, 1, runtime)),
  builtin('vertcat', [0, Infinity], (args, runtime) => concatenate(args, 0, runtime)),
  builtin('cat', [1, Infinity], ([dim, ...parts], runtime) =>
    concatenate(parts, asAxis(dim, runtime), runtime),
  ),
];
