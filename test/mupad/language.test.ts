import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createSession } from '../../engine/index.ts';
import { ALL_PACKS } from '../../engine/matlab/builtins/all-packs.ts';
import { Library } from '../../engine/matlab/interpreter/library.ts';
import { PACK_INDEX } from '../../engine/matlab/session/pack-index.ts';
import { EngineSession } from '../../engine/matlab/session/session.ts';
import { MUPAD, run, table } from './run.ts';

describe('syntax', () =>
  table(`
-2^2; 2^-1; 2^3^2; 12/2/3; 1 - 2 - 3; 2*-3; 3!!; 2^3! ⟹ -4 ¦ 1/2 ¦ 64 ¦ 2 ¦ -4 ¦ -6 ¦ 3 ¦ 64
.5 + 1e-1; 1..2; x.1; "a"."b".1 ⟹ 0.6 ¦ 1..2 ¦ x1 ¦ "ab1"
1 /* a /* b */ c */ + 1 // d ⟹ 2
0 < x <= 1 ⟹ 0 < x and x <= 1
$ 2..4; x $ 2; k $ k = 5..1 step -2; k^2 $ k in [1, 3]; nops([k $ k = 0..1 step 0.1]) ⟹ 2, 3, 4 ¦ x, x ¦ 5, 3, 1 ¦ 1, 9 ¦ 11
7 + 4 mod 3; -7 div 2; 1/2 mod 7 ⟹ 2 ¦ -4 ¦ 4
2 x ⟹ !write 2*x
a == b ⟹ !one =
"abc ⟹ !no closing quote
`));

describe('evaluation', () =>
  table(`
y := x + 1: x := 2: y; delete x: y ⟹ 3 ¦ x + 1
e := f(2) + f'(1): f := x -> x^3: e ⟹ 11
A := matrix([x]): x := 1: A; eval(A); A[1] ⟹ matrix([[x]]) ¦ matrix([[1]]) ¦ 1
hold(int)(x, x = 0..2); eval(%) ⟹ int(x, x = 0..2) ¦ 2
e := v[k] + v[1]: v := [5, 6]: k := 2: e ⟹ 11
[a, b] := [1, 2]: [a, b] := [b, a]: a, b ⟹ 2, 1
L := [[1, 2], [3]]: M := L: M[1][2] := 9: delete M[2]: L; M; L[-1] ⟹ [[1, 2], [3]] ¦ [[1, 9]] ¦ [3]
T["a"] := 1: T[2, 3] := 4: T["a"] + T[2, 3] + T[z] ⟹ T[z] + 5
subs(x + y, x = y, y = 1); subs(x + 2*y, [x = y, y = x]); subs(f(0), f = cos) ⟹ 2 ¦ 2*x + y ¦ 1
piecewise([x = 0, 1], [Otherwise, 1/x]) | x = 0 ⟹ 1
alias(r = y(t)): diff(r^2, t) ⟹ 2*y(t)*diff(y(t), t)
x := x + 1: x ⟹ !defined in terms of itself
PI := 3 ⟹ !protected
subs(1/x, x = 0) ⟹ !Division by zero
[1, 2][3] ⟹ !outside the range 1..2
linalg::nothing(1) ⟹ !linalg::nothing is not in
`));

