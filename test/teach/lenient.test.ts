import { expect, test } from 'vitest';
import { createContext } from '../../engine/expr/index.ts';
import { CORE_FUNCTIONS, functionTable } from '../../engine/functions/index.ts';
import { readFormula } from '../../engine/mupad/read-formula.ts';
import { toText } from '../../engine/print/index.ts';
import { readLeniently } from '../../engine/teach/lenient.ts';
import { fromFragment, toFragment } from '../../widgets/shared/fragment.ts';

const reading = { context: createContext(), functions: functionTable(CORE_FUNCTIONS) };
const read = (text, options = {}) => toText(readLeniently(text, { ...reading, ...options }));

test.each([
  ['2x', '2*x'],
  ['3x² − 2πx⁻¹', '3*x^2 - 2*pi/x'],
  ['sin 2x cos x', 'sin(2*x)*cos(x)'],
  ['sinx/x', 'sin(x)/x'],
  ['sin2x', 'sin(2*x)'],
  ['sin x^2 + sin^2 x + sin²(y)', 'sin(x^2) + sin(x)^2 + sin(y)^2'],
  ['tan^-1 x + arcsin x', 'atan(x) + asin(x)'],
  ['xe^-x', 'x*exp(-x)'],
  ['e^x^2', 'exp(x^2)'],
  ['ln|x| + C', 'log(abs(x)) + C'],
  ['|x||y - |z||', 'abs(x)*abs(y - abs(z))'],
  ['(x+1)(x-1)', '(x+1)*(x-1)'],
  ['a(x+1)^2', 'a*(x+1)^2'],
  ['xsin(x)', 'x*sin(x)'],
  ['1/2x', 'x/2'],
  ['√x + sqrt(2)y', 'x^(1/2) + 2^(1/2)*y'],
  ['0.25x + 1e-3 + 2.5e2', 'x/4 + 1/1000 + 250'],
  ['2θ + omegat + gamma + x_1 + C1', '2*theta + omega*t + gamma + x_1 + C1'],
  ['gamma(5) + 3! + Sin(x)', '30 + sin(x)'],
  ['x.^2 .* y**3', 'x^2*y^3'],
  ['[-2pi, 2 pi]', '[-2*pi, 2*pi]'],
  ['[-pi pi]', '[-pi, pi]'],
  ['[1 -2; 3 - 1 4]', '[1, -2; 2, 4]'],
  ['2[x + 1]^2', '2*(x + 1)^2'],
  ['x^2 + y^2 = 1', 'x^2 + y^2 = 1'],
  ['mass x', 'mass*x'],
  ['log10(x)', 'log(x)/log(10)'],
])('reads %s', (text, strict) => {
  expect(read(text)).toBe(toText(readFormula(strict, reading)));
});

test.each([
  ['', 'Type a formula'],
  ['x +', 'missing after “+”'],
  ['sin', 'missing after “sin”'],
  ['sin(x', '“(” at character 4 is not closed'],
  ['x + 1)', '“)” at character 6'],
  ['2 3', '“3” at character 3'],
  ['(1 2)', '“2” at character 4'],
  ['(x $ y)', '“$” at character 4'],
  ['sni(x)', 'no function named sni'],
  ['<img src=x>', '“<” at character 1'],
  ['('.repeat(5000), '256'],
])('explains the fault in %s', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('keeps the symbols and the decimals that it is asked to', () => {
  expect(read('xy + e', { symbols: ['xy', 'e'] })).toBe('e + xy');
  expect(read('0.5', { keepsDecimals: true })).toBe('0.5');
});

test('a link carries any text, and a damaged one is told apart', () => {
  const fields = { f: 'x² + 1 & (a*b) = 100%', n: '' };
  expect(fromFragment(toFragment(fields), ['f', 'n'])).toEqual(fields);
  for (const damaged of ['#f=x', '#v=2&f=x', '#v=1&g=x', '#v=1&f=%2'])
    expect(fromFragment(damaged, ['f'])).toBeUndefined();
});
