import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { METHODS, RULE_IDS, WHOLE_RANGE_METHODS } from '../../engine/calculus/definite/methods.ts';
import { createSession, type WordedStep } from '../../engine/index.ts';
import { WORDING } from '../../engine/teach/steps/wording.ts';
import { typeset } from '../../widgets/output/typeset.ts';

function run(code: string) {
  return createSession().run(`syms x y a\n${code}`);
}

const flat = (steps: readonly WordedStep[]): WordedStep[] =>
  steps.flatMap((step) => [step, ...flat(step.steps)]);
const stepsOf = (call: string) =>
  run(`steps(${call})`).outputs.flatMap((output) => (output.kind === 'steps' ? flat(output.steps) : []));

test('the table words exactly the rule ids that the engine uses', () => {
  const ids = readdirSync('engine', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts') && !name.endsWith('wording.ts'))
    .flatMap(
      (name) =>
        readFileSync(`engine/${name}`, 'utf8').match(
          /(?<=')(diff|int|definite|limit|solve|rref)\.[a-z-]+(?=')/g,
        ) ?? [],
    );
  expect([...new Set(ids)].sort()).toEqual(Object.keys(WORDING).sort());
  expect([...METHODS, ...WHOLE_RANGE_METHODS].filter((method) => !RULE_IDS.has(method))).toEqual([]);
});

test.each([
  ['diff(x^3 + 2*x + 1)', 'diff.polynomial'],
  ['diff(x*sin(x))', 'diff.product'],
  ['diff(sin(exp(2*x)))', 'diff.chain diff.chain diff.collect'],
  ['int(3*x^2 + 1)', 'int.powers'],
  ['int(5*cos(x))', 'int.table'],
  ['int(log(x))', 'int.parts int.constant int.collect'],
  ['int(exp(-x^2))', 'int.special int.check'],
  ['int(x, 0, 2)', 'int.power definite.fundamental'],
  ['int(sin(x)/x, 0, Inf)', /^definite.residues/],
  ['limit(sin(x)/x)', 'limit.lhopital limit.substitute'],
  ['limit(x*exp(-x), x, Inf)', 'limit.series limit.check'],
  ['solve(x^2 - 3*x + 2)', 'solve.equation solve.factor solve.each-factor'],
  ['solve(sqrt(x + 2) == x)', /solve.check$/],
  ['solve(x + y == 3, x - y == 1)', 'solve.system solve.answer solve.verify'],
  ['rref([1 2; 3 6; 2 4])', 'rref.start rref.eliminate'],
])('%s is worked as a teacher would', (call, rules) => {
  const steps = stepsOf(call);
  expect(steps.map(({ rule }) => rule).join(' ')).toMatch(
    typeof rules === 'string' ? new RegExp(`^${rules}$`) : rules,
  );
  for (const { latex, sentence, phrases } of steps) {
    expect(sentence).toMatch(/^[A-Z][^\\$]*\.$/);
    for (const tex of [
      latex,
      ...phrases.flatMap((phrase) => (typeof phrase === 'string' ? [] : phrase.latex)),
    ])
      typeset(tex);
  }
});

test('a variable that holds a result can be explained, under the assumptions of that time', () => {
  const { text } = run('assume(x > 0); r = solve(x^2 - 4); assume(x, "clear"); steps(r)');
  expect(text).toContain('x = -2 fails');
});

test('derivatives that other functions take on the way are not shown', () => {
  expect(run('steps(taylor(sin(x)))').error?.message).toContain('steps explains a result of');
  expect(stepsOf('simplify(diff(x^2))').map(({ text }) => text)).toEqual(['diff(x^2, x) = 2*x']);
});