describe('procedures and statements', () =>
  table(`
f := proc(n) option remember; begin if n < 2 then return(n) end_if; f(n - 1) + f(n - 2) end_proc: f(90) ⟹ 2880067194370816120
f := proc(a, b = 5) begin [args(0), a + b, args()] end: f(1); f(1, 2, 3) ⟹ [1, 6, 1] ¦ [3, 3, 1, 2, 3]
f := proc(n : Type::PosInt) begin n end: f(-1) ⟹ !must be of type Type::PosInt
f := proc(x) begin if testtype(x, DOM_INT) then x^2 else procname(args()) end end: e := f(z); z := 3: e ⟹ f(z) ¦ 9
f := proc() save DIGITS; begin DIGITS := 3; DIGITS end: f(), DIGITS ⟹ 3, 10
f := n -> n*f(n - 1): f(0) := 1: f(5) ⟹ 120
e := x^2: f := x --> e: g := x -> e: f(3), g(3) ⟹ 9, x^2
(sqrt@abs)(-4); ((x -> 2*x)@@3)(1); (sin + cos)(0); D([2], (x, y) -> x*y^2)(3, 5) ⟹ 2 ¦ 8 ¦ 1 ¦ 30
s := 0: for k from 9 downto 1 do: if k = 7 then next elif k = 4 then break end; s := s + k: end: s ⟹ 28
case 2 of 1 do print(a) of 2 do print(b) of 3 do print(c); break otherwise print(d) end_case: ⟹ b ¦ c
L := []: if nops(L) > 0 and L[1] > 0 then 1 else 2 end_if ⟹ 2
traperror(error("no")): getlasterror()[2]; bool(traperror((while TRUE do end), MaxSteps = 5) <> 0) ⟹ "no" ¦ TRUE
if x > 0 then 1 end_if ⟹ !cannot be told whether 0 < x
f := n -> f(n + 1): traperror(f(1)) ⟹ !limit of 256 nested calls
k $ k = 1..10^9 ⟹ !past the limit
`));

describe('sessions', () => {
  it('places an error, and keeps what ran before it', () => {
    const session = createSession();
    expect(session.run('a := 4:\n  b := a + ln(0)', MUPAD).error).toMatchObject({ line: 2, column: 12 });
    expect(session.run('a := 5:\nb := (1', MUPAD).error).toMatchObject({ line: 2, column: 8 });
    expect(session.run('a', MUPAD).outputs).toEqual([{ kind: 'value', name: '', text: '4', latex: '4' }]);
  });

  it('names the place in a file that was read', () => {
    const { error } = run('read("C:/old/f.mu"):\nf(0)', { files: { 'f.mu': '\nf := x -> 1/x:' } });
    expect(error).toEqual({ line: 2, column: 1, message: 'Division by zero.\nIn f.mu, line 2, column 12.' });
  });

  it('typesets Greek names, accents and subscripts', () => {
    const latex = run('`&theta;`(t); Symbol::Delta.x; Symbol::accentDot(q); v[2]').outputs.map(
      (output) => 'latex' in output && output.latex,
    );
    expect(latex).toEqual(['\\theta\\left(t\\right)', '\\Delta x', '\\dot{q}', '{v}_{2}']);
  });

  it('stops at the time limit', () => {
    expect(run('while TRUE do end_while', { timeLimitMs: 50 }).error?.message).toContain('time limit');
  });

  it('keeps a copy apart, even in the variables that a procedure has captured', () => {
    const session = new EngineSession(new Library(ALL_PACKS));
    session.run('count := proc() local n; begin n := 0; () -> (n := n + 1) end(): count()', MUPAD);
    expect(session.copy().run('count(), count()', MUPAD).text).toBe('2, 3\n');
    expect(session.run('count()', MUPAD).text).toBe('2\n');
  });

  it('is not loaded by code that only uses feval or evalin', () => {
    const missing = new Library({}, PACK_INDEX).missingFor("feval(@sin, 1), evalin('base', 'x')");
    expect(missing).not.toContain('mupad');
    expect(new Library({}, PACK_INDEX).missingFor('1', 'mupad')).toEqual(['mupad']);
  });

  it('answers any string of tokens with a result or a plain error', () => {
    const tokens =
      `x 1 0 2.5 "s" [ ] { } ( ) , ; := = .. $ . @ | -> ' % + - * / ^ < in union and matrix op nops solve plot subs sum`.split(
        ' ',
      );
    const code = fc.array(fc.constantFrom(...tokens), { maxLength: 7 }).map((words) => words.join(' '));
    const isPlain = (text: string) => !run(text).error?.message.includes('fault of its own');
    fc.assert(fc.property(code, isPlain), { seed: 8, numRuns: 500 });
  });
});
