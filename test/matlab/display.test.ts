import { expect, test } from 'vitest';
import { createSession } from '../../engine/index.ts';
import { printed } from './run.ts';

test.each([
  ['a = [1 -20; 300 4]', 'a =\n     1   -20\n   300     4'],
  ['a = [0 0.5 NaN]', 'a =\n         0    0.5000       NaN'],
  ['a = [1500.5 2]', 'a =\n   1.0e+03 *\n    1.5005    0.0020'],
  ['a = 1/3e6', 'a =\n   3.3333e-07'],
  ['a = 1 - 2.5i', 'a =\n   1.0000 - 2.5000i'],
  ['format long; a = exp(1)/2', 'a =\n   1.359140914229523'],
  ['format short e; a = 12.5', 'a =\n   1.2500e+01'],
  ['format rat; a = -3/7', 'a =\n           -3/7'],
  ['a = zeros(0, 2)', 'a =\n   Empty matrix: 0-by-2'],
  ["s.n = 2; s.name = 'x'; s.v = sym([1; 2])", "s =\n       n: 2\n    name: 'x'\n       v: [2x1 sym]"],
  ["c = {1, 'ab'}", "c =\n    [1]    'ab'"],
  ['syms x; A = [x, 10; x^2, 1]', 'A =\n[   x, 10]\n[ x^2,  1]'],
  ['syms x; f(x) = 2*x', 'f(x) =\n2*x'],
  ["warning('low %d', 1); warning off; warning('hidden')", 'Warning: low 1'],
])('%s', (code, expected) => expect(printed(code)).toBe(`${expected}\n`));

test('the current dialect quotes text and shows the formulas in a struct', () => {
  expect(printed("syms x; s.y = x^2, t = 'a'", { dialect: 'current' })).toBe(
    "s =\n    y: x^2\nt =\n    'a'\n",
  );
});

test('outputs are plain data, with LaTeX for symbolic values of a sensible size', () => {
  const { outputs } = createSession().run("syms x; fprintf('a'); fprintf('b'); y = x/2, z = x.^(1:2000)");
  expect(outputs.slice(0, 2)).toEqual([
    { kind: 'text', text: 'ab' },
    { kind: 'value', name: 'y', text: 'x/2', latex: '\\frac{x}{2}' },
  ]);
  expect(Object.keys(outputs[2])).toEqual(['kind', 'name', 'text']);
});
