import { describe, expect, test } from 'vitest';
import { createSession } from '../../engine/index.ts';
import { ALL_PACKS } from '../../engine/matlab/builtins/all-packs.ts';
import { CORE_PACKS, PACK_LOADERS } from '../../engine/matlab/builtins/packs.ts';
import { indexPacks, Library } from '../../engine/matlab/interpreter/library.ts';
import { EngineSession } from '../../engine/matlab/session/session.ts';

function coreSession() {
  const core = Object.fromEntries(CORE_PACKS.map((name) => [name, ALL_PACKS[name]]));
  return new EngineSession(new Library(core, JSON.parse(JSON.stringify(indexPacks(ALL_PACKS)))));
}

describe('the library', () => {
  test('what ran before an error keeps its effect and its output', () => {
    const session = createSession({ timeLimitMs: 50 });
    expect(session.run('a = 1, while true, end')).toMatchObject({
      text: 'a =\n     1\n',
      error: { line: 1, column: 8 },
    });
    expect(session.run('b = a + 1').text).toBe('b =\n     2\n');
  });

  test('inputs are data, and answers to input are evaluated', () => {
    const session = createSession();
    const { text } = session.run("n = input('n? '); s = input('', 's');", {
      inputs: { t: "'); clear; ('" },
      onInput: () => '2*3',
    });
    expect(text).toBe('n? 2*3\n2*3\n');
    expect(['t', 'n', 's'].map((name) => session.inspect(name).rows)).toEqual([
      [["'); clear; ('"]],
      [['6']],
      [['2*3']],
    ]);
  });

  test('files that are given can be read, and only those written are listed', () => {
    const session = createSession({
      files: { 'a.txt': 'one\ntwo' },
      readFile: (name) => (name === 'b.txt' ? '!' : undefined),
    });
    const { outputs } = session.run(
      "f = fopen('a.txt'); g = fopen('c.txt', 'w'); fprintf(g, fgetl(f)); fprintf(g, fileread('b.txt'));",
    );
    expect(session.files).toEqual({ 'c.txt': 'one!' });
    expect(outputs).toEqual([{ kind: 'file', name: 'c.txt', text: 'one!' }]);
  });
});

describe('a session that loads packs on demand', () => {
  test('the two lists of packs have one order', () => {
    expect(Object.keys(ALL_PACKS)).toEqual(Object.keys(PACK_LOADERS));
  });

  test('code names the packs that it needs, in strings too', () => {
    const { library } = coreSession();
    expect(library.missingFor('syms x; y = sin(x)')).toEqual([]);
    expect(library.missingFor("eval('magic(3)')")).toEqual(['arrays']);
  });

  test('a run is abandoned for a pack that try cannot hide, and repeats from a copy', async () => {
    const session = coreSession();
    session.run('n = 1;');
    const code = "n = n + 1; try, r = eval(['mag' 'ic(n)']); end";
    expect(session.copy().run(code).needs).toEqual({ kind: 'packs', packs: ['arrays'] });
    session.library.add('arrays', (await PACK_LOADERS.arrays()).pack);
    expect(session.run(code).error).toBeUndefined();
    expect(session.inspect('r').size).toEqual([2, 2]);
  });

  test('a run is abandoned for an answer', () => {
    expect(coreSession().run("try, input('Age: '), end").needs).toEqual({ kind: 'input', prompt: 'Age: ' });
  });
});

describe('copies', () => {
  test('share nothing that can change', () => {
    const session = new EngineSession(new Library(ALL_PACKS));
    session.run("v(2) = 1; v(3) = 2; global g; g = 1; m = containers.Map('a', 1); rand;");
    const twin = session.copy();
    const code =
      "v(1) = v(1) + 1; g = g + 1; m('a') = m('a') + 1; disp([v(1), g, m('a'), rand]); format long";
    const [first, second] = [session, twin].map((each) => each.run(code).text);
    expect(first).toBe('    1.0000    2.0000    2.0000    0.9058\n');
    expect(second).toBe(first);
  });

  test('list variables and complete names', () => {
    const session = coreSession();
    session.run('syms x; magnitude = [1 2];');
    expect(session.variables()).toEqual([
      { name: 'magnitude', class: 'double', size: [1, 2], preview: '[1 2]' },
      { name: 'x', class: 'sym', size: [1, 1], preview: 'x' },
    ]);
    expect(session.complete('mag')).toEqual(['magnitude', 'mag2db', 'magic']);
  });
});
