import { describe, expect, it } from 'vitest';
import { table } from '../calculus/answers.ts';
import { failure, result } from '../matlab/run.ts';
import { answer, expectPair } from './pairs.ts';

describe('Laplace pairs, in both directions', () => {
  it.each(
    table(`
    t*exp(-2*t)*cos(3*t) => ((s + 2)^2 - 9)/((s + 2)^2 + 9)^2
    cosh(a*t)*cos(a*t) => s^3/(s^4 + 4*a^4)
    sin(t)*(1 - heaviside(t - pi)) => (1 + exp(-pi*s))/(s^2 + 1)
    (1 - cos(a*t))/t => log(1 + a^2/s^2)/2
    (sin(t) - t*cos(t))/t^2 => 1 - s*atan(1/s)
    t^a*exp(-b*t) => gamma(a + 1)/(s + b)^(a + 1)
    t*log(t) => (psi(sym(2)) - log(s))/s^2
    erfc(a/(2*sqrt(t))) => exp(-a*sqrt(s))/s
    exp(t)*erf(sqrt(t)) => 1/(sqrt(s)*(s - 1))
    cos(2*sqrt(t))/sqrt(t) => sqrt(sym(pi))*exp(-1/s)/sqrt(s)
    t*besselj(0, a*t) => s/(s^2 + a^2)^(3/2)
    exp(-2*t)*besseli(0, t) => 1/sqrt((s + 1)*(s + 3))
    sinint(t) => atan(1/s)/s
    expint(t) => log(s + 1)/s
    abs(sin(t)) => coth(pi*s/2)/(s^2 + 1)
    (-1)^floor(t) => tanh(s/2)/s
  `),
  )('%s <-> %s', (signal, image) => {
    expectPair(`laplace(${signal})`, image.replace(/sym\((\w+)\)/, '$1'));
    expectPair(`ilaplace(${image})`, signal);
  });
});

describe('laplace', () => {
  it.each(
    table(`
    piecewise(t < 1, t, t < 2, 2 - t, 0) => (1 - exp(-s))^2/s^2
    t*dirac(2, t - 1) => (s^2 - 2*s)*exp(-s)
    dirac(2*t - 4) => exp(-2*s)/2
    max(sin(t), 0) => 1/((s^2 + 1)*(1 - exp(-pi*s)))
    heaviside(t - 1)/t => expint(s)
    heaviside(t - 1)/sqrt(t^2 - 1) => besselk(0, s)
    t/(exp(t) - 1) => psi(1, s + 1)
    dirac(t^2 - 1) => exp(-s)/2
    symsum(heaviside(t - n), n, 0, Inf) => 1/(s*(1 - exp(-s)))
    1e6*exp(-1e6*t) => 1000000/(s + 1000000)
    y(t - 1)*heaviside(t - 1) => exp(-s)*laplace(y(t), t, s)
    int(y(x)*sin(t - x), x, 0, t) => laplace(y(t), t, s)/(s^2 + 1)
    exp(-t)/t => laplace(exp(-t)/t, t, s)
    t^(-a - 1) => laplace(t^(- a - 1), t, s)
    exp(t^2) + 1 => 1/s + laplace(exp(t^2), t, s)
  `),
  )('%s', (signal, image) => expectPair(`laplace(${signal}, t, s)`, image));

  it('gives cases for a step of unknown place', () => {
    expect(answer('subs(laplace(heaviside(t - p)), p, [-1, 2])')).toBe('1/s exp(-2*s)/s');
  });

  it('differentiates an unevaluated transform', () => {
    expect(answer('diff(laplace(y(t)), s)')).toBe('-laplace(t*y(t), t, s)');
  });

  it('takes arrays of variables, and refuses bad arguments', () => {
    expect(answer('laplace([t x], [t x], [s w])')).toBe('1/s^2 1/w^2');
    expect(JSON.stringify(failure('syms t s; laplace([t t], [s s s])'))).toMatch(/arrays of one size/);
    expect(JSON.stringify(failure('syms t s; laplace(t, 2, s)'))).toMatch(/symbolic variable/);
  });
});

describe('ilaplace', () => {
  it.each(
    table(`
    1/(s^2 + 0.4*s + 4.04) => (exp(-t/5)*sin(2*t))/2
    1/(s^2 - a^2) => sinh(a*t)/a
    s^3/(s^2 + 1) => dirac(1, t) - cos(t)
    1/(exp(s) + s*exp(s)) => exp(1 - t)*heaviside(t - 1)
    s*laplace(y(t), t, s) - y(0) => diff(y(t), t)
    exp(s)/s => ilaplace(exp(s)/s, s, t)
  `),
  )('writes %s as %s', (image, signal) => expect(answer(`ilaplace(${image}, s, t)`)).toBe(signal));

  // The values are from mpmath's invertlaplace.
  it.each([
    ['1/(s^3 + s + 1)', 1.2017458170030413],
    ['1/(s^3 + s + 1)^2', 0.20894095900467058],
    ['s/(s^4 + 1)^2', 0.08832507863750867],
  ])('inverts %s, whose denominator does not factor', (image, value) => {
    const code = `syms s t; f = ilaplace(${image});`;
    expect(Number(result(`${code} r = double(subs(f, t, 2));`))).toBeCloseTo(value, 12);
    expect(Number(result(`${code} r = double(subs(vpa(f), t, 2));`))).toBeCloseTo(value, 12);
    expect(result(`${code} r = vpa(f, 5);`)).not.toMatch(/root|\bi\b/);
  });
});
