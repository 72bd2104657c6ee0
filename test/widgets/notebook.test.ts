import { describe, expect, test } from 'vitest';
import type { Notebook } from '../../engine/formats/notebook/model.ts';
import { inputOf, notebookOf } from '../../engine/formats/notebook/parts.ts';
import { savedOutputs } from '../../engine/matlab/session/saved-outputs.ts';
import { blankRegion, Editing } from '../../widgets/notebook/editing.ts';
import { Evaluation } from '../../widgets/notebook/evaluation.ts';
import { Keeper, type Stored, type Writer } from '../../widgets/notebook/keeper.ts';
import { parseMarkdown } from '../../widgets/notebook/markdown.ts';
import { SAMPLES } from '../../widgets/notebook/samples.ts';
import { TEMPLATES } from '../../widgets/notebook/templates.ts';
import { createCellService } from '../../widgets/worker/cell-service.ts';
import { Workspace } from '../../widgets/worker/workspace.ts';

const ignore = () => {};
const mupad = (...inputs: string[]) =>
  notebookOf(
    inputs.map((code) => inputOf(code, 'mupad')),
    'mupad',
  );

function open(notebook: Notebook) {
  const service = createCellService();
  const workspace = new Workspace({ call: async (method, request) => service[method](request) });
  const editing = new Editing(notebook, ignore);
  const evaluation = new Evaluation(
    editing,
    workspace,
    async (result, count) => savedOutputs(result, count),
    ignore,
  );
  const states = () => [...evaluation.states().values()];
  return {
    editing,
    evaluation,
    workspace,
    standings: () => states().map(({ standing }) => standing),
    texts: () => states().map(({ result }) => result?.text.trim()),
    results: () => states().map(({ result }) => result),
  };
}

describe('evaluation', () => {
  test('an edit marks the results from there down, until they are evaluated again', async () => {
    const { editing, evaluation, standings, texts } = open(mupad('a := 2', 'b := a^3', 'b + 1'));
    await evaluation.evaluateAll();
    editing.update('region-2', { source: 'b := a^4' });
    expect(standings()).toEqual(['current', 'edited', 'outdated']);
    editing.update('region-2', { source: 'b := a^3' });
    await evaluation.evaluate(['region-1']);
    expect(standings()).toEqual(['current', 'current', 'current']);
    editing.update('region-1', { source: 'a := 3' });
    await evaluation.evaluate(['region-1', 'region-2']);
    expect([standings(), texts()]).toEqual([
      ['current', 'current', 'outdated'],
      ['3', '27', '9'],
    ]);
  });

  test('an input sees only the evaluated inputs above it', async () => {
    const { editing, evaluation, standings, texts } = open(mupad('n := 1', 'n := n + 1'));
    await evaluation.evaluateAll();
    await evaluation.evaluate(['region-2']);
    expect(texts()).toEqual(['1', '2']);
    editing.update('region-2', { source: 'n^2' });
    await evaluation.evaluate(['region-2']);
    editing.remove('region-1');
    expect(standings()).toEqual(['outdated']);
    await evaluation.evaluateAll();
    expect(texts()).toEqual(['n^2']);
  });

  test('a result below an input that was never evaluated is marked', async () => {
    const { evaluation, standings } = open(mupad('a := 2', 'a'));
    await evaluation.evaluate(['region-2']);
    expect(standings()).toEqual(['saved', 'outdated']);
  });

  test('the files that travel with a notebook can be read, and its names are completed', async () => {
    const { evaluation, texts, workspace } = open({
      ...mupad('read("lib.mu"): influx'),
      files: { 'lib.mu': 'influx := 7:' },
    });
    await evaluation.evaluateAll();
    expect(texts()).toEqual(['7']);
    expect(await workspace.complete('inf', 'mupad')).toEqual(expect.arrayContaining(['influx', 'infinity']));
  });

  test.each(SAMPLES)('the sample "$name" runs, and ends with a figure', async ({ notebook }) => {
    const { evaluation, results } = open(notebook);
    await evaluation.evaluateAll();
    expect(results().flatMap((result) => result?.error ?? [])).toEqual([]);
    expect(results().at(-1)?.outputs.at(-1)?.kind).toBe('figure');
  });

  test.each(['mupad', 'matlab'] as const)('every template runs in %s', async (language) => {
    const values = { f: 'x^2', equation: 'x - 1', a: '1', b: '2', c: '3', d: '4', n: '3' };
    const fill = (code: string) =>
      code.replace(/^#f/, 'g').replace(/#(\w+)/g, (_, name) => values[name] ?? name);
    const start = (name: string) =>
      language === 'mupad' ? '' : `syms x k ${name.includes('differential') ? 'y(x)' : 'y'}; `;
    const inputs = TEMPLATES.map(({ name, code }) => inputOf(start(name) + fill(code[language]), language));
    const { evaluation, results } = open(notebookOf(inputs, language));
    await evaluation.evaluateAll();
    expect(results().flatMap((result) => result?.error ?? [])).toEqual([]);
  });
});

test('inserting, moving and deleting are undone in turn, and typing is kept', () => {
  const editing = new Editing(mupad('a', 'b', 'c'), ignore);
  const order = () => editing.regions.map(({ source }) => source || '_').join('');
  editing.move('region-1', 1);
  editing.remove('region-3');
  editing.insert(0, blankRegion('text', 'mupad'));
  editing.update('region-1', { source: 'A' });
  const seen = [order()];
  while (editing.canUndo) seen.push(editing.undo() && order());
  expect(seen).toEqual(['_bA', 'bA', 'bAc', 'Abc']);
});

describe('keeping', () => {
  function storage() {
    const shelf = new Map<string, Stored>();
    const write: Writer = async (stored, mayReplace) => {
      const present = shelf.get(stored.label.id);
      return (!present || mayReplace(present.label)) && Boolean(shelf.set(stored.label.id, stored));
    };
    const contents = () =>
      [...shelf.values()].map(({ label, notebook }) => `${label.name}: ${notebook.regions[0].source}`);
    return { write, contents };
  }

  test('of two tabs, the one that writes second goes on in a copy', async () => {
    const { write, contents } = storage();
    const first = new Keeper('Work', write, ignore);
    await first.save(mupad('0'));
    const second = new Keeper(first.label, write, ignore);
    await second.save(mupad('second'));
    first.save(mupad('f'));
    await first.save(mupad('first'));
    await second.save(mupad('second again'));
    expect(contents()).toEqual(['Work: second again', 'Work (copy): first']);
    expect([first.trouble, second.trouble]).toEqual(['copied', undefined]);
  });

  test('full storage is reported, and the next change tries again', async () => {
    const { write, contents } = storage();
    let isFull = true;
    const keeper = new Keeper(
      'Work',
      (...args) => (isFull ? Promise.reject(new DOMException('', 'QuotaExceededError')) : write(...args)),
      ignore,
    );
    await keeper.save(mupad('1'));
    expect(keeper.trouble).toBe('full');
    isFull = false;
    await keeper.save(mupad('2'));
    expect([keeper.trouble, contents()]).toEqual([undefined, ['Work: 2']]);
  });
});

test('formulas are lifted out of Markdown, but not out of code', () => {
  const { html, formulas } = parseMarkdown('$a_1*b_1*c$ costs \\$2, `$x$`\n$$y +\nz$$');
  expect(formulas).toMatchObject([
    { tex: 'a_1*b_1*c', isDisplayed: false },
    { tex: 'y +\nz', isDisplayed: true },
  ]);
  expect(html).toContain('costs $2, <code>$x$</code>');
});
