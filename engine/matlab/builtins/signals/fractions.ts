/** Partial fractions of a quotient of polynomials with numeric coefficients. */
import * as C from '../../../number/complex.ts';
import { MathError } from '../../../number/errors.ts';
import type { Complex } from '../../../number/types.ts';
import {
  type Builtin,
  builtin,
  complexEntries,
  complexes,
  EMPTY,
  type Runtime,
  toDouble,
  type Value,
} from '../../api/index.ts';

/** Highest power first. */
type Polynomial = readonly Complex[];

/** Rounding splits a multiple root; computed roots this close, for their size, count as one. */
const SAME_ROOT = 1e-3;

const asRow = (p: Polynomial) => (p.length > 0 ? complexes([1, p.length], p) : EMPTY);
const asColumn = (p: Polynomial) => (p.length > 0 ? complexes([p.length, 1], p) : EMPTY);
const entries = (value: Value, runtime: Runtime) => complexEntries(toDouble(value, runtime));
const isNear = (a: Complex, b: Complex) => C.abs(C.subtract(a, b)) <= SAME_ROOT * C.abs(a);

function trimmed(p: Polynomial): Polynomial {
  const start = p.findIndex((z) => C.abs(z) !== 0);
  return start < 0 ? [] : p.slice(start);
}

function timesFactors(p: Polynomial, roots: readonly Complex[]): Polynomial {
  const product = [...p];
  for (const root of roots) {
    product.push(C.ZERO);
    for (let k = product.length - 1; k > 0; k--)
      product[k] = C.subtract(product[k], C.multiply(root, product[k - 1]));
  }
  return product;
}

function plus(p: Polynomial, q: Polynomial): Polynomial {
  return p.length < q.length ? plus(q, p) : p.map((z, k) => C.add(z, q[k + q.length - p.length] ?? C.ZERO));
}

/** The first Taylor coefficients at a point, by repeated synthetic division. */
function taylorAt(p: Polynomial, point: Complex, count: number): Complex[] {
  const rest = [...p];
  return Array.from({ length: count }, () => {
    for (let k = 1; k < rest.length; k++) rest[k] = C.add(rest[k], C.multiply(rest[k - 1], point));
    return rest.pop() ?? C.ZERO;
  });
}

function seriesQuotient(top: Polynomial, bottom: Polynomial, count: number): Complex[] {
  const terms: Complex[] = [];
  for (let n = 0; n < count; n++) {
    const rest = terms.reduce(
      (sum, term, k) => C.subtract(sum, C.multiply(term, bottom[n - k] ?? C.ZERO)),
      top[n] ?? C.ZERO,
    );
    terms.push(C.divide(rest, bottom[0]));
  }
  return terms;
}

/** The roots with their multiplicities, largest first. */
function polesOf(a: Polynomial, runtime: Runtime): { pole: Complex; count: number }[] {
  const clusters: Complex[][] = [];
  for (const root of entries(runtime.apply('roots', asRow(a)), runtime)) {
    const cluster = clusters.find(([first]) => isNear(first, root));
    if (cluster) cluster.push(root);
    else clusters.push([root]);
  }
  const size = (z: Complex) => Number(C.abs(z).toPrecision(10));
  return clusters
    .map((roots) => ({ pole: C.scale(roots.reduce(C.add), 1 / roots.length), count: roots.length }))
    .sort((p, q) => size(q.pole) - size(p.pole) || q.pole.im - p.pole.im);
}

/** A multiple pole is repeated, with its residues for rising powers. */
function expand(b: Polynomial, a: Polynomial, runtime: Runtime) {
  if (a.length === 0) throw new MathError('The denominator must not be zero.');
  const groups = polesOf(a, runtime);
  const poles = groups.flatMap(({ pole, count }) => new Array<Complex>(count).fill(pole));
  const isReal = [...a, ...b].every(({ im }) => im === 0);
  const residues = groups.flatMap(({ pole, count }) => {
    runtime.context.budget.tick(a.length ** 2 / 10);
    const others = timesFactors(
      [a[0]],
      poles.filter((each) => each !== pole).map((each) => C.subtract(each, pole)),
    );
    const terms = seriesQuotient(taylorAt(b, pole, count), others.toReversed(), count).reverse();
    return isReal && pole.im === 0 ? terms.map(({ re }) => C.of(re)) : terms;
  });
  return { residues, poles, direct: seriesQuotient(b, a, Math.max(0, b.length - a.length + 1)) };
}

/** The power of each term's denominator. */
function powersOf(poles: Polynomial): number[] {
  const powers: number[] = [];
  for (const [k, pole] of poles.entries())
    powers.push(k > 0 && isNear(pole, poles[k - 1]) ? powers[k - 1] + 1 : 1);
  return powers;
}

/** Drops imaginary parts that are only rounding errors. */
function tidyRow(p: Polynomial): Value {
  const largest = Math.max(...p.map(C.abs));
  return asRow(p.every(({ im }) => Math.abs(im) <= 1e-12 * largest) ? p.map(({ re }) => C.of(re)) : p);
}

function recombine(residues: Polynomial, poles: Polynomial, direct: Polynomial): Value[] {
  if (residues.length !== poles.length) throw new MathError('There must be one residue for each pole.');
  const terms = powersOf(poles).map((power, k) =>
    timesFactors([residues[k]], poles.toSpliced(k + 1 - power, power)),
  );
  return [
    terms.reduce(plus, direct.length > 0 ? timesFactors(direct, poles) : []),
    timesFactors([C.ONE], poles),
  ].map(tidyRow);
}

const residue = builtin('residue', [2, 3], (args, runtime) => {
  const [b, a, k] = args.map((arg) => entries(arg, runtime));
  if (k) return recombine(b, a, k);
  const { residues, poles, direct } = expand(trimmed(b), trimmed(a), runtime);
  return [asColumn(residues), asColumn(poles), asRow(direct)];
});

/** In w = 1/z, a term r/(w - q)^m is r*(-p)^m/(1 - p*w)^m, where p = 1/q. */
const residuez = builtin('residuez', 2, (args, runtime) => {
  const [b, a] = args.map((arg) => trimmed(entries(arg, runtime).reverse()));
  if (a.length > 0 && C.abs(a[a.length - 1]) === 0)
    throw new MathError('The first coefficient of the denominator must not be zero.');
  const { residues, poles, direct } = expand(b, a, runtime);
  const terms = powersOf(poles)
    .map((power, k) => {
      const pole = C.divide(C.ONE, poles[k]);
      return { pole, residue: C.multiply(residues[k], C.pow(C.negate(pole), C.of(power))) };
    })
    .sort((p, q) => Number((C.abs(q.pole) - C.abs(p.pole)).toFixed(10)) || q.pole.im - p.pole.im);
  return [
    asColumn(terms.map((term) => term.residue)),
    asColumn(terms.map(({ pole }) => pole)),
    asRow(direct.toReversed()),
  ];
});

export const fractions: readonly Builtin[] = [residue, residuez];
