import { expect, test } from 'vitest';
import { expand } from '../../engine/algebra/index.ts';
import { createContext } from '../../engine/expr/index.ts';
import { CORE_FUNCTIONS, functionTable } from '../../engine/functions/index.ts';
import { readFormula } from '../../engine/mupad/read-formula.ts';
import { toPretty } from '../../engine/print/pretty/index.ts';

const context = createContext();
const read = (text) => readFormula(text, { context, functions: functionTable(CORE_FUNCTIONS) });
const lines = (...rows) => toPretty(rows, context).split('\n');

test('exponents are raised, and small fractions stay in line', () => {
  expect(lines([read('2*x^3 - sqrt(y) + 1/9')])).toEqual(['   3    1/2', '2 x  - y    + 1/9']);
});

test('a minus sign stands clear of a bar', () => {
  expect(lines([read('-(x + 1)/(y^2 + 1)^2')])).toEqual([
    '    x + 1',
    '- ---------',
    '    2     2',
    '  (y  + 1)',
  ]);
});

test('brackets grow, and carry an exponent at the top', () => {
  expect(lines([read('cos(t/3)^2')])).toEqual(['   / t \\2', 'cos| - |', '   \\ 3 /']);
});

test('the sides of an equation are typeset', () => {
  expect(lines([read('x^2 = 1/y')])).toEqual([' 2   1', 'x  = -', '     y']);
});

test('a matrix is framed', () => {
  expect(lines([read('a'), read('10')], [read('-b'), read('c')])).toEqual([
    '+-        -+',
    '|  a , 10  |',
    '|          |',
    '|  -b, c   |',
    '+-        -+',
  ]);
});

test('long formulas keep within the line', () => {
  const long = expand(read('(x + y + z)^6'), context);
  const wrapped = lines([long]);
  const named = lines([read('1/a'), long]);
  expect([...wrapped, ...named].every((line) => line.length <= 79)).toBe(true);
  expect(wrapped.join('').match(/\+/g)).toHaveLength(27);
  expect(named).toContain('where');
});
