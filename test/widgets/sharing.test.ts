import { afterEach, expect, test, vi } from 'vitest';
import { loadEdit, saveEdit } from '../../widgets/cell/edits.ts';
import { withWhatItNeeds } from '../../widgets/cell/needs.ts';
import { callingForms, openCalls } from '../../widgets/code/calls.ts';
import { fromLink, toLink } from '../../widgets/console/link.ts';

afterEach(() => vi.unstubAllGlobals());

const KEY = 'symbook-edits /guide/';
const place = { page: '/guide/', source: 'syms x', repeat: 0 };
const cell = (code: string, more = {}) =>
  ({ code, language: 'matlab', dialect: 'classic', ...more }) as const;

function storageWith(record?: string) {
  const items = new Map(record === undefined ? [] : [[KEY, record]]);
  vi.stubGlobal('localStorage', {
    getItem: (key: string) => items.get(key) ?? null,
    setItem: (key: string, value: string) => items.set(key, value),
    removeItem: (key: string) => items.delete(key),
  });
  return items;
}

test('edits saved in version 1 are read, each by its own cell alone', () => {
  storageWith('{"version":1,"edits":[{"source":"syms x","repeat":0,"code":"syms y"}]}');
  expect(loadEdit(place)).toBe('syms y');
  expect(loadEdit({ ...place, repeat: 1 })).toBeUndefined();
  expect(loadEdit({ ...place, source: 'syms x t' })).toBeUndefined();
  expect(loadEdit({ ...place, page: '/other/' })).toBeUndefined();
});

test('an emptied cell is an edit, and the original code leaves nothing stored', () => {
  const items = storageWith();
  saveEdit(place, '');
  expect(loadEdit(place)).toBe('');
  saveEdit(place, place.source);
  expect(items.size).toBe(0);
});

test.each(['{', 'null', '{"version":1,"edits":[null,{"code":3}]}'])(
  'the damaged record %s is replaced',
  (record) => {
    storageWith(record);
    expect(loadEdit(place)).toBeUndefined();
    saveEdit(place, 'pi');
    expect(loadEdit(place)).toBe('pi');
  },
);

test("a later release's record is left alone, and blocked storage only forgets", () => {
  const items = storageWith('{"version":2}');
  saveEdit(place, 'pi');
  expect(items.get(KEY)).toBe('{"version":2}');
  vi.stubGlobal('localStorage', undefined);
  saveEdit(place, 'pi');
  expect(loadEdit(place)).toBeUndefined();
});

test('a link of version 1 is read, and any code survives the trip', () => {
  expect(fromLink('#v=1&cells=%5B%7B%22code%22%3A%22x+%2B+1%22%7D%5D')).toEqual([cell('x + 1')]);
  const runs = [
    cell("% π & <b>\n'a=b#c'", { dialect: 'current' }),
    cell('1', { file: 'f.m' }),
    cell('x := 2', { language: 'mupad' }),
  ];
  expect(fromLink(toLink(runs))).toEqual(runs);
});

test('a link cut anywhere is damaged, and a heading is not a link', () => {
  const link = toLink([cell('syms x'), cell('diff(x^2)')]);
  for (let end = '#v='.length; end < link.length; end++) expect(fromLink(link.slice(0, end))).toBeUndefined();
  expect(fromLink(link.replace('v=1', 'v=2'))).toBeUndefined();
  expect(fromLink('#v=1&cells=[{"code":1}]')).toBeUndefined();
  expect(fromLink('#_top')).toEqual([]);
});

test.each([
  [
    ['syms x', 'syms t; g = t', 'f = x^2', 'expand(f)', 'diff(f)'],
    [0, 2, 4],
  ],
  [
    ['syms a', 'f = sqrt(a^2)', 'assume(a > 0)', 'y = 1', 'simplify(f)'],
    [0, 1, 2, 4],
  ],
  [
    ['digits(5)', 'A = eye(2)', 'A(1, 2) = 3', '[V, D] = eig(A)', 'b = 2', 'D % not b'],
    [0, 1, 2, 3, 5],
  ],
  [['fplot(@sin)', 'fplot(@cos); grid on'], [1]],
  [
    ['fplot(@sin)', 'grid on'],
    [0, 1],
  ],
])('a cell takes what it needs of %j', (codes, kept) => {
  const runs = codes.map((code) => cell(code));
  expect(withWhatItNeeds(runs[runs.length - 1], runs.slice(0, -1))).toEqual(kept.map((index) => runs[index]));
});

test('the open calls are found past strings and closed brackets', () => {
  expect(openCalls("y = int(sin(x)*(1 + exp(')', ")).toEqual([
    { name: 'exp', from: 20 },
    { name: 'int', from: 4 },
  ]);
  expect(openCalls('int(x) % diff(')).toEqual([]);
});

test('a function that shares a page shows its own forms', () => {
  const entries = [
    { names: ['sin', 'asin'], text: 'Title\n\n    sin(x)\n    y = asin(x)\n\nWords.\n\n    sin(2)' },
  ];
  expect(callingForms('sin', entries)).toEqual(['sin(x)']);
  expect(callingForms('cos', entries)).toEqual([]);
});
