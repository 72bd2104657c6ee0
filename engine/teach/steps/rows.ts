/** The working of a row reduction. All that one pivot clears from its column is a single line. */
import { equal, type Step } from '../../expr/index.ts';
import { type Line, lineOf, remarkOn, withSentences } from './line.ts';

function haveOnePivot(a: Step | undefined, b: Step): boolean {
  const pivots = [a, b].map((step) => (step?.rule === 'rref.eliminate' ? step.details?.other : undefined));
  return pivots[0] !== undefined && pivots[1] !== undefined && equal(pivots[0], pivots[1]);
}

export function rowLines(steps: readonly Step[]): Line[] {
  const lines = [remarkOn(steps[0], 'rref.start', [steps[0].before])];
  for (const [k, step] of steps.entries()) {
    const line = lineOf(step, [step.after]);
    const earlier = haveOnePivot(steps[k - 1], step) ? lines.pop() : undefined;
    lines.push(earlier ? withSentences(line, earlier, line) : line);
  }
  return lines;
}
