import { describe, expect, it } from 'vitest';
import { readIpynb } from '../../engine/formats/notebook/ipynb.ts';
import { createSession } from '../../engine/index.ts';
import { MUPAD } from './run.ts';

function rowsAfter(code: string, files = {}) {
  const session = createSession({ files });
  expect(session.run(code).error).toBeUndefined();
  return session.inspect('r')?.rows;
}

describe('the bridge', () => {
  it.each([
    ["syms x; r = feval(symengine, 'map', {x, 2}, 'z -> z^2');", [['x^2', '4']]],
    [
      "r = feval(symengine, 'inverse', [2 0; 0 4]);",
      [
        ['1/2', '0'],
        ['0', '1/4'],
      ],
    ],
    ["digits(5); r = evalin(symengine, 'float(PI)');", [['3.1416']]],
    [
      "syms x positive; nb = mupad; r = [evalin(nb, 'sqrt(x^2)'), evalin(symengine, 'sqrt(x^2)')];",
      [['(x^2)^(1/2)', 'x']],
    ],
    ["[~, r] = evalin(symengine, '1 +');", [['1']]],
  ])('%s', (code, rows) => expect(rowsAfter(code)).toEqual(rows));

  it('shares an engine with code run as MuPAD', () => {
    const session = createSession();
    session.run('a := 6: assume(x < 0)', MUPAD);
    session.run("syms x; r = evalin(symengine, 'a') + abs(x);");
    expect(session.inspect('r')?.rows).toEqual([['6 - x']]);
  });

  it('opens a file without running it', () => {
    const code =
      "nb = openmu('a'); before = numel(getVar(nb, 'a')); evaluateMuPADNotebook(nb); r = [before, getVar(nb, 'a')];";
    expect(rowsAfter(code, { 'a.mu': 'a := 7:' })).toEqual([['0', '7']]);
  });

  it('shows a notebook once, with the values that it was given', () => {
    const session = createSession();
    const [output, ...others] = session.run(
      "nb = mupad; setVar(nb, 'a', 1); setVar(nb, 'a', sym(pi))",
    ).outputs;
    if (output.kind !== 'tool') throw new Error('not a tool');
    const notebook = readIpynb(decodeURIComponent(output.attributes.src.split(/[,#]/)[1]));
    expect([output.tag, notebook.regions[0].source, others]).toEqual(['sym-notebook', 'a := PI:', []]);
    expect(session.run('1;').outputs).toEqual([]);
  });
});

describe('Maple', () => {
  it.each([
    ['subs(x = 2, x**3) # a comment', '8'],
    ['op(2, map(z -> z^2, [1, 2, 3]))', '4'],
    ['f := proc(n::integer) local k; if n = 0 then return 1 fi; n*f(n - 1) end proc: f(4)', '24'],
    ["x := 1: x := ''x'': x || 2", 'x2'],
    ['<1, 2; 3, 4> . <1, 1>', '[3; 7]'],
    ['try 1/0 catch "Division": 5 end try', '5'],
    ['2: 3: %% - %', '-1'],
    ['Psi(1, 1) + GAMMA(4)', 'pi^2/6 + 6'],
    ['taylor(sin(x), x = 0, 4)', 'x - x^3/6 + O(x^4)'],
    ['dsolve({diff(y(x), x) = y(x), y(0) = 2}, y(x))', 'y(x) = 2*exp(x)'],
    ['linalg[det](matrix([[1, 2], [3, 4]]))', '-2'],
  ])('%s', (code, text) => expect(rowsAfter(`r = maple('${code}');`)).toEqual([[text]]));

  it('reads a procedure from a file', () => {
    expect(
      rowsAfter("procread('p.src'); r = maple('twice', sym(4));", { 'p.src': 'twice := proc(x) 2*x end;' }),
    ).toEqual([['8']]);
  });

  it('names what it lacks', () => {
    expect(createSession().run("maple('galois(x^3 - 2)')").error?.message).toContain(
      "Maple's galois is not available",
    );
  });
});
