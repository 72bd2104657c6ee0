/** Number theory, counting and bit operations on numeric values. */
import { MathError } from '../../../number/errors.ts';
import { factorInteger } from '../../../number/factor-integer.ts';
import { binomial, factorial, gcd, lcm } from '../../../number/integer.ts';
import { isPrime, primesUpTo } from '../../../number/primes.ts';
import {
  type ArrayValue,
  asArray,
  asBigIntegers,
  asInteger,
  asReal,
  type Builtin,
  builtin,
  castNumeric,
  checkedCount,
  countOf,
  dimsOf,
  exactEntries,
  gather,
  integers,
  isIntegerType,
  isScalar,
  logicals,
  type NumericArray,
  type Runtime,
  row,
  scalar,
  tabulate,
  toNumeric,
  type Value,
} from '../../api/index.ts';
import { combineNumeric, mapNumeric } from '../base/elementwise.ts';

function asWhole(value: Value, name: string, runtime: Runtime, least = -Infinity): NumericArray {
  const array = toNumeric(value, runtime);
  if (value.kind === 'sym' && !asBigIntegers(value, runtime).every((n) => Number.isSafeInteger(Number(n)))) {
    throw new MathError(`${name} works in doubles, which cannot hold all the digits of this number.`);
  }
  if (!array.im && array.re.every((x) => Number.isInteger(x) && x >= least)) return array;
  throw new MathError(`${name} takes whole numbers${least === 0 ? ' that are not negative' : ''}.`);
}

function onIntegers(name: string, exact: (m: bigint, n: bigint) => bigint, least?: number): Builtin {
  return builtin(name, 2, (args, runtime) => {
    const [a, b] = args.map((arg) => asWhole(arg, name, runtime, least));
    return combineNumeric(name, a, b, { real: (x, y) => Number(exact(BigInt(x), BigInt(y))), exact });
  });
}

/** The coefficients u and v with u*a + v*b = gcd(a, b), by the extended Euclidean algorithm. */
function bezout(a: number, b: number): [number, number] {
  if (b === 0) return [Math.sign(a), 0];
  const [u, v] = bezout(b, a % b);
  return [v, u - Math.trunc(a / b) * v];
}

const greatestDivisor = builtin('gcd', 2, (args, runtime, nargout) => {
  const [a, b] = args.map((arg) => asWhole(arg, 'gcd', runtime));
  const divisor = combineNumeric('gcd', a, b, {
    real: (x, y) => Number(gcd(BigInt(x), BigInt(y))),
    exact: gcd,
  });
  return nargout < 2
    ? divisor
    : [divisor, ...[0, 1].map((k) => combineNumeric('gcd', a, b, { real: (x, y) => bezout(x, y)[k] + 0 }))];
});

const factor = builtin('factor', 1, ([value], runtime) => {
  const array = asWhole(value, 'factor', runtime, 0);
  if (!isScalar(array)) throw new MathError('factor takes a single number.');
  if (!array.exact && array.re[0] > 2 ** 53)
    throw new MathError("A double this large has lost digits. Write factor(sym('...')) with all of them.");
  const [n] = exactEntries(array);
  const primes =
    n < 2n
      ? [n]
      : factorInteger(n, runtime.context.budget).flatMap(({ prime, multiplicity }) =>
          new Array<bigint>(multiplicity).fill(prime),
        );
  return isIntegerType(array.type)
    ? integers(array.type, [1, primes.length], primes)
    : row(primes.map(Number));
});

/** Rows of positions into a vector, as a matrix of its elements. */
function pickRows(vector: ArrayValue, rows: readonly number[][], width: number): ArrayValue {
  return gather(vector, [rows.length, width], (k) => rows[k % rows.length][Math.floor(k / rows.length)]);
}

function combinations(from: number, count: number, size: number): number[][] {
  if (size === 0) return [[]];
  const firsts = Array.from({ length: Math.max(0, count - size - from + 1) }, (_, k) => from + k);
  return firsts.flatMap((first) => combinations(first + 1, count, size - 1).map((rest) => [first, ...rest]));
}

