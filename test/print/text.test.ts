import fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { equal, symbol } from '../../engine/expr/index.ts';
import { toLatex, toText } from '../../engine/print/index.ts';
import { expressions, read, SEEDED } from '../support/formulas.ts';

test.each(['classic', 'current', 'mupad'])('%s text reads back equal', (notation) => {
  const property = fc.property(expressions, (e) => {
    const text = toText(e, { notation });
    expect(equal(read(text), e), text).toBe(true);
  });
  fc.assert(property, SEEDED);
});

test.each([
  '(3*u^2)/7 - u + 1/2',
  'c + a*u',
  'q^2 - 4*p*r',
  '7 - 2*t',
  '(g(b) - g(a))/k',
  '- 3*t - 8',
  '-(u + 1)/(2*u^3)',
  '2*7^(1/2)*pi*i*n*exp(t)*cos(t)*(t + 1)',
  '(u - 1)*(u + 1)*(u - 3)*(u^2 + 2)',
  '(1/2)^n + (-1)^n/n^k',
  '1.0e40*x + 0.125',
  'diff(u(x, t), x, x, t) + D(D(y))(0)',
  'x < 1 and (y = 2 or not 0 < z)',
])('%s prints as it is written', (text) => expect(toText(read(text))).toBe(text));

test('the current dialect has its own operators and imaginary numbers', () => {
  expect(toText(read('x = 2 + 3*i and y <> i*x/2'), { notation: 'current' })).toBe(
    'x == 2 + 3i & y ~= (x*1i)/2',
  );
});

test.each([
  ['sqrt(alpha_1)/(2*x0)', '\\frac{\\sqrt{\\alpha_{1}}}{2\\, x_{0}}'],
  ['sin(t)^2*exp(-t)', '\\mathrm{e}^{-t}\\, \\sin^2\\left(t\\right)'],
  ['3*2^n', '3 \\cdot 2^n'],
  ['(n + 1)!', '\\left(n + 1\\right)!'],
])('%s is typeset as a textbook would', (text, latex) => expect(toLatex(read(text))).toBe(latex));

test('all LaTeX is valid, whatever the names hold', () => {
  const typeset = (e) => katex.renderToString(toLatex(e), { throwOnError: true, strict: false });
  fc.assert(
    fc.property(expressions, (e) => typeset(e).includes('katex')),
    SEEDED,
  );
  expect(typeset(symbol('\\href{a}{b}_^%'))).not.toContain('href=');
});

test.each([
  ['2x + 1', /write 2\*x/],
  ['sin(x', /expected '\)' at its end/],
  ['x + * y', /before '\*', at character 5/],
  ['sin(x, y)', /sin takes 1 argument, not 2/],
  [`${'('.repeat(300)}x${')'.repeat(300)}`, /limit of 256/],
])('a faulty formula is refused: %#', (text, message) => expect(() => read(text)).toThrow(message));
