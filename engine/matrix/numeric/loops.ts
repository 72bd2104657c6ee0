/** The inner loops of the floating-point algorithms. Each kind of number has its own, so that they compile well. */
import * as Z from '../../number/bigcomplex.ts';
import * as C from '../../number/complex.ts';
import type { BigComplex, Complex } from '../../number/types.ts';

export interface Vector<T> extends Iterable<T> {
  readonly length: number;
  [index: number]: T;
  slice(from?: number, to?: number): Vector<T>;
}

/** A rotation takes x, y to c*x + s*y, c*y - conj(s)*x, where c is real. */
export interface Loops<T> {
  zeros(length: number): Vector<T>;
  /** y += factor*x, on the entries from `from` up to `to`. */
  addMultiple(y: Vector<T>, factor: T, x: Vector<T>, from: number, to: number): void;
  /** y -= y[k]*columns[k] for four values of k from `first` on, on the entries after them. */
  subtractFour?(y: Vector<T>, columns: readonly Vector<T>[], first: number): void;
  /** The sum of conj(x[k])*y[k] from `from` on. */
  inner(x: Vector<T>, y: Vector<T>, from: number): T;
  /** Rotates the entries before `to`. */
  rotate(x: Vector<T>, y: Vector<T>, c: T, s: T, to: number): void;
  /** Rotates the entries at k and k + 1 in each column. */
  rotateRows(columns: readonly Vector<T>[], k: number, c: T, s: T): void;
}

export const REAL_LOOPS: Loops<number> = {
  zeros: (length) => new Float64Array(length),
  addMultiple(y, factor, x, from, to) {
    for (let k = from; k < to; k++) y[k] += factor * x[k];
  },
  subtractFour(y, columns, first) {
    const p = columns[first];
    const q = columns[first + 1];
    const r = columns[first + 2];
    const s = columns[first + 3];
    const a = y[first];
    const b = y[first + 1];
    const c = y[first + 2];
    const d = y[first + 3];
    const { length } = y;
    for (let k = first + 4; k < length; k++) y[k] -= a * p[k] + b * q[k] + (c * r[k] + d * s[k]);
  },
  inner(x, y, from) {
    let total = 0;
    for (let k = from; k < x.length; k++) total += x[k] * y[k];
    return total;
  },
  rotate(x, y, c, s, to) {
    for (let k = 0; k < to; k++) {
      const first = x[k];
      x[k] = c * first + s * y[k];
      y[k] = c * y[k] - s * first;
    }
  },
  rotateRows(columns, k, c, s) {
    for (const x of columns) {
      const first = x[k];
      x[k] = c * first + s * x[k + 1];
      x[k + 1] = c * x[k + 1] - s * first;
    }
  },
};

/** c*x + (re + im*i)*y. */
function mixed(c: number, x: Complex, re: number, im: number, y: Complex): Complex {
  return { re: c * x.re + re * y.re - im * y.im, im: c * x.im + re * y.im + im * y.re };
}

export const COMPLEX_LOOPS: Loops<Complex> = {
  zeros: (length) => Array.from({ length }, () => C.ZERO),
  addMultiple(y, { re, im }, x, from, to) {
    for (let k = from; k < to; k++) y[k] = mixed(1, y[k], re, im, x[k]);
  },
  inner(x, y, from) {
    let [re, im] = [0, 0];
    for (let k = from; k < x.length; k++) {
      re += x[k].re * y[k].re + x[k].im * y[k].im;
      im += x[k].re * y[k].im - x[k].im * y[k].re;
    }
    return { re, im };
  },
  rotate(x, y, { re: c }, { re, im }, to) {
    for (let k = 0; k < to; k++) {
      const first = x[k];
      x[k] = mixed(c, first, re, im, y[k]);
      y[k] = mixed(c, y[k], -re, im, first);
    }
  },
  rotateRows(columns, k, { re: c }, { re, im }) {
    for (const x of columns) {
      const first = x[k];
      x[k] = mixed(c, first, re, im, x[k + 1]);
      x[k + 1] = mixed(c, x[k + 1], -re, im, first);
    }
  },
};

export function bigLoops(bits: number): Loops<BigComplex> {
  const rotated = (x: BigComplex, y: BigComplex, c: BigComplex, s: BigComplex) => [
    Z.add(Z.scale(x, c.re, bits), Z.multiply(s, y, bits), bits),
    Z.subtract(Z.scale(y, c.re, bits), Z.multiply(Z.conjugate(s), x, bits), bits),
  ];
  return {
    zeros: (length) => Array.from({ length }, () => Z.ZERO),
    addMultiple(y, factor, x, from, to) {
      for (let k = from; k < to; k++) y[k] = Z.add(y[k], Z.multiply(factor, x[k], bits), bits);
    },
    inner(x, y, from) {
      let total = Z.ZERO;
      for (let k = from; k < x.length; k++)
        total = Z.add(total, Z.multiply(Z.conjugate(x[k]), y[k], bits), bits);
      return total;
    },
    rotate(x, y, c, s, to) {
      for (let k = 0; k < to; k++) [x[k], y[k]] = rotated(x[k], y[k], c, s);
    },
    rotateRows(columns, k, c, s) {
      for (const x of columns) [x[k], x[k + 1]] = rotated(x[k], x[k + 1], c, s);
    },
  };
}
