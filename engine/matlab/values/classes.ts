/** The numeric classes: their ranges, rounding into them, and the class of a mixed result. */
import { MathError } from '../../number/errors.ts';
import { rawNumeric } from './create.ts';
import type { Dims, IntegerType, NumericArray, NumericType } from './types.ts';

export const INTEGER_TYPES: readonly IntegerType[] = [
  'int8',
  'int16',
  'int32',
  'int64',
  'uint8',
  'uint16',
  'uint32',
  'uint64',
];

export function isIntegerType(type: string): type is IntegerType {
  return INTEGER_TYPES.includes(type as IntegerType);
}

export function integerRange(type: IntegerType): readonly [bigint, bigint] {
  const bits = BigInt(type.replace(/\D+/, ''));
  return type[0] === 'u' ? [0n, 2n ** bits - 1n] : [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n];
}

/** Halves go away from zero. */
export function roundHalfAway(x: number): number {
  return x < 0 ? -Math.round(-x) : Math.round(x);
}

/** An integer array from exact values, which saturate at the ends of the class's range. */
export function integers(type: IntegerType, dims: Dims, values: readonly bigint[]): NumericArray {
  const [low, high] = integerRange(type);
  const exact = values.map((n) => (n >= low && n <= high ? n : n < 0n ? low : high));
  return rawNumeric(
    type,
    dims,
    Float64Array.from(exact, Number),
    undefined,
    isWide(type) ? exact : undefined,
  );
}

export function isWide(type: NumericType): boolean {
  return type === 'int64' || type === 'uint64';
}

/** The nearest integers, with NaN as 0 and infinities beyond every class's range. */
export function exactEntries({ exact, re }: NumericArray): readonly bigint[] {
  return exact ?? Array.from(re, (x) => BigInt(Math.max(-1e20, Math.min(1e20, roundHalfAway(x) || 0))));
}

export function castNumeric(array: NumericArray, type: NumericType): NumericArray {
  if (array.type === type) return array;
  const { dims, re, im } = array;
  if (type === 'double') return rawNumeric(type, dims, re, im);
  if (type === 'single') return rawNumeric(type, dims, re.map(Math.fround), im?.map(Math.fround));
  if (im) throw new MathError(`A complex number cannot be converted to ${type}.`);
  if (type === 'logical') {
    if (re.some(Number.isNaN)) throw new MathError('NaN cannot be converted to logical.');
    return rawNumeric(
      type,
      dims,
      re.map((x) => (x === 0 ? 0 : 1)),
    );
  }
  if (isWide(type)) return integers(type, dims, exactEntries(array));
  const [low, high] = integerRange(type).map(Number);
  return rawNumeric(
    type,
    dims,
    re.map((x) => Math.max(low, Math.min(high, roundHalfAway(x))) || 0),
  );
}

/** The class of a result of arithmetic: an integer class wins over single, and single over double. */
export function arithmeticType(a: NumericType, b: NumericType = 'double'): NumericType {
  if (a === 'double' && b === 'double') return a;
  if (isIntegerType(a) && isIntegerType(b) && a !== b) {
    throw new MathError(
      `Integers of different classes (${a} and ${b}) cannot be combined. Convert one of them.`,
    );
  }
  if (isIntegerType(a)) return a;
  if (isIntegerType(b)) return b;
  return a === 'single' || b === 'single' ? 'single' : 'double';
}
