import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createSession } from '../../engine/index.ts';
import { failure, result } from './run.ts';

describe('indexing', () => {
  test.each([
    ['A = [1 2 3; 4 5 6]; r = A(end, [end 1]);', '6 4'],
    ['A = [1 2; 3 4]; r = A(A > 1);', '3; 2; 4'],
    ['v = 1:5; w = [2 4]; r = v(w(end):end);', '4 5'],
    ['A = reshape(1:12, 2, 3, 2); r = A(2, 5);', '10'],
    ['r = []; r(:, 2) = [1; 2];', '0 1; 0 2'],
    ['r = [1 2; 3 4]; r(3, 3) = 9;', '1 2 0; 3 4 0; 0 0 9'],
    ["r = (1:2)'; r(4) = 1i;", '1; 2; 0; 0 + 1i'],
    ['v = [1i 2]; v(1) = 3; r = isreal(v);', '1'],
    ['r = magic(3); r(:, [1 3]) = [];', '1; 5; 9'],
    ['s.a(2).b{3} = 7; r = [size(s.a) size(s.a(2).b) isempty(s.a(1).b)];', '1 2 1 3 1'],
    ['s.v = 1:2; s.v(end + 1) = 5; r = s.v;', '1 2 5'],
    ['[c{1:2}] = size(ones(3, 4)); r = [c{:}];', '3 4'],
    ['s = struct("a", {1, 2}); [s.a] = deal(0, 5); r = [s.a];', '0 5'],
    ['v = int8([1 2]); v(2) = 300; r = v;', '1 127'],
    ['r = uint64(18446744073709551615) - 1;', '18446744073709551614'],
    ['r = [int64(9007199254740993), 2] * 2;', '18014398509481986 4'],
    ['r = [1; 2] + [10 20];', '11 21; 12 22'],
    ['r = numel(0:0.1:0.7);', '8'],
  ])('%s', (code, expected) => expect(result(code)).toBe(expected));

  test.each([
    ['A = eye(2); A(7) = 1;', 'which way'],
    ['A = eye(2); A(1, :) = 1:3;', 'do not match'],
    ['A = eye(2); A(1, 2) = [];', 'whole rows or columns'],
    ['int8(1) + int16(1)', 'different classes'],
    ['syms x; v = [0.1 0.2]; v(1) = x;', 'symbolic first'],
  ])('%s is refused', (code, message) => expect(failure(code).message).toContain(message));
});

describe('symbolic values in the language', () => {
  test.each([
    ['syms x; r = [x, 0.5; 2, x^2];', 'x 1/2; 2 x^2'],
    ['syms x; r(2, 2) = x;', '0 0; 0 x'],
    ['syms x y; r = fliplr(triu(repmat([x y], 2, 1)));', 'y x; y 0'],
    ['syms x y; f(x, y) = x - y; r = f(y, x) + f([1 2], 0);', 'y - x + 1 y - x + 2'],
    ['syms x; r = [find([0 x 0 2]), nnz([x 0]), any([0 x])];', '2 4 1 1'],
    ['syms x; v = 4:6; r = v([x 1 1] == 1);', '5 6'],
    ['r = isprime(sym(2)^61 + [-1 1]);', '1 0'],
    ["r = sprintf('%d', sym(10)^21 + 1);", '1000000000000000000001'],
    ['v = 4:6; r = v(sym(2):sym(3));', '5 6'],
    ['r = zeros(1, 2); r(2) = sym(1)/4;', '0 0.25'],
    ['syms x; r = 0; if x == 1, r = 1; elseif sqrt(sym(2)) > 1, r = 2; end', '2'],
    ["syms x; r = sprintf('%s is %.2f', x/2, sym(pi));", 'x/2 is 3.14'],
  ])('%s', (code, expected) => expect(result(code)).toBe(expected));

  test('a condition that cannot be decided is an error', () => {
    expect(failure('syms x; if x > 0, end').message).toContain('cannot be told');
  });
});

describe('values are immutable, though storage is reused', () => {
  const paths = ['v', 's.a', 'c{2}', 't(2).a'];
  const ways = {
    'a variable': (path) => [`kept = ${path};`, 'kept'],
    'a closure': (path) => [`w = ${path}; kept = @() w;`, 'kept()'],
    'a reshaped view': (path) => [`kept = reshape(${path}, 1, []);`, 'kept'],
    'a list': (path) => [`kept = {${path}};`, 'kept{1}'],
    'its container': (path) => [`kept = ${path[0]};`, `kept${path.slice(1)}`],
    'a slice of its container': (path) => [`kept = ${path[0]}(1:end);`, `kept${path.slice(1)}`],
  };
  for (const [name, keep] of Object.entries(ways)) {
    test.each(paths)(`%s kept in ${name}`, (path) => {
      const [statement, reading] = keep(path);
      const code = `for k = 1:3, ${path}(k) = k; end; ${statement} ${path}(1) = 0; ${path}(4) = 0; r = ${reading};`;
      expect(result(code)).toBe('1 2 3');
    });
  }

  test('any sequence of stores, copies and deletions agrees with plain arrays', () => {
    const step = fc.tuple(
      fc.constantFrom('store', 'append', 'copy', 'delete'),
      fc.nat(3),
      fc.nat(3),
      fc.nat(6),
    );
    fc.assert(
      fc.property(fc.array(step, { maxLength: 25 }), (steps) => {
        const model = paths.map(() => [7, 8]);
        const lines = steps.map(([action, to, from, k], value) => {
          const [target, entries] = [paths[to], model[to]];
          if (action === 'copy') {
            model[to] = [...model[from]];
            return `${target} = ${paths[from]};`;
          }
          if (action === 'delete' && entries.length > 2) {
            entries.shift();
            return `${target}(1) = [];`;
          }
          if (action === 'append') return entries.push(value) && `${target} = [${target}, ${value}];`;
          while (entries.length < k) entries.push(0);
          entries[k] = value;
          return `${target}(${k + 1}) = ${value};`;
        });
        const code = [
          ...paths.map((path) => `${path} = [7 8];`),
          ...lines,
          `r = [${paths.join(', -1, ')}];`,
        ].join('\n');
        expect(result(code)).toBe(model.map((entries) => entries.join(' ')).join(' -1 '));
      }),
      { seed: 2, numRuns: 200 },
    );
  });

  test('a failed assignment leaves the variable as it was', () => {
    const session = createSession();
    expect(session.run('v(2) = 1; v(3) = 2; v(3:5) = [8 9];').error).toBeDefined();
    expect(session.inspect('v')).toEqual({ class: 'double', size: [1, 3], rows: [['0', '1', '2']] });
  });
});
