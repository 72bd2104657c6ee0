/**
 * The discrete Fourier transform of any length in n log n steps: Cooley and Tukey's halving for a power of
 * two, and otherwise Bluestein's rewriting of the transform as a convolution with a chirp.
 */
import type { Budget } from '../number/budget.ts';

export interface Signal {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

/** A short transform is summed directly, which keeps the exact zeros of textbook examples. */
const LONGEST_DIRECT = 32;

function blank(length: number): Signal {
  return { re: new Float64Array(length), im: new Float64Array(length) };
}

/** exp(-2 pi i turns(k)) for each k, exact at the quarter turns. */
function phases(length: number, turns: (k: number) => number): Signal {
  const { re, im } = blank(length);
  for (let k = 0; k < length; k++) {
    const share = turns(k);
    const [cosine, sine] = [Math.cos(2 * Math.PI * share), -Math.sin(2 * Math.PI * share)];
    [re[k], im[k]] = Number.isInteger(4 * share) ? [Math.round(cosine), Math.round(sine)] : [cosine, sine];
  }
  return { re, im };
}

function directly(x: Signal): Signal {
  const n = x.re.length;
  const [w, { re, im }] = [phases(n, (k) => k / n), blank(n)];
  for (let k = 0; k < n; k++) {
    for (let j = 0; j < n; j++) {
      const turn = (j * k) % n;
      re[k] += x.re[j] * w.re[turn] - x.im[j] * w.im[turn];
      im[k] += x.re[j] * w.im[turn] + x.im[j] * w.re[turn];
    }
  }
  return { re, im };
}

function byHalving(x: Signal, budget: Budget): Signal {
  const n = x.re.length;
  const [w, { re, im }] = [phases(n / 2, (k) => k / n), blank(n)];
  for (let k = 0, reversed = 0; k < n; k++) {
    re[reversed] = x.re[k];
    im[reversed] = x.im[k];
    let bit = n >> 1;
    for (; reversed & bit; bit >>= 1) reversed ^= bit;
    reversed |= bit;
  }
  for (let half = 1; half < n; half *= 2) {
    budget.tick(n / 100);
    for (let start = 0; start < n; start += 2 * half) {
      for (let a = start, b = start + half, turn = 0; a < start + half; a++, b++, turn += n / (2 * half)) {
        const real = re[b] * w.re[turn] - im[b] * w.im[turn];
        const imaginary = re[b] * w.im[turn] + im[b] * w.re[turn];
        re[b] = re[a] - real;
        im[b] = im[a] - imaginary;
        re[a] += real;
        im[a] += imaginary;
      }
    }
  }
  return { re, im };
}

/** The product of as many entries as `b` has, padded with zeros to the length. */
function times(a: Signal, b: Signal, length: number): Signal {
  const { re, im } = blank(length);
  for (let k = 0; k < b.re.length; k++) {
    re[k] = a.re[k] * b.re[k] - a.im[k] * b.im[k];
    im[k] = a.re[k] * b.im[k] + a.im[k] * b.re[k];
  }
  return { re, im };
}

function byChirp(x: Signal, budget: Budget): Signal {
  const n = x.re.length;
  const size = 2 ** Math.ceil(Math.log2(2 * n));
  const [chirp, kernel] = [phases(n, (k) => ((k * k) % (2 * n)) / (2 * n)), blank(size)];
  for (let k = 0; k < n; k++) {
    kernel.re[k] = kernel.re[(size - k) % size] = chirp.re[k];
    kernel.im[k] = kernel.im[(size - k) % size] = -chirp.im[k];
  }
  const spectrum = times(byHalving(times(x, chirp, size), budget), byHalving(kernel, budget), size);
  return times(inverseTransform(spectrum, budget), chirp, n);
}

/** The transform of real data is made exactly symmetric, so that its inverse can be known to be real. */
export function transform(x: Signal, budget: Budget): Signal {
  const n = x.re.length;
  if (n < 2) return x;
  const y =
    (n & (n - 1)) === 0 ? byHalving(x, budget) : n <= LONGEST_DIRECT ? directly(x) : byChirp(x, budget);
  if (x.im.some((part) => part !== 0)) return y;
  for (let k = 1; 2 * k < n; k++) [y.re[n - k], y.im[n - k]] = [y.re[k], -y.im[k]];
  y.im[0] = 0;
  if (n % 2 === 0) y.im[n / 2] = 0;
  return y;
}

/** Swapping the real and imaginary parts, before and after, reverses the direction of the transform. */
export function inverseTransform({ re, im }: Signal, budget: Budget): Signal {
  const n = re.length;
  const y = transform({ re: im, im: re }, budget);
  const isReal = re.every((part, k) => part === re[(n - k) % n] && im[k] === -im[(n - k) % n]);
  return { re: y.im.map((part) => part / n), im: y.re.map((part) => (isReal ? 0 : part / n)) };
}
