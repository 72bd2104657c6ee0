import { expect, test } from 'vitest';
import { failure, result } from './run.ts';

test.each([
  ['[mod(-7, 3), rem(-7, 3), mod(7, -3), mod(0.3, 0.1), mod(4, 0)]', '2 -1 -2 0 4'],
  ['[sqrt(-4), round(-0.5), round(3.14159, 2), eps(2)/eps]', '0 + 2i -1 3.14 2'],
  ['[sind(30), cosd(270), tand(180), nthroot(-32, 5)]', '0.5 0 0 -2'],
  ['[1 1; 0 1]^5', '1 5; 0 1'],
  ['cumsum([1 2; 3 4], 2)', '1 3; 3 7'],
  ["[sum([1 NaN 2], 'omitnan'), sum(ones(2, 3), 'all'), prod([]), max([1 NaN 3])]", '3 6 1 3'],
  ['min([1 5; 7 2], [], 2)', '1; 2'],
  ["sort([2 NaN 1], 'descend')", 'NaN 2 1'],
  ['diff([1 8 27 64], 2)', '12 18'],
  ['diag([1 2], -1)', '0 0 0; 1 0 0; 0 2 0'],
  ['circshift(1:4, 1)', '4 1 2 3'],
  ['size(permute(ones(2, 3, 4), [3 1 2]))', '4 2 3'],
  ["[unique([3 1 3 2], 'stable'), setdiff([5 1 3], 3), ismember(2, [1 2])]", '3 1 2 1 5 1'],
  ['sortrows([2 1; 1 3; 1 4], [1 -2])', '1 4; 1 3; 2 1'],
  ["unique([sum(magic(6)), sum(magic(6)'), sum(diag(magic(6)))])", '111'],
  ['round(invhilb(3)*hilb(3)) + 0', '1 0 0; 0 1 0; 0 0 1'],
  [
    '[mean([1 2 6]), median([4 1 3 2]), mode([3 1 3 1]), var([1 2 6]), trapz([0 1 3], [0 2 2])]',
    '3 2.5 1 7 5',
  ],
  ['[conv([1 2], [1 3]), deconv([1 5 6], [1 2]), polyval([1 0 -1], 3), polyder([2 0 1])]', '1 5 6 1 3 8 4 0'],
  ['filter(1, [1 -2], [1 0 0])', '1 2 4'],
  ['[gcd(12, -18), lcm(4, 10), nchoosek(52, 5), factor(84), primes(10)]', '6 20 2598960 2 2 3 7 2 3 5 7'],
  ["sprintf('%5.1f|%-3d|%03d|%s|%e', 2.25, 7, -4, 'ab', 1500)", '  2.2|7  |-04|ab|1.500000e+03'],
  ["sprintf('%d:%s;', 1, 'a', 2.5)", '1:a;2.500000e+00:'],
  [
    "[num2str(1234.56789) '|' num2str([-1 0 1]) '|' num2str(1 - 2i) '|' mat2str([0.5 1; 2 3])]",
    '1234.5679|-1  0  1|1-2i|[0.5 1;2 3]',
  ],
  ["str2double({'1e2', '2-3i', 'x'})", '100 2 - 3i NaN'],
  ["regexprep('one two', '(\\w+) (\\w+)', '$2-$1')", 'two-one'],
  ["regexp('x=12,y=3', '\\d+', 'match')", '12 3'],
  ["strjoin(strsplit('a, b,,c', {',', ' '}), '+')", 'a+b+c'],
  ["strcat('a ', {'b ', 'c'}, 'd')", 'ab d acd'],
  ['"n" + [1 2] == "n2"', '0 1'],
  ["cellfun(@(s) [s '!'], {'a', 'b'}, 'UniformOutput', false)", 'a! b!'],
  ['cell2mat(mat2cell(magic(3), [1 2], [2 1])) - magic(3)', '0 0 0; 0 0 0; 0 0 0'],
  ["fieldnames(rmfield(struct('a', 1, 'b', 2, 'c', 3), 'b'))", 'a; c'],
  ["feval(vectorize(inline('b^2*a')), [1 2], [3 4])", '9 32'],
  ["sscanf('3,4.5', '%d,%f')", '3; 4.5'],
  ['[histc([1 2 2 3], 1:3), histcounts([1 2 2 3], 1:3)]', '1 2 1 1 3'],
  ['accumarray([1; 3; 1], [10 20 30])', '40; 0; 20'],
  ['round(unwrap([3, 3.5 - 2*pi, 4 + 4*pi]), 9)', '3 3.5 4'],
  ['[bitset(8, 1), bitset(15, 2, 0), etime([2020 3 1 0 0 1], [2020 2 28 0 0 0])]', '9 13 172801'],
  ['magic(2)', '1 3; 4 2'],
  // The first outputs of the reference Mersenne Twister, with 53-bit resolution.
  ['round(rand(1, 3), 4)', '0.8147 0.9058 0.127'],
])('%s', (code, expected) => expect(result(`r = ${code};`)).toBe(expected));

test('a map is a handle', () => {
  expect(
    result(
      "m = containers.Map(); n = m; n('b') = 2; n('a') = 1; remove(m, 'b'); r = [m.keys, values(m), {m.Count}];",
    ),
  ).toBe('a 1 1');
});

test.each([
  ["sort([2 1], 'down')", "'ascend'"],
  ["cellfun(@abs, {1}, 'UniformOutput', false, 'Colour', 1)", "not 'Colour'"],
  ['cellfun(@(x) [x x], {1})', 'UniformOutput'],
  ['reshape(1:6, 4, [])', 'multiple of 4'],
  ['sin(1, 2)', 'Too many input'],
  ['a = disp(1)', 'returns no value'],
  ['sqrt({4})', 'braces'],
])('%s is refused', (code, message) => expect(failure(code).message).toContain(message));
