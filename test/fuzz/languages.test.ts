// Whatever is typed, the outcome is a result or a clear error. FUZZ_SCALE=50 and FUZZ_SEED=n give a long, fresh run.
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createSession } from '../../engine/index.ts';
import { ALL_PACKS } from '../../engine/matlab/builtins/all-packs.ts';
import { readPages } from '../../site/checks/pages.ts';

const scale = Number(process.env.FUZZ_SCALE ?? 1);
const rounds = (count) => ({ seed: Number(process.env.FUZZ_SEED ?? 11), numRuns: count * scale });
const TIMEOUT = 120_000 * scale;

const EXAMPLES = readPages('content').flatMap(({ body }) =>
  [...body.matchAll(/^```(matlab|mupad).*\n([\s\S]*?)^```/gm)].map(([, language, code]) => ({
    language,
    code,
  })),
);

/** The scripts that ended in a fault of the engine's own, each with its message. */
function faultsIn(runs, timeLimitMs) {
  return runs.flatMap(({ code, language, dialect }) => {
    const session = createSession({ timeLimitMs, dialect });
    session.run('syms x y t f(x)');
    const { error } = session.run(code, { language });
    const isFault =
      /fault of its own/.test(error?.message ?? '') || (error && !(error.line >= 1 && error.column >= 1));
    return isFault ? [`${code}\n${error.message}`] : [];
  });
}

const dialect = fc.constantFrom('classic', 'current');

const ARGUMENTS =
  `[] | 0 | 1 | -2 | 2.5 | NaN | Inf | 1+2i | [1 2 3] | [1 2; 3 4] | ones(2,2,2) | 'a' | '' | "s" | {} | {1,2} | struct() | @sin
  | true | int8(3) | x | x | y | x^2-1 | sin(x)/x | [x y] | [x 1; 2 y] | sym([]) | sym(0) | sym(2) | sym(Inf) | sym(NaN) | x==1
  | x>0 | f | diff(f)==f | vpa(0.5) | piecewise(x<0,1,2)`.split(/\s+\|\s/);

test('builtins survive any arguments', { timeout: TIMEOUT }, () => {
  const calls = fc
    .constantFrom(...Object.values(ALL_PACKS).flatMap(({ builtins }) => builtins))
    .chain(({ name, arity }) => {
      const [least, most] = typeof arity === 'number' ? [arity, arity] : arity;
      const args = fc.array(fc.constantFrom(...ARGUMENTS), {
        minLength: least,
        maxLength: Math.min(most, least + 3),
      });
      return fc
        .tuple(fc.constantFrom('', 'r = ', '[p, q] = '), args)
        .map(([outputs, list]) => `${outputs}${name}(${list})`);
    });
  expect(
    faultsIn(
      fc.sample(fc.record({ code: calls, dialect }, { noNullPrototype: true }), {
        ...rounds(3000),
        unbiased: true,
      }),
      100,
    ),
  ).toEqual([]);
});

const TOKENS =
  `( ) [ ] { } , ; : ' " . .. = == := -> @ $ ^ - / * \\ ! ~ % | & end for if function proc begin x t 0 -1 1e400 Inf NaN i []`.split(
    ' ',
  );

test('the examples of the guide survive mutation', { timeout: TIMEOUT }, () => {
  const edit = fc.tuple(fc.nat(), fc.integer({ min: 0, max: 2 }), fc.constantFrom('', '\n', ...TOKENS));
  const mutants = fc
    .tuple(fc.constantFrom(...EXAMPLES), fc.array(edit, { minLength: 1, maxLength: 3 }), dialect)
    .map(([example, edits, chosen]) => {
      const tokens = example.code.match(/\w+|\s+|./gu) ?? [];
      for (const [place, removed, inserted] of edits)
        tokens.splice(place % (tokens.length + 1), removed, inserted);
      return { language: example.language, code: tokens.join(''), dialect: chosen };
    });
  expect(faultsIn(fc.sample(mutants, { ...rounds(1500), unbiased: true }), 100)).toEqual([]);
});

test('a session that is interrupted at any point goes on working', { timeout: TIMEOUT }, () => {
  const cuts = fc.sample(
    fc.tuple(fc.constantFrom(...EXAMPLES), fc.integer({ min: 1, max: 200 })),
    rounds(150),
  );
  for (const [{ code, language }, reads] of cuts) {
    const session = createSession({ timeLimitMs: 60_000 });
    session.run('syms x y t');
    // The clock jumps past the limit after a number of readings, so the cut is at the same place on any machine.
    let count = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (++count > reads ? 1e9 : 0));
    const { error } = session.run(code, { language });
    clock.mockRestore();
    expect(error?.message ?? '', code).not.toMatch(/fault of its own/);
    expect(session.run("disp(feval('diff', str2sym('u^3')))").text.trim(), code).toBe('3*u^2');
  }
});
