import { expect, test } from 'vitest';
import { result } from './run.ts';

test.each([
  ['r = 0; for k = 1:Inf, if k == 2, continue, elseif k > 4, break, end, r = r + k; end', '8'],
  ['r = []; for c = [1 2; 3 4], r(end + 1) = sum(c); end', '4 6'],
  ["switch 'b', case {'a', 'b'}, r = 1; otherwise, r = 2; end", '1'],
  ["try, error('my:id', '%d left', 3); catch e, r = [e.identifier '/' e.message]; end", 'my:id/3 left'],
  ["try, try, error('inner'); catch e, rethrow(e); end, catch f, r = f.message; end", 'inner'],
  ['r = false && missing || true;', '1'],
  ['a = 1; f = @(x) x + a; a = 2; r = f(0);', '1'],
  ['f = @(varargin) numel(varargin); c = {1, 2}; r = f(c{:}, 3);', '3'],
  ['[~, r] = feval(@max, [4 9 1]);', '2'],
  ['global g; g = 2; grow; r = g;\nfunction grow\nglobal g\ng = 3*g;\nend', '6'],
  [
    'next; next; r = next;\nfunction y = next\npersistent n\nif isempty(n), n = 0; end\nn = n + 1; y = n;\nend',
    '3',
  ],
  ["r = f(1) + f(1, 5);\nfunction y = f(a, b)\nif nargin < 2, b = 10; end\ny = eval('a + b');\nend", '17'],
  ["put; r = made;\nfunction put\nassignin('caller', 'made', 4);\nend", '4'],
  [
    'r = outer(3);\nfunction total = outer(a)\ntotal = 0; arrayfun(@add, 1:2);\nfunction add(x)\ntotal = total + a*x;\nend\nend',
    '9',
  ],
  ["r = evalc('x = 2, disp(1)');", 'x =\n     2\n     1\n'],
  ["a1 = 1; a2 = 2; b = 3; clear a*; r = [exist('a1'), exist('b'), exist('sin')];", '0 1 5'],
  ['constructor = 2; s.toString = 3; r = constructor*s.toString + isfield(s, "valueOf");', '6'],
])('%s', (code, expected) => expect(result(code)).toBe(expected));

test('files give functions, scripts and methods for symbolic values', () => {
  const files = {
    'twice.m': 'function y = twice(x)\ny = helper(x);\nfunction y = helper(x)\ny = 2*x;',
    'setup.m': 'a = 5;',
    '@sym/twice.m': 'function y = twice(x)\ny = -x;',
  };
  expect(result('setup; syms x; r = [twice(a), twice(x), exist("helper")];', { files })).toBe('10 -x 0');
});

test('a function file that a script writes can be called at once', () => {
  const write = (body) =>
    `id = fopen('made.m', 'w'); fprintf(id, 'function y = made\\ny = ${body};'); fclose(id);`;
  expect(result(`${write(1)} a = made; ${write(2)} r = [a made];`)).toBe('1 2');
});
