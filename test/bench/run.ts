/** Prints times for fixed work on the built library. Arguments choose tasks by the start of their names. */
import { PROBLEM_SETS } from './problems.ts';
import { TASKS } from './tasks.ts';

const library = new URL('../../dist/engine/index.js', import.meta.url).href;
const { createSession }: typeof import('../../engine/index.ts') = await import(library);

const RUNS = 5;
const wanted = process.argv.slice(2);
const isWanted = ({ name }: { name: string }) =>
  wanted.length === 0 || wanted.some((start) => name.startsWith(start));
const median = (times: readonly number[]) => times.toSorted((a, b) => a - b)[times.length >> 1];
const rounded = (ms: number) => Number(ms.toPrecision(3));

/** The median of a few runs after one to warm up, each in a new session. */
function time(script: string): number {
  const times = Array.from({ length: RUNS + 1 }, () => {
    const session = createSession({ dialect: 'current', timeLimitMs: 60_000 });
    const start = performance.now();
    const { error, outputs } = session.run(script);
    const elapsed = performance.now() - start;
    const problem = error?.message ?? outputs.find((output) => output.kind === 'warning');
    if (problem) throw new Error(`${script}\n${JSON.stringify(problem)}`);
    return elapsed;
  });
  return median(times.slice(1));
}

console.log('| task | sizes | ms | ms, larger |\n| --- | --- | --- | --- |');
for (const { name, unit, sizes, script } of TASKS.filter(isWanted)) {
  console.log(
    `| ${name} | ${unit}: ${sizes.join(', ')} | ${sizes.map((size) => rounded(time(script(size)))).join(' | ')} |`,
  );
}

console.log('\n| problems | count | median ms | slowest ms |\n| --- | --- | --- | --- |');
for (const { name, declarations, problems } of PROBLEM_SETS.filter(isWanted)) {
  const times = problems.map((problem) => time(`${declarations}; r = ${problem};`));
  console.log(`| ${name} | ${times.length} | ${rounded(median(times))} | ${rounded(Math.max(...times))} |`);
}
