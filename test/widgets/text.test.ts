import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dedent } from '../../widgets/cell/source.ts';
import { highlight } from '../../widgets/code/highlight.ts';
import { tokenize } from '../../widgets/code/tokens.ts';
import { CommandHistory, isWhole } from '../../widgets/console/commands.ts';
import { renderResult } from '../../widgets/output/render.ts';
import { typeset } from '../../widgets/output/typeset.ts';

test('tokens put together are the code again', () => {
  const pieces = fc.constantFrom(...'\'"%{}/*.\\\n x1('.split(''), '😀', 'end');
  const property = fc.property(
    fc.string({ unit: pieces }),
    fc.constantFrom('matlab', 'mupad'),
    (code, language) => {
      const texts = tokenize(code, language).map(({ text }) => text);
      expect(texts.join('')).toBe(`${code}\n`);
    },
  );
  fc.assert(property, { seed: 1 });
});

test('a transpose is not a string', () => {
  const coloured = tokenize("A' * f('it''s') % 'no'", 'matlab').filter(({ kind }) => kind !== 'plain');
  expect(coloured.map(({ kind, text }) => `${kind} ${text}`)).toEqual([
    'call f',
    "string 'it''s'",
    "comment % 'no'",
  ]);
});

test('code, outputs and errors never become markup', () => {
  const text = '"><img src=x>';
  const outputs = [
    { kind: 'value', name: text, text, latex: `\\text{${text}}` },
    { kind: 'text', text },
    { kind: 'warning', text },
    { kind: 'file', name: text, text },
    {
      kind: 'steps',
      steps: [
        {
          rule: text,
          sentence: text,
          phrases: [text, { text, latex: `\\text{${text}}` }],
          text,
          latex: '',
          steps: [],
        },
      ],
    },
  ];
  const { html } = renderResult({ outputs, error: { message: text, line: 1, column: 1 } }, typeset);
  expect(html).toContain('&#60;img src=x&#62;');
  expect(html + highlight(text, 'matlab').html).not.toContain('<img');
});

test('code loses the indentation of its page, and keeps its own', () => {
  expect(dedent('\n\n    if x\n      y\n\n    end\n  ')).toBe('if x\n  y\n\nend');
});

test('the console waits for the end of a block, a matrix or a continued line', () => {
  expect(['for k = 1:3', 'if v(end) > 1', 'A = [1 2', 'x = 1 + ...'].filter(isWhole)).toEqual([]);
  const whole = ['for k = 1:3, v(end), end', "disp('if [')", 'sin(x', 'x % for'];
  expect(whole.filter(isWhole)).toEqual(whole);
});

test('walking through the history keeps what was being typed', () => {
  const history = new CommandHistory(['a']);
  history.add('b');
  const walk = [history.recall(-1, 'draft'), history.recall(-1, 'b'), history.recall(-1, 'a')];
  expect([...walk, history.recall(1, 'a'), history.recall(1, 'b')]).toEqual([
    'b',
    'a',
    undefined,
    'b',
    'draft',
  ]);
});
