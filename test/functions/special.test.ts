import katex from 'katex';
import { expect, test } from 'vitest';
import { evaluateAt, toComplex } from '../../engine/evaluate/index.ts';
import { equal, freeSymbols, isCall, some, substitute, symbol } from '../../engine/expr/index.ts';
import { differentiate } from '../../engine/functions/index.ts';
import * as Z from '../../engine/number/bigcomplex.ts';
import * as C from '../../engine/number/complex.ts';
import { toLatex, toText } from '../../engine/print/index.ts';
import { context } from '../support/formulas.ts';
import { readSpecial as read } from '../support/special.ts';

const x = symbol('x');
const precision = { bits: 120, budget: context.budget };
const valueAt = (e, z) => evaluateAt(e, new Map([['x', z]]), precision);
const distance = (a, b) => C.abs(C.subtract(a, b)) / (1 + C.abs(b));
const entries = (text) => text.trim().split(/\s*[;\n]\s*/);

const CALLS = entries(`
  gamma(x); gammaln(x); psi(x); psi(2, x); beta(x, 1/3); beta(1/5, x); pochhammer(x, 1/3); pochhammer(1/3, x)
  nchoosek(x, 1/3); nchoosek(1/3, x); harmonic(x); erfc(x); erfi(x); dawson(x); fresnelc(x); fresnels(x)
  igamma(1/3, x); igamma(x, 2); expint(x); expint(3, x); ei(x); logint(x); sinint(x); cosint(x); sinhint(x); coshint(x)
  besselj(0, x); besselj(2, x); bessely(-1/3, x); bessely(1/3, x); besseli(-1/3, x); besseli(2, x); besselk(0, x)
  besselk(1/3, x); besselj(x, 2); airy(0, x); airy(1, x); airy(2, x); airy(3, x); zeta(x); zeta(x, 2)
  hurwitzZeta(x, 1/3); hurwitzZeta(3, x); hurwitzZeta(1, 3, x); polylog(3, x); dilog(x); lambertw(x); lambertw(2, x)
  wrightOmega(x); ellipticK(x); ellipticE(x); ellipticE(x, 1/3); ellipticE(1, x); ellipticF(x, 1/3); ellipticF(1, x)
  ellipticPi(x, 1/3); ellipticPi(1/3, x); ellipticPi(x, 1, 1/3); ellipticPi(1/5, x, 1/3); ellipticPi(1/3, 1, x)
  hypergeom([1/3, 2], [5/2], x); legendreP(1/3, x); chebyshevT(1/3, x); chebyshevU(1/3, x); hermiteH(1/3, x)
  laguerreL(1/3, x); laguerreL(1/3, 2, x); gegenbauerC(1/3, 2, x); jacobiP(1/3, 1, 2, x)`);

test.each(CALLS)('the derivative of %s agrees with a difference quotient', (text) => {
  const e = read(text);
  const [z, step] = [Z.fromComplex(C.of(-0.375, 0.625)), Z.shift(Z.ONE, -40)];
  const [after, before] = [Z.add, Z.subtract].map((move) => valueAt(e, move(z, step, 100)));
  const quotient = Z.toComplex(Z.shift(Z.subtract(after, before, 60), 39));
  expect(distance(Z.toComplex(valueAt(differentiate(e, x, context), z)), quotient)).toBeLessThan(1e-14);
});

test.each(CALLS)('%s reads back from its text, and typesets', (text) => {
  const e = read(text);
  expect(equal(read(toText(e)), e)).toBe(true);
  expect(katex.renderToString(toLatex(e), { strict: 'error' })).toContain('katex');
});