function permutations(items: readonly number[]): number[][] {
  if (items.length === 0) return [[]];
  return items.flatMap((first, k) => permutations(items.toSpliced(k, 1)).map((rest) => [first, ...rest]));
}

function choices(n: number, k: number): number {
  if (k > n) return 0;
  const fewer = Math.min(k, n - k);
  return fewer > 1030 ? Infinity : Number(binomial(BigInt(n), BigInt(fewer)));
}

const nchoosek = builtin('nchoosek', 2, ([value, size], runtime) => {
  const k = asInteger(size, runtime, 'The number chosen', 0);
  if (isScalar(value)) {
    const n = asInteger(value, runtime, 'The number to choose from', k);
    return scalar(choices(n, k));
  }
  const vector = asArray(value);
  checkedCount([choices(countOf(vector.dims), k), k]);
  return pickRows(vector, combinations(0, countOf(vector.dims), k), k);
});

const LARGEST_FACTORIAL = 170;

function factorialOf(n: number): number {
  return n > LARGEST_FACTORIAL ? Infinity : Number(factorial(BigInt(n)));
}

const perms = builtin('perms', 1, ([value]) => {
  const vector = asArray(value);
  const count = countOf(vector.dims);
  checkedCount([factorialOf(count), count]);
  return pickRows(vector, permutations(Array.from({ length: count }, (_, k) => count - 1 - k)), count);
});

const bitshift = builtin('bitshift', 2, (args, runtime) => {
  const [array, shifts] = args.map((arg) => asWhole(arg, 'bitshift', runtime));
  const bits = isIntegerType(array.type) ? Number(array.type.replace(/\D+/, '')) : 64;
  const wrap = array.type.startsWith('int') ? BigInt.asIntN : BigInt.asUintN;
  const exact = (n: bigint, by: bigint) => (by > 64n ? 0n : wrap(bits, n << by));
  return combineNumeric('bitshift', array, castNumeric(shifts, 'double'), {
    real: (x, y) => Number(exact(BigInt(x), BigInt(y))),
    exact,
  });
});

export const whole: readonly Builtin[] = [
  greatestDivisor,
  onIntegers('lcm', lcm),
  factor,
  builtin('isprime', 1, ([value], runtime) => {
    const numbers = asBigIntegers(value, runtime, 'The argument of isprime');
    return logicals(dimsOf(value), (k) => numbers[k] > 1n && isPrime(numbers[k], runtime.context.budget));
  }),
  builtin('primes', 1, ([bound], runtime) => {
    const n = Math.floor(asReal(bound, runtime, 'The bound'));
    checkedCount([n / 10]);
    return n >= 2 ? row(primesUpTo(n)) : tabulate([1, 0], () => 0);
  }),
  builtin('factorial', 1, ([value], runtime) =>
    mapNumeric('factorial', asWhole(value, 'factorial', runtime, 0), {
      real: factorialOf,
      exact: (n) => factorial(n < 21n ? n : BigInt(21)),
    }),
  ),
  nchoosek,
  perms,
  onIntegers('bitand', (m, n) => m & n),
  onIntegers('bitor', (m, n) => m | n),
  onIntegers('bitxor', (m, n) => m ^ n),
  onIntegers('bitget', (m, n) => (m >> (n - 1n)) & 1n, 0),
  builtin('bitset', [2, 3], ([value, position, bit = scalar(1)], runtime) => {
    const isOn = asReal(bit, runtime, 'The bit') !== 0;
    const change = (m: bigint, n: bigint) => (isOn ? m | (1n << (n - 1n)) : m & ~(1n << (n - 1n)));
    if (asInteger(position, runtime, 'The position', 1) > 64)
      throw new MathError('The position must be at most 64.');
    return onIntegers('bitset', change).run([value, position], runtime, 1);
  }),
  bitshift,
];
