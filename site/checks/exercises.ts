/** Finds a page's exercises, and verifies each answer against the computation in its `solution` fence. */
import type { Code, Root } from 'mdast';
import type { MdxJsxFlowElement } from 'mdast-util-mdx';
import { visit } from 'unist-util-visit';
import { createContext } from '../../engine/expr/index.ts';
import { CORE_FUNCTIONS, functionTable } from '../../engine/functions/index.ts';
import { SPECIAL_FUNCTIONS } from '../../engine/functions/special/index.ts';
import type { RunResult } from '../../engine/matlab/api/output.ts';
import { Budget } from '../../engine/number/budget.ts';
import { checkAnswer } from '../../engine/teach/answers/index.ts';
import { freshSession, TIME_LIMIT_MS } from './examples.ts';
import { isSolution, lineOf } from './fences.ts';
import type { Problem } from './problem.ts';

export interface PageExercise {
  readonly node: MdxJsxFlowElement;
  readonly solution?: Code;
}

const functions = functionTable([...CORE_FUNCTIONS, ...SPECIAL_FUNCTIONS]);

export function findExercises(tree: Root): PageExercise[] {
  const found: PageExercise[] = [];
  visit(tree, 'mdxJsxFlowElement', (node) => {
    if (node.name === 'sym-exercise')
      found.push({ node, solution: node.children.filter((child) => child.type === 'code').find(isSolution) });
  });
  return found;
}

/** Runs a solution by itself. The steps of its last result, if it has any, stand in for that result. */
export function runSolution({ value: code, lang }: Code): RunResult & { readonly value?: string } {
  const options = { language: lang === 'mupad' ? 'mupad' : 'matlab' } as const;
  const session = freshSession();
  const { text, outputs, error, withSteps } = session.run(code, options);
  const last = outputs.at(-1);
  const rows = last?.kind === 'value' && last.name ? session.inspect(last.name)?.rows : undefined;
  const entries = rows?.every((row) => row.length === 1)
    ? rows.join(', ')
    : rows?.map((row) => row.join(', ')).join('; ');
  const value = entries === undefined ? (last?.kind === 'value' ? last.text : undefined) : `[${entries}]`;
  const place = outputs.length - 1;
  const steps = withSteps?.includes(place)
    ? freshSession()
        .run(code, options, place)
        .outputs.filter(({ kind }) => kind === 'steps')
    : [];
  return { text, error, value, outputs: steps.length > 0 ? outputs.toSpliced(place, 1, ...steps) : outputs };
}

function faultIn({ node, solution }: PageExercise): string | undefined {
  const attribute = (name: string) => {
    const value = node.attributes.find(
      (each) => each.type === 'mdxJsxAttribute' && each.name === name,
    )?.value;
    return typeof value === 'string' ? value : undefined;
  };
  if (!solution) return 'An exercise needs a fence marked "solution", whose last result is its answer.';
  const { error, value } = runSolution(solution);
  if (error) return `Unexpected error at line ${error.line} of the solution: ${error.message}`;
  if (value === undefined) return 'The solution must end by showing a value.';
  const exercise = { answer: attribute('answer') ?? '', check: attribute('check') };
  // The answer must also pass its own check: one for `factored` must be factored.
  for (const reply of [value, exercise.answer]) {
    const context = createContext({ budget: new Budget(TIME_LIMIT_MS) });
    const { status, message } = checkAnswer(exercise, reply, { functions, context });
    if (status === 'faulty') return message;
    if (status !== 'correct')
      return `The answer is "${exercise.answer}", but the reply "${reply}" gets: ${message}`;
  }
  return undefined;
}

export function checkExercises(tree: Root): { exercises: number; problems: Problem[] } {
  const exercises = findExercises(tree);
  const problems = exercises.flatMap((exercise) => {
    const message = faultIn(exercise);
    return message ? [{ line: lineOf(exercise.node), message }] : [];
  });
  return { exercises: exercises.length, problems };
}