/** A call, and the values of x at which it has a closed form. */
const CLOSED_FORMS = [
  ['psi(x)', '1; 5; 1/2; -7/2; 1/3; 5/3; 3/4; -1/6'],
  ['psi(3, x)', '1; 4; 1/2; -5/2'],
  ['gammaln(x)', '1; 6; 5/2'],
  ['beta(x, 5/2)', '1; 3; 1/2; -7/2'],
  ['pochhammer(1/3, x)', '0; 4; -3'],
  ['nchoosek(x, 3)', '7; 2; -4; 1/2'],
  ['nchoosek(-3, x)', '0; 2; -1'],
  ['harmonic(x)', '0; 6; 1/2'],
  ['igamma(x, -2 + i)', '0; 1/2; 1; 4'],
  ['expint(x, -2 + i)', '0; -3'],
  ['expint(3, x)', '0'],
  ['besselj(x, -2 + i)', '1/2; -1/2; 5/2; -7/2'],
  ['bessely(x, -2)', '1/2; -1/2; 5/2; -7/2'],
  ['besseli(x, -2 - i)', '1/2; -1/2; 5/2; -7/2'],
  ['besselk(x, -2)', '1/2; -1/2; 5/2; -7/2'],
  ['airy(x, 0)', '0; 1; 2; 3'],
  ['zeta(x)', '0; 2; 8; -1; -4; -7'],
  ['zeta(x, 1)', '0'],
  ['hurwitzZeta(x, 1/3)', '0; -3'],
  ['hurwitzZeta(3, x)', '1; 1/2; 4'],
  ['polylog(2, x)', '0; 1; -1; 1/2; 2; i; -i'],
  ['polylog(x, 3)', '1; 0; -1; -4'],
  ['dilog(x)', '0; 1; 2; 1/2; -1'],
  ['lambertw(x)', '0; exp(1); -pi/2; 2*log(2); -log(2)/2; 3*exp(3)'],
  ['lambertw(-1, x)', '-pi/2; -2*exp(-2); -log(2)/2'],
  ['ellipticE(x)', '0; 1'],
  ['ellipticPi(x, 1/3)', '0; 1/3'],
  ['ellipticPi(1/3, x)', '0'],
  ['ellipticF(x, 1/3)', '0; -3*pi/2'],
  ['erfi(x)', '0; 2*i'],
  ['fresnels(x)', '0'],
  ['bernoulli(x)', '0; 1; 2; 7; 12'],
  ['bernoulli(x, 2/7)', '0; 1; 5'],
  ['euler(x)', '0; 3; 8'],
  ['euler(x, 2/7)', '0; 1; 5'],
  ...entries(
    'legendreP(x, 2/7); chebyshevT(x, 2/7); chebyshevU(x, 3); hermiteH(x, -2/7); laguerreL(x, 2/7); laguerreL(x, -2, 3); gegenbauerC(x, 1/3, 2); jacobiP(x, 1/3, 2, i)',
  ).map((text) => [text, '0; 1; 4; 7']),
  ['hypergeom([x, 2], [1/3], 5)', '0; -3; 1/3'],
  ['hypergeom([x, 1/3], [5/2], 1)', '1/5'],
  ['hypergeom([], [x], -3)', '1/2; 3/2'],
  ['hypergeom([x], [3/2], 3)', '1/2'],
  ['hypergeom([x], [2], 3)', '1'],
  ['hypergeom([x, 1/2], [3/2], 3)', '1/2; 1'],
  ['hypergeom([x, 1/2], [1], -3)', '1/2; -1/2'],
  ['hypergeom([x, 1], [2], 3)', '1'],
];

test.each(CLOSED_FORMS)('%s has closed forms that agree with its numeric values', (text, points) => {
  const e = read(text);
  for (const point of entries(points).map(read)) {
    const closed = substitute(e, x, point);
    expect(
      some(closed, (node) => isCall(node, e.fn.name)),
      toText(closed),
    ).toBe(false);
    const numeric = Z.toComplex(valueAt(e, evaluateAt(point, new Map(), precision)));
    expect(distance(toComplex(closed, context), numeric), toText(point)).toBeLessThan(1e-14);
  }
});

test.each(
  entries(`besselj(-3, x); bessely(-2, x); besseli(-3, x); besselk(-1/3, x); besselj(3, -x); sinint(i*x); sinhint(-i*x)
    fresnelc(i*x); fresnels(i*x); dawson(-x); ellipticE(-x, 1/3); hypergeom([], [3/2], -x^2/4); hypergeom([1/2], [3/2], -x^2)`),
)('the automatic rewriting of %s keeps its value', (text) => {
  const [name, ...written] = text.match(/^\w+|\[.*?\]|[^(), ]+/g);
  const unknowns = written.map((arg, k) => (arg.startsWith('[') ? arg : `u${k}`));
  const general = read(`${name}(${unknowns})`.replace('[3/2]', '[b]'));
  const z = Z.fromComplex(C.of(-1.25, 0.5));
  const given = (name) => (name === 'b' ? '3/2' : written[name.slice(1)]);
  const bindings = new Map(freeSymbols(general).map(({ name }) => [name, valueAt(read(given(name)), z)]));
  const expected = Z.toComplex(evaluateAt(general, bindings, precision));
  expect(distance(Z.toComplex(valueAt(read(text), z)), expected)).toBeLessThan(1e-15);
});

test.each([
  ['psi(-2)', 'Inf'],
  ['zeta(1)', 'Inf'],
  ['cosint(0)', '-Inf'],
  ['bessely(1, 0)', '-Inf'],
  ['ellipticK(1)', 'Inf'],
  ['sinint(-Inf)', '-pi/2'],
  ['fresnelc(Inf)', '1/2'],
  ['kroneckerDelta(2, 3)', '0'],
  ['kroneckerDelta(3, x)', 'kroneckerDelta(x - 3, 0)'],
  ['signIm(-2)', '1'],
  ['airyAi(x, 3)', 'airy(0, x) + x*airy(1, x)'],
])('%s is %s', (text, expected) => {
  expect(toText(read(text))).toBe(toText(read(expected)));
  expect(toText(read(text))).not.toBe(text);
});

test('an index that has no meaning is refused', () => {
  expect(() => read('lambertw(1/2, x)')).toThrow(/branch/);
  expect(() => read('airy(4, x)')).toThrow(/kind/);
  expect(() => read('bernoulli(-1)')).toThrow(/index/);
});
