/**
 * Evaluates an expression in big floats, at one precision or at two side by side. With two, every inexact
 * result is disturbed in its last bits (after Vignes's stochastic arithmetic), so the rough value's distance
 * from the fine one measures its error. A part of a value that shrinks with the precision is then known to be
 * noise and is dropped, which keeps a number on its branch cut and a hidden pole a pole.
 */
import {
  type Call,
  type ConstantExpr,
  children,
  type Evaluator,
  type Expr,
  ExprMap,
  infinitySign,
  isCall,
  type NumberExpr,
  toRational,
} from '../expr/index.ts';
import { branchesOf } from '../functions/index.ts';
import * as Z from '../number/bigcomplex.ts';
import * as F from '../number/bigfloat.ts';
import { bitLength } from '../number/integer.ts';
import type { BigComplex, BigFloat, NumericFunction, Precision } from '../number/types.ts';
import { catalan, eulergamma, pi, power } from '../special/elementary.ts';
import { charge } from '../special/precision.ts';
import { connectiveOf, membershipOf, relationOf } from './logic.ts';
import { type Interpretation, noValue, numericMeaning } from './meaning.ts';

export type Bindings = ReadonlyMap<string, BigComplex>;

/** One value for each precision. An exact value is the same object in each place. */
type Values = readonly BigComplex[];

/** Exact sums and products are kept while their parts stay within this many places of the point. */
const EXACT_PLACES = 2000;
/** The fine precision has this many more bits than the rough one. */
export const FINE_BITS = 32;

export class Walk {
  /** Whether something was taken for zero or for a whole number, which more bits might disprove. */
  inDoubt = false;
  /** The most bits that cancellation could plausibly take, from the sizes of the numbers met. */
  reach = 0;
  /** The magnitude of the largest value met. */
  swamping = 0;
  /** Whether a function of a huge argument gave zero, which may stand for a value too small to hold. */
  mayHaveUnderflowed = false;
  readonly #precisions: readonly Precision[];
  readonly #bindings: Bindings;
  readonly #interpret: Interpretation | undefined;
  readonly #known = new ExprMap<Values>();

  constructor(precisions: readonly Precision[], bindings: Bindings, interpret?: Interpretation) {
    this.#precisions = precisions;
    this.#bindings = bindings;
    this.#interpret = interpret;
  }

  values(e: Expr): Values {
    if (e.kind === 'symbol') {
      const value = this.#bindings.get(e.name);
      if (!value) throw noValue(e);
      return this.#exactly(value);
    }
    const known = this.#known.get(e);
    if (known) return known;
    charge(this.#precisions[0], 2);
    const values = this.#compute(e);
    this.#known.set(e, values);
    return values;
  }

  #compute(e: Exclude<Expr, { kind: 'symbol' }>): Values {
    switch (e.kind) {
      case 'rational':
      case 'float':
        return this.#number(e);
      case 'constant':
        return this.#constant(e);
      case 'sum':
        return this.#fold(e, Z.add);
      case 'product':
        return this.#fold(e, Z.multiply);
      case 'power':
        return this.#apply(e, power, [e.base, e.exponent]);
      case 'call':
        return this.#call(e);
    }
  }

