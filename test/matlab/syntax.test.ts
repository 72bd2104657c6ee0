import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createSession } from '../../engine/index.ts';
import { failure, printed, result } from './run.ts';

describe('reading code', () => {
  test.each([
    ['a = 4; r = [a -1, a - 1, a+1 +1];', '4 -1 3 5 1'],
    ["v = [1 2]; r = [v' v'];", '1 1; 2 2'],
    ['a = 2; r = [a (3)];', '2 3'],
    ['r = [-3^2, 2^-2, 2^2^3, ~0 + 1];', '-9 0.25 64 2'],
    ['r = [1.e1 .5 1d2 0x1F 2.^[1 2]];', '10 0.5 100 31 2 4'],
    ['r = [1 2 ... not code [\n 3\n 4 5 6];', '1 2 3; 4 5 6'],
    ['r = 1;\r\n%{\r\n%{\r\nr = 2;\r\n%}\r\nr = 3;\r\n%}\r\nr = r + 4;', '5'],
    ['c = {@(x) -x, 7}; r = c{1}(c{2});', '-7'],
    ['a = 5; a -1; r = ans;', '4'],
    ['s.end = 2; s.("b") = 3; r = s.end + s.b;', '5'],
    ['r = pick(size=3);\nfunction y = pick(name, value)\ny = name + value;\nend', 'size3'],
    ['r = f(2);\nfunction y = f(x)\ny = g(x) + 1;\nfunction y = g(x)\ny = 10*x;', '21'],
  ])('%s', (code, expected) => expect(result(code)).toBe(expected));

  test('command syntax passes words as text', () => {
    expect(printed("disp 'a b'; disp f(1,2), disp -x % comment")).toBe('a b\nf(1,2)\n-x\n');
  });
});

describe('bad input', () => {
  test.each([
    ['y = 1;\nz = 3y', 2, 6, '3*y'],
    ['a = (1 + 2)(3)', 1, 12, 'To multiply'],
    ['b = 1 + t', 1, 9, 'syms t'],
    ['n = lenght([1 2])', 1, 5, 'Did you mean length?'],
    ['ln(2)', 1, 1, 'Did you mean log?'],
    ['sinn(2)', 1, 1, 'Did you mean sin?'],
    ['v = [1 2\nfor k = 1:2\nend', 1, 5, "']' is missing"],
    ['\n  while 1\n', 2, 3, "'end' is missing"],
    ["disp('abc)", 1, 6, 'never closed'],
    ['if a = 1, end', 1, 6, '=='],
    ['a = 1; a += 1', 1, 11, 'x = x + y'],
    ['a = 2 × 1', 1, 7, 'U+00D7'],
    ['[1 2] * [3 4]', 1, 7, '.*'],
    ['v = 1:3;\nw = 1 + v(4)', 2, 9, 'exceeds'],
    ['f(1)\nfunction f(a, b)\n  disp(b)\nend', 3, 8, 'Not enough input arguments'],
    ["k = 1;\n eval('1 +')", 2, 2, 'Expected a value'],
    ['__proto__', 1, 1, 'not valid'],
    ['constructor(1)', 1, 1, 'Undefined'],
  ])('%s', (code, line, column, advice) => {
    expect(failure(code)).toEqual({ line, column, message: expect.stringContaining(advice) });
  });

  test('an error in a file names its place there, and the call in the code that was run', () => {
    const files = { 'half.m': 'function y = half(x)\ny = x(3);' };
    expect(failure('\n  half(1)', { files })).toEqual({
      line: 2,
      column: 3,
      message: expect.stringContaining('half.m, line 2, column 5'),
    });
  });

  test.each([
    'while true, try, while true, end, catch, end, end',
    'zeros(1e5)',
    'v = 1; v(1e9) = 1;',
    "s = 'a'; while true, s = [s s]; end",
    's = "a"; while true, s = s + s; end',
    "sprintf('%999999999d', 1)",
    'f = @(g) g(g); f(f)',
    "s = 'eval(s)'; eval(s)",
    `${'('.repeat(300)}1${')'.repeat(300)}`,
    `1${"'".repeat(100_000)}`,
    'c = 1; for k = 1:80, c = {c, c}; end; isequal(c, c)',
  ])('a limit ends run %#', (code) => expect(failure(code, { timeLimitMs: 150 }).message).toContain('limit'));

  test('output is cut at its limit, and the run goes on', () => {
    const session = createSession();
    const { text } = session.run('for k = 1:30, disp(blanks(1e5)), end; r = 1;');
    expect(text.length).toBeLessThan(1_000_200);
    expect(text).toContain('was cut');
    expect(session.inspect('r').rows).toEqual([['1']]);
  });

  test('any jumble of tokens gives a result or a plain error', () => {
    const tokens =
      "a b c 1 2 0 'x' \"s\" ( ) [ ] { } ( ) , ; : = == + - * ^ ' . @ ~ end if for numel sum ...".split(' ');
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...tokens, ' ', '\n'), { maxLength: 9 }), (parts) => {
        const error = failure(`a = [1 2; 3 4]; b.c = {1}; c = {2, 'y'};\n${parts.join('')}`);
        expect(error?.message ?? '').not.toContain('fault of its own');
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});
