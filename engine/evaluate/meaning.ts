/** Which numeric function a call stands for. */
import type { Call, Expr, MathFunction } from '../expr/index.ts';
import * as Z from '../number/bigcomplex.ts';
import { MathError } from '../number/errors.ts';
import { binomial } from '../number/integer.ts';
import type { BigComplex, NumericFunction, Precision } from '../number/types.ts';
import { exactSum } from '../special/arithmetic.ts';
import { raised } from '../special/precision.ts';

/** An expression has no numeric value: it holds a free symbol, or a function that has only a name. */
export class NoValue extends MathError {}

export function noValue(e: Expr): NoValue {
  if (e.kind === 'symbol') return new NoValue(`The symbol ${e.name} has no numeric value.`);
  return new NoValue(`${e.kind === 'call' ? e.fn.name : 'The expression'} has no numeric value here.`);
}

/** Gives values to the functions that have only a name, and to their derivatives. */
export type Interpretation = (fn: MathFunction, orders: readonly number[]) => NumericFunction;

export function numericMeaning({ fn, args }: Call, interpret?: Interpretation): NumericFunction | undefined {
  if (fn.numeric) return fn.numeric;
  const { fn: base, orders } = fn.derivativeOf ?? { fn, orders: args.map(() => 0) };
  if (base.isAbstract) return interpret?.(base, orders);
  return base.numeric && orders.reduce(partialDerivative, base.numeric);
}

/** A central difference, with a step so small and so many more bits that it is right to the precision. */
function partialDerivative(f: NumericFunction, order: number, index: number): NumericFunction {
  if (order === 0) return f;
  const precise = (args: readonly BigComplex[], precision: Precision) => {
    const fineness = Math.ceil(precision.bits / 2) + 16;
    const working = raised(precision, order * (fineness + 1) + 16);
    let sum = Z.ZERO;
    for (let k = 0; k <= order; k++) {
      const offset = Z.shift(Z.fromNumber(order / 2 - k), -fineness);
      const value = f.precise(args.with(index, exactSum(args[index], offset)), working);
      if (!value) return undefined;
      const weight = Z.fromInteger((-1n) ** BigInt(k) * binomial(BigInt(order), BigInt(k)));
      sum = Z.add(sum, Z.multiply(weight, value, working.bits), working.bits);
    }
    return Z.shift(sum, order * fineness);
  };
  return { precise };
}
