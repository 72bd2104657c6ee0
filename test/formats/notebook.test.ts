import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readMn } from '../../engine/formats/mn/sheet.ts';
import { foreignLanguage, readIpynb, writeIpynb } from '../../engine/formats/notebook/ipynb.ts';
import { openNotebookText } from '../../engine/formats/notebook/open.ts';
import { inputOf, notebookOf } from '../../engine/formats/notebook/parts.ts';
import { writeScript } from '../../engine/formats/notebook/script.ts';
import { sampler } from '../support/mn.ts';
import { schemaFaults } from '../support/nbformat.ts';

const VERSION_1 = readFileSync('test/formats/samples/version-1.ipynb', 'utf8');
const parts = (name: string, text: string) =>
  openNotebookText(name, text).regions.map(({ kind, source }) => [kind, source]);

describe('.ipynb', () => {
  test('a file of version 1 opens, and is written back as it was', () => {
    const notebook = readIpynb(VERSION_1);
    expect(notebook).toMatchObject({ language: 'mupad', dialect: 'current' });
    expect(notebook.regions).toMatchObject([
      { source: '# Squares\nThe area is $x^2$.' },
      { count: 1 },
      { language: 'matlab' },
    ]);
    expect(JSON.parse(writeIpynb(notebook))).toEqual(JSON.parse(VERSION_1));
  });

  test('a saved notebook passes the schema, and reopens equal', () => {
    const notebook = readMn(sampler());
    const saved = writeIpynb(notebook);
    expect(schemaFaults(saved)).toEqual([]);
    expect(schemaFaults(saved.replace('"execution_count": null', '"runs": 0'))).not.toEqual([]);
    expect(readIpynb(saved)).toEqual(notebook);
  });

  test('fields that we do not know are kept, at every level', () => {
    const output = {
      output_type: 'display_data',
      data: { 'application/x-other': ['a'] },
      metadata: { b: 1 },
    };
    const file = {
      cells: [
        {
          cell_type: 'code',
          id: 'a',
          metadata: { tags: ['t'], symbook: { later: 1 } },
          outputs: [output],
          extra: 2,
        },
        { cell_type: 'raw', id: 'b', metadata: { format: 'text/x' }, source: ['r'] },
        { cell_type: 'poll', id: 'c', metadata: {}, choices: [1] },
      ],
      metadata: { kernelspec: { name: 'python3', language: 'python' }, authors: [], symbook: { later: 3 } },
      nbformat: 4,
      nbformat_minor: 7,
      extra: 4,
    };
    const notebook = readIpynb(JSON.stringify(file));
    expect(JSON.parse(writeIpynb(notebook))).toMatchObject(file);
    expect(foreignLanguage(notebook)).toBe('python');
  });

  test('cells without ids, or with the same one, get their own', () => {
    const cells = [undefined, 'region-1', 'region-1', 'not valid'].map((id) => ({
      cell_type: 'markdown',
      id,
      source: 'a',
    }));
    const notebook = readIpynb(JSON.stringify({ cells, nbformat: 4, nbformat_minor: 2 }));
    expect(new Set(notebook.regions.map(({ id }) => id)).size).toBe(4);
    expect(schemaFaults(writeIpynb(notebook))).toEqual([]);
  });

  test.each([
    [VERSION_1.slice(0, 200), 'damaged'],
    ['<html>', 'not a notebook'],
    ['[1]', 'not a notebook'],
    ['{"nbformat": 3}', 'version 3'],
    ['{"nbformat": 4, "cells": [{"cell_type": "code", "source": 5}]}', 'cell 1 has a source'],
    [VERSION_1.replace('"version": 1', '"version": 2'), 'later version'],
  ])('a bad file is refused: %#', (text, reason) => {
    expect(() => readIpynb(text)).toThrow(reason);
  });
});

describe('scripts', () => {
  test('a .m file is split at %%, but not inside a block, a matrix or a block comment', () => {
    const whole = "for k = x(1:end)\n%% inside\n  disp('end')\nend\n%{\n%% no\n%}\nA = [1\n%% row\n2]";
    expect(parts('a.M', `x = 1\n%% First *\n% a*b*c and $a*b$\n\n% code\ny\n%%\n${whole}\n%%% rule`)).toEqual(
      [
        ['input', 'x = 1'],
        ['text', '## First \\*\n\na\\*b\\*c and $a*b$'],
        ['input', '% code\ny'],
        ['input', `${whole}\n%%% rule`],
      ],
    );
  });

  test('the functions at the end of a script go first, and a function file stays whole', () => {
    const definition = 'function y = f(x)\n%% body\ny = x;\nend';
    expect(parts('a.m', `f(1)\n%% Helpers\n${definition}`)).toEqual([
      ['text', '## Helpers'],
      ['input', definition],
      ['input', 'f(1)'],
    ]);
    expect(parts('f.m', definition)).toEqual([['input', definition]]);
  });

  test('an exported MATLAB script reopens with the same regions', () => {
    const drafts = [
      { kind: 'text', source: '## Title\n\nOne\n\nTwo' } as const,
      inputOf('% a\na = 1', 'matlab'),
      inputOf('b = 2', 'matlab'),
    ];
    const notebook = notebookOf(drafts, 'matlab');
    expect(openNotebookText('a.m', writeScript(notebook))).toEqual(notebook);
  });

  test('an exported MuPAD script ends each input, and comments out the rest', () => {
    const inputs = ['a := "//" // note', 'b:'].map((code) => inputOf(code, 'mupad'));
    const script = writeScript(
      notebookOf([{ kind: 'text', source: 'x\ny' }, ...inputs, inputOf('c = 1', 'matlab')], 'mupad'),
    );
    expect(script).toBe(
      '// x\n// y\n\na := "//"; // note\n\nb:\n\n// An input in MATLAB, which this script cannot run:\n// c = 1\n',
    );
  });
});
