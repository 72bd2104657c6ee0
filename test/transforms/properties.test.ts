import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { agreeNumerically } from '../../engine/evaluate/index.ts';
import { symbol } from '../../engine/expr/index.ts';
import { toText } from '../../engine/print/index.ts';
import { refutesFourier, refutesLaplace, refutesZ } from '../../engine/transforms/check.ts';
import {
  fourier,
  inverseFourier,
  inverseLaplace,
  inverseZTransform,
  laplace,
  zTransform,
} from '../../engine/transforms/index.ts';
import { context } from '../support/formulas.ts';
import { readSpecial as read } from '../support/special.ts';

const [x, y] = [symbol('x'), symbol('y')];
const small = fc.integer({ min: 1, max: 4 });

/** Sums of products with one factor from each list, where each # is a small number. */
function signals(...choices) {
  const factor = (texts) =>
    fc
      .tuple(fc.constantFrom(...texts), small, small)
      .map(([text, j, k]) => text.replace('#', j).replace('#', k));
  const term = fc.tuple(...choices.map(factor)).map((factors) => factors.join('*'));
  return fc.array(term, { minLength: 1, maxLength: 2 }).map((terms) => terms.join(' + '));
}

const SCALES = ['1', '(-#/#)', 'x', 'x^2'];
const ROUND_TRIPS = [
  [
    'Laplace',
    laplace,
    inverseLaplace,
    { domain: 'positive' },
    signals(
      SCALES,
      ['1', 'exp(-#*x/#)', 'cosh(#*x)'],
      ['1', 'sin(#*x)', 'cos(#*x/#)'],
      ['1', 'heaviside(x - #/#)', '(heaviside(x - #) - heaviside(x - 5))'],
    ),
  ],
  [
    'Fourier',
    fourier,
    inverseFourier,
    { domain: 'real' },
    signals(
      SCALES,
      [
        'exp(-#*abs(x))',
        'exp(-x^2/#)',
        'exp(-#*x)*heaviside(x - #)',
        'exp(x/#)*heaviside(-x)',
        'heaviside(# - abs(x))',
        '1/(x^2 + #)^2',
      ],
      ['1', 'sin(#*x)', 'cos(#*x)'],
    ),
  ],
  [
    'z',
    zTransform,
    inverseZTransform,
    { naturals: [x] },
    signals(SCALES, ['1', '(#/#)^x', '(-#)^x'], ['1', 'sin(pi*x/#)', 'cos(#*x)'], ['1', 'heaviside(x - #)']),
  ],
];

describe('a random signal survives a transform and its inverse', () => {
  it.each(ROUND_TRIPS)('%s', (_, forward, backward, sampling, texts) => {
    const holds = (text) => {
      const back = backward(forward(read(text), x, y, context), y, x, context);
      expect(toText(back)).not.toMatch(/laplace|fourier|ztrans/);
      expect(agreeNumerically(back, read(text), context, { points: 6, ...sampling }), toText(back)).toBe(
        'agree',
      );
    };
    fc.assert(fc.property(texts, holds), { seed: 7, numRuns: 12 });
  });
});

describe('the numeric checks', () => {
  it.each([
    [refutesLaplace, 'dirac(x) + x*heaviside(x - 1)', '1 + exp(-y)*(y + 1)/y^2', '1 + exp(-y)/y^2'],
    [refutesFourier, 'cos(x)', 'pi*(dirac(y - 1) + dirac(y + 1))', 'dirac(y - 1) + dirac(y + 1)'],
    [refutesFourier, 'x*exp(-abs(x))', '-4*i*y/(y^2 + 1)^2', '4*i*y/(y^2 + 1)^2'],
    [refutesZ, 'a^x', 'y/(y - a)', '1/(y - a)'],
  ])('tell a true pair from a false one: %#', (refutes, signal, right, wrong) => {
    const verdicts = [right, wrong].map((image) =>
      refutes(read(signal), read(image), x, y, { x, y, context }),
    );
    expect(verdicts).toEqual([false, true]);
  });
});
