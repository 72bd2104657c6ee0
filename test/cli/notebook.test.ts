import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { readArguments } from '../../engine/cli/arguments.ts';
import { replaceFile } from '../../engine/cli/files.ts';
import { sampler } from '../support/mn.ts';
import { schemaFaults } from '../support/nbformat.ts';

const folder = mkdtempSync(join(tmpdir(), 'symbook-'));
const inFolder = (name: string) => join(folder, name);
afterAll(() => rmSync(folder, { recursive: true }));

function symbook(...args: string[]) {
  return spawnSync(process.execPath, [resolve('engine/cli/symbook.ts'), ...args], {
    cwd: folder,
    encoding: 'utf8',
  });
}

test('--save runs every input, records an error, and counts only what ran', () => {
  writeFileSync(inFolder('old.mn'), sampler());
  const { status, stderr } = symbook('--save', 'new.ipynb', 'old.mn');
  expect(status).toBe(1);
  expect(stderr).toContain('old.mn, input 2, line 1');
  const saved = readFileSync(inFolder('new.ipynb'), 'utf8');
  expect(schemaFaults(saved)).toEqual([]);
  expect(
    JSON.parse(saved).cells.filter((cell: { cell_type: string }) => cell.cell_type === 'code'),
  ).toMatchObject([
    { execution_count: 1, outputs: [{ output_type: 'execute_result', data: { 'text/plain': '8' } }] },
    { execution_count: 2, outputs: [{ output_type: 'error' }] },
    {
      execution_count: 3,
      outputs: [{ data: { 'text/plain': '3*x^2', 'text/latex': expect.stringContaining('x^') } }],
    },
    { execution_count: null, outputs: [] },
  ]);
});

test('a notebook runs in both languages, with the files that travel in it', () => {
  const { status, stdout } = symbook('--json', resolve('test/formats/samples/version-1.ipynb'));
  expect(status).toBe(0);
  expect(JSON.parse(stdout).text).toMatch(/2\*x\s+ans =\s+42/);
});

test('a script is saved with its figures inside', () => {
  writeFileSync(inFolder('curve.m'), '%% A curve\nplot([1 2 3], [1 4 9])');
  expect(symbook('--save', 'curve.ipynb', 'curve.m').status).toBe(0);
  expect(
    JSON.parse(readFileSync(inFolder('curve.ipynb'), 'utf8')).cells[1].outputs[0].data['image/svg+xml'],
  ).toMatch(/^<svg/);
  expect(readdirSync(folder).filter((name) => name.endsWith('.svg'))).toEqual([]);
});

test('a damaged notebook is refused, and the file to be replaced stays', () => {
  writeFileSync(inFolder('cut.mn'), sampler().subarray(0, 500));
  writeFileSync(inFolder('kept.ipynb'), 'precious');
  expect(symbook('--save', 'kept.ipynb', 'cut.mn')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('damaged'),
  });
  expect(readFileSync(inFolder('kept.ipynb'), 'utf8')).toBe('precious');
});

test('a save that fails leaves nothing behind', () => {
  mkdirSync(inFolder('taken/a.ipynb'), { recursive: true });
  expect(() => replaceFile(inFolder('taken/a.ipynb'), '{}')).toThrow();
  expect(readdirSync(inFolder('taken'))).toEqual(['a.ipynb']);
});

test('--save needs a file to open, and never writes over another kind of file', () => {
  expect(() => readArguments(['--save', 'a.ipynb', '-e', '1'])).toThrow('--save');
  expect(() => readArguments(['--save', 'old.mn', 'new.ipynb'])).toThrow('.ipynb');
});
