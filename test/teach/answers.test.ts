import { expect, test } from 'vitest';
import { createContext } from '../../engine/expr/index.ts';
import { CORE_FUNCTIONS, functionTable } from '../../engine/functions/index.ts';
import { SPECIAL_FUNCTIONS } from '../../engine/functions/special/index.ts';
import { Budget } from '../../engine/number/budget.ts';
import { checkAnswer, previewAnswer } from '../../engine/teach/answers/index.ts';
import { ANSWER_PAIRS } from './answer-pairs.ts';

const functions = functionTable([...CORE_FUNCTIONS, ...SPECIAL_FUNCTIONS]);
const reading = (limit = 20_000) => ({ functions, context: createContext({ budget: new Budget(limit) }) });
const judge = (answer: string, reply: string, check?: string) =>
  checkAnswer({ answer, check }, reply, reading());

test('at least 98% of right replies are accepted, and none is called wrong', () => {
  expect(ANSWER_PAIRS.length).toBeGreaterThanOrEqual(200);
  const verdicts = ANSWER_PAIRS.map(({ answer, check, right }) => [
    answer,
    right,
    judge(answer, right, check).message,
  ]);
  const others = verdicts.filter(([, , message]) => message !== 'Correct.');
  expect(others.filter(([, , message]) => !message.startsWith('Could not decide.'))).toEqual([]);
  expect(others.length).toBeLessThanOrEqual(0.02 * verdicts.length);
});

test('every wrong reply is refused', () => {
  const verdicts = ANSWER_PAIRS.map(({ answer, check, wrong }) => [
    answer,
    wrong,
    judge(answer, wrong, check).message,
  ]);
  expect(verdicts.filter(([, , message]) => !message.startsWith('Not yet. '))).toEqual([]);
});

test.each([
  ['-sin(x)', 'sin x', 'equal', 'sign'],
  ['2*x*cos(x^2)', 'x cos(x^2)', 'equal', 'constant factor'],
  ['pi/4', 'π/2', 'equal', 'constant factor'],
  ['x^2 + 1', 'x^2', 'equal', 'constant term'],
  ['pi/4', '0.785', 'equal', 'exact value'],
  ['t^2', 'x^2', 'equal', 'does not depend on x'],
  ['log(x^2)', '2 ln x', 'equal', 'only some values'],
  ['2*x', 'd/dx x^2', 'equal', 'Give its result'],
  ['sin(2*x)/2', 'sin 2x + C', 'antiderivative', 'constant factor'],
  ['-cos(x)', 'cos x + C', 'antiderivative', 'sign'],
  ['x^2', '2x', 'antiderivative', 'the integrand itself'],
  ['1, 2', '2', 'set', 'One value is missing'],
  ['1, 2', '1, 2, 5', 'set', '5 is extra'],
  ['1, 2', '-1, -2', 'set', 'signs'],
  ['sqrt(2), 1', '1, 1.41', 'set', 'exact value'],
  ['x*(x - 1)*(x + 1)', 'x(x^2 - 1)', 'factored', 'x^2 - 1 can be factored further'],
  ['2*x + 1', 'x + x + 1', 'expanded', 'like terms'],
])('for %s, the reply %s has its slip named', (answer, reply, check, words) => {
  expect(judge(answer, reply, check).message).toContain(words);
});

test('a reply that agrees only where the answer is real is left undecided', () => {
  expect(judge('sqrt(x)', 'sqrt|x|').status).toBe('undecided');
});

test('text that cannot be read is reported with its place', () => {
  expect(judge('x', '2*(x + 1')).toEqual({
    status: 'unreadable',
    message: 'The “(” at character 3 is not closed.',
  });
  expect(judge('1, 2', '1 or 2)', 'set').message).toContain('character 7');
  expect(judge('x', ' ').status).toBe('unreadable');
});

test('a reply that would take long is stopped', () => {
  expect(judge('1', '9^9^9^9').status).toBe('undecided');
  expect(checkAnswer({ answer: 'x^2 + 2*x + 1' }, '(x + 1)^2', reading(-1)).status).toBe('undecided');
});

test.each([
  ['x +', 'equal'],
  ['', 'equal'],
  ['x', 'same'],
  ['diff(x^2)', 'equal'],
  ['1, 2', 'factored'],
])('the answer "%s" with the check %s is the author’s fault', (answer, check) => {
  expect(judge(answer, 'x', check).status).toBe('faulty');
  expect(previewAnswer({ answer, check }, undefined, reading()).problem?.status).toBe('faulty');
});