  #exactly(value: BigComplex): Values {
    return this.#precisions.map(() => value);
  }

  #number(e: NumberExpr): Values {
    if (e.kind === 'float' && Math.abs(e.value.e) > 400) {
      return this.#inexact(e, ({ bits }) => Z.of(F.fromDecimal(e.value, bits)));
    }
    const { num, den } = toRational(e);
    if (den === 1n) return this.#exactly(Z.fromInteger(num));
    if ((den & (den - 1n)) === 0n) return this.#exactly(Z.of(F.fromRational({ num, den }, 0)));
    // Enough bits to tell the fraction from any simpler number beside it.
    const size = bitLength(den) + 64;
    this.reach = Math.max(this.reach, size);
    return this.#precisions.map(({ bits }) => Z.of(F.fromRational({ num, den }, bits + size)));
  }

  #constant(e: ConstantExpr): Values {
    const { name } = e;
    if (name === 'Inf' || name === 'NaN') throw new F.NotFinite();
    if (name === 'i') return this.#exactly(Z.I);
    if (name === 'eps') return this.#exactly(Z.fromNumber(Number.EPSILON));
    if (name === 'true' || name === 'false') return this.#truth(name === 'true');
    return this.#inexact(e, (precision) => Z.of({ pi, eulergamma, catalan }[name](precision)));
  }

  #fold(e: Expr, operation: typeof Z.add): Values {
    const operands = children(e).map((child) => this.values(child));
    const combined = (lane: number, bits: number) =>
      operands.map((values) => values[lane]).reduce((a, b) => operation(a, b, bits));
    if (this.#precisions.length > 1 && operands.every(isExactAndShort))
      return this.#exactly(combined(0, Infinity));
    return this.#inexact(e, ({ bits }, lane) => combined(lane, bits + 8));
  }

  #apply(e: Expr, f: NumericFunction, args: readonly Expr[]): Values {
    const operands = args.map((arg) => this.#snappedToWhole(arg));
    const compute = (precision: Precision, lane: number) => {
      const value = f.precise(
        operands.map((values) => values[lane]),
        precision,
      );
      if (!value) throw new F.NotFinite();
      if (Z.isZero(value) && operands.some(([arg]) => Z.magnitude(arg) > 24)) this.mayHaveUnderflowed = true;
      return value;
    };
    if (e.kind !== 'call') return this.#inexact(e, compute);
    // A function such as erf or tanh comes exponentially close to its limit.
    for (const [value] of operands)
      this.reach = Math.max(this.reach, Math.min(4 ** Z.magnitude(value), 8000));
    const values = this.#precisions.map(compute);
    const isStep = e.fn.integerOn === 'reals' || STEP_FUNCTIONS.has(e.fn.name);
    if (isStep && Z.isInteger(Z.shift(values[0], 1)) && values.every((value) => Z.equal(value, values[0]))) {
      return this.#exactly(values[0]);
    }
    return this.#inexact(e, (_, lane) => values[lane]);
  }

  #call(e: Call): Values {
    const { evaluate } = e.fn;
    if (evaluate) {
      return this.#inexact(e, (precision, lane) => {
        const value = evaluate(e.args, this.#evaluator(precision, lane));
        if (!value) throw noValue(e);
        return value;
      });
    }
    const logical = this.#logical(e);
    if (logical) return logical;
    const meaning = numericMeaning(e, this.#interpret);
    if (!meaning) throw noValue(e);
    return this.#apply(e, meaning, e.args);
  }

  #evaluator(precision: Precision, lane: number): Evaluator {
    return {
      precision,
      value: (e) => this.#snappedToWhole(e)[lane],
      bind:
        (body, variable) =>
        (point, bits = precision.bits) => {
          const bindings = new Map(this.#bindings).set(variable.name, point);
          return new Walk([{ ...precision, bits }], bindings, this.#interpret).values(body)[0];
        },
    };
  }

  #truth(holds: boolean): Values {
    return this.#exactly(holds ? Z.ONE : Z.ZERO);
  }

  #logical(e: Call): Values | undefined {
    const holds = (condition: Expr) => !Z.isZero(this.values(condition)[0]);
    if (isCall(e, 'piecewise')) {
      const taken = branchesOf(e.args).find(({ condition }) => holds(condition));
      if (!taken) throw new F.NotFinite();
      return this.values(taken.value);
    }
    const connective = connectiveOf(e);
    if (connective) return this.#truth(connective(e.args.map(holds)));
    const membership = membershipOf(e);
    if (membership) {
      const [value] = this.#snappedToWhole(e.args[0]);
      return this.#truth(membership(Z.isReal(value), Z.isInteger(value)));
    }
    const relation = relationOf(e);
    if (!relation) return undefined;
    const sides = e.args.map((side) => (infinitySign(side) ? this.#exactly(Z.ZERO) : this.values(side)));
    const gaps = this.#precisions.map(({ bits }, lane) => Z.subtract(sides[0][lane], sides[1][lane], bits));
    const gap = this.#withoutNoise(gaps)[gaps.length - 1];
    const sign = infinitySign(e.args[0]) - infinitySign(e.args[1]) || F.sign(gap.re);
    return this.#truth(
      relation(
        sign,
        sign === 0 && Z.isZero(gap),
        sides.every(([side]) => Z.isReal(side)),
      ),
    );
  }

  #inexact(e: Expr, compute: (precision: Precision, lane: number) => BigComplex): Values {
    const values = this.#precisions.map(compute);
    if (values.length === 1) return values;
    this.swamping = Math.max(this.swamping, Z.magnitude(values[0]));
    for (const part of [values[0].re, values[0].im]) {
      if (!F.isZero(part)) this.reach = Math.max(this.reach, Math.abs(F.magnitude(part)));
    }
    return this.#withoutNoise(values).map(({ re, im }, lane) => {
      const { bits } = this.#precisions[lane];
      return Z.of(disturbed(re, e.hash, bits), disturbed(im, e.hash >> 15, bits));
    });
  }

  #withoutNoise(values: Values): Values {
    if (values.length === 1) return values;
    const [rough, fine] = values;
    const [dropRe, dropIm] = [isNoise(rough.re, fine.re), isNoise(rough.im, fine.im)];
    if (!dropRe && !dropIm) return values;
    this.inDoubt = true;
    return values.map(({ re, im }) => Z.of(dropRe ? F.ZERO : re, dropIm ? F.ZERO : im));
  }

  /** An argument that differs from a whole number, or half of one, only by noise is that number. */
  #snappedToWhole(e: Expr): Values {
    const values = this.values(e);
    const [rough, fine] = values;
    if (!fine || rough === fine || e.size === 1 || !Z.isReal(fine) || F.isZero(fine.re)) return values;
    if (Z.magnitude(fine) > this.#precisions[0].bits - 16) return values;
    const whole = F.shift(F.fromInteger(F.nearestInteger(F.shift(fine.re, 1))), -1);
    if (!isNoise(F.subtract(rough.re, whole, 8), F.subtract(fine.re, whole, 8))) return values;
    this.inDoubt = true;
    return this.#exactly(Z.of(whole));
  }
}

const STEP_FUNCTIONS = new Set(['sign', 'heaviside']);

function isExactAndShort([rough, fine]: Values): boolean {
  const isShort = (x: BigFloat) => x.exponent > -EXACT_PLACES && F.magnitude(x) < EXACT_PLACES;
  return rough === fine && isShort(fine.re) && isShort(fine.im);
}

function isNoise(rough: BigFloat, fine: BigFloat): boolean {
  return F.magnitude(fine) < F.magnitude(rough) - FINE_BITS / 2;
}

/** x times 1 + r*2^-bits, with 1 <= |r| < 2 fixed by the seed. */
function disturbed(x: BigFloat, seed: number, bits: number): BigFloat {
  if (F.isZero(x)) return x;
  const size = 0x4000 + ((seed >> 1) & 0x3fff);
  const change = { mantissa: x.mantissa * BigInt(seed & 1 ? size : -size), exponent: x.exponent - bits - 14 };
  return F.add(x, change, bits + 16);
}
