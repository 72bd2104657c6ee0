import { spawnSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readArguments, UsageError } from '../../engine/cli/arguments.ts';
import { readUnder, writeUnder } from '../../engine/cli/files.ts';

const folder = mkdtempSync(join(tmpdir(), 'symbook-'));
mkdirSync(join(folder, 'course'));
afterAll(() => rmSync(folder, { recursive: true }));

function symbook(args: string[], input = '') {
  const command = [resolve('engine/cli/symbook.ts'), ...args];
  return spawnSync(process.execPath, command, { cwd: folder, input, encoding: 'utf8' });
}

test('runs code from -e and from standard input', () => {
  expect(symbook(['-e', 'syms x; diff(x^3)'])).toMatchObject({ status: 0, stdout: 'ans =\n3*x^2\n' });
  expect(symbook([], 'disp(6*7)').stdout.trim()).toBe('42');
});

test('an error has its place and status 1, and the output before it is kept', () => {
  writeFileSync(join(folder, 'broken.m'), "disp('before')\ny = 1 + nowhere\n");
  const { status, stdout, stderr } = symbook(['broken.m']);
  expect([status, stdout]).toEqual([1, 'before\n']);
  expect(stderr).toContain('broken.m, line 2, column 9');
  expect(stderr).toContain('y = 1 + nowhere\n          ^');
});

test('--json prints the result object, and --dialect reaches the engine', () => {
  const { stdout } = symbook(['--json', '--dialect', 'current', '-e', 'syms x; e = x == 2']);
  expect(JSON.parse(stdout).outputs).toMatchObject([{ kind: 'value', name: 'e', text: 'x == 2' }]);
});

test('--time-limit ends an endless loop', () => {
  const { status, stderr } = symbook(['--time-limit', '0.2', '-e', 'while true, end']);
  expect([status, stderr]).toEqual([1, expect.stringContaining('time limit of 0.2 s')]);
});

test('finds function files beside the script, in their own encoding', () => {
  writeFileSync(join(folder, 'course/main.m'), 'disp(label())');
  writeFileSync(
    join(folder, 'course/label.m'),
    Buffer.from("function s = label()\r\ns = 'dérivée';", 'latin1'),
  );
  expect(symbook(['course/main.m']).stdout).toBe('dérivée\n');
});

test('input reads lines from standard input, and nothing is printed twice', () => {
  const { stdout } = symbook(['-e', "disp('menu'); a = input('a? '); b = input('b? '); disp(a*b)"], '6\n7\n');
  expect(stdout.match(/menu/g)).toHaveLength(1);
  expect(stdout).toMatch(/42\n$/);
});

test('a missing file is a mistake in the command', () => {
  expect(symbook(['absent.m'])).toMatchObject({ status: 2, stderr: expect.stringContaining('no such file') });
});

test.each([
  ['--nonsense'],
  ['-e'],
  ['a.m', 'b.m'],
  ['--dialect', 'old'],
  ['--time-limit', 'soon'],
  ['--encoding', 'x'],
])('refuses %s', (...args) => expect(() => readArguments(args)).toThrow(UsageError));

test('code may start with a minus sign', () => {
  expect(readArguments(['-e', '-2^2']).code).toBe('-2^2');
});

test('files stay inside their folders, links included', () => {
  const course = join(folder, 'course');
  writeFileSync(join(folder, 'outside.txt'), 'private');
  symlinkSync(folder, join(course, 'up'));
  for (const name of ['../outside.txt', join(folder, 'outside.txt'), 'up/outside.txt']) {
    expect(readUnder([course], name)).toBeUndefined();
    expect(() => writeUnder(course, name, 'changed')).toThrow('--out');
  }
  expect(readFileSync(join(folder, 'outside.txt'), 'utf8')).toBe('private');
  writeUnder(join(course, 'new'), 'deep/f.m', 'x');
  expect(existsSync(join(course, 'new/deep/f.m'))).toBe(true);
  expect(readUnder([course], 'new/deep/f.m')).toBe('x');
});

test('each figure is written under --out, named after the script', () => {
  writeFileSync(join(folder, 'waves.m'), "plot(1:3); title('first'); close; plot(1:2); title('second')");
  expect(symbook(['waves.m', '--out', 'pictures'])).toMatchObject({ status: 0, stdout: '' });
  expect(readFileSync(join(folder, 'pictures/waves-figure1.svg'), 'utf8')).toContain('>first<');
  expect(readFileSync(join(folder, 'pictures/waves-figure1-2.svg'), 'utf8')).toContain('>second<');
});
