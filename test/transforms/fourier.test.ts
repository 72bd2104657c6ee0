import { describe, expect, it } from 'vitest';
import { symbol, TWO } from '../../engine/expr/index.ts';
import { toText } from '../../engine/print/index.ts';
import { fourier, inverseFourier } from '../../engine/transforms/index.ts';
import { table } from '../calculus/answers.ts';
import { failure, result } from '../matlab/run.ts';
import { context, read } from '../support/formulas.ts';
import { answer, expectPair } from './pairs.ts';

const real = { domain: 'real' };

describe('Fourier pairs, in both directions', () => {
  it.each(
    table(`
    exp(-2*x)*heaviside(x - 1) => exp(-2 - i*w)/(2 + i*w)
    exp(-abs(x))*cos(3*x) => 1/(1 + (w - 3)^2) + 1/(1 + (w + 3)^2)
    1/(x^2 + 2*x + 5) => pi*exp(i*w - 2*abs(w))/2
    (1 - abs(x))*heaviside(1 - abs(x)) => (2 - 2*cos(w))/w^2
    sin(x)/x => pi*heaviside(1 - abs(w))
    exp(-abs(x))*sin(x)/x => atan(w + 1) - atan(w - 1)
    x/sinh(x) => pi*(pi/cosh(pi*w/2)^2)/2
    abs(x) => -2/w^2
    heaviside(x) => pi*dirac(w) - i/w
    x^2 => -2*pi*dirac(2, w)
  `),
  )('%s <-> %s', (signal, spectrum) => {
    expectPair(`fourier(${signal})`, spectrum, real);
    expectPair(`ifourier(${spectrum})`, signal, real);
  });
});

describe('fourier', () => {
  it.each(
    table(`
    exp(-10000*x^2) => sqrt(pi)*exp(-w^2/40000)/100
    1/(cosh(x) + 1) => 2*pi*w/sinh(pi*w)
    dirac(x^2 - 4) => cos(2*w)/2
    cos(x^2) => sqrt(pi)*cos(w^2/4 - pi/4)
    heaviside(1 - x^2)/sqrt(1 - x^2) => pi*besselj(0, w)
    exp(x)/(1 + exp(x))^2 => pi*w/sinh(pi*w)
    1/(x^2 + p^2) => pi*exp(-abs(p*w))/abs(p)
    exp(x)*heaviside(x) => fourier(exp(x)*heaviside(x), x, w)
  `),
  )('%s', (signal, spectrum) => expectPair(`fourier(${signal}, x, w)`, spectrum, real));

  it('follows other conventions', () => {
    const [x, w] = [symbol('x'), symbol('w')];
    const parameters = { scale: TWO, frequency: read('1') };
    const spectrum = fourier(read('dirac(x - 3)'), x, w, context, parameters);
    expect(toText(spectrum)).toBe('2*exp(3*i*w)');
    expect(toText(inverseFourier(spectrum, w, x, context, parameters))).toBe('dirac(x - 3)');
  });

  it('inverts a transform that it left unevaluated', () => {
    expect(answer('ifourier(i*w*fourier(y(x), x, w))')).toBe('diff(y(x), x)');
  });
});

describe('pulses', () => {
  it('have the same values for doubles and for symbolic numbers', () => {
    for (const wrap of ['', 'sym']) {
      expect(result(`r = double(rectangularPulse(${wrap}([-1 -0.5 0])));`)).toBe('0 0.5 1');
      expect(result(`r = double(triangularPulse(0, 1, 3, ${wrap}([0.5 1 2 4])));`)).toBe('0.5 1 0.5 0');
      expect(result(`r = double(sinc(${wrap}([0 2])));`)).toBe('1 0');
      expect(JSON.stringify(failure(`rectangularPulse(2, 1, ${wrap}(0))`))).toMatch(/ascending order/);
    }
  });
});
