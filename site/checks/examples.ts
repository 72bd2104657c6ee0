/** Runs a page's examples from top to bottom in one session, and compares what they print. */
import type { RunResult } from '../../engine/matlab/api/output.ts';
import { ALL_PACKS } from '../../engine/matlab/builtins/all-packs.ts';
import { Library } from '../../engine/matlab/interpreter/library.ts';
import { EngineSession } from '../../engine/matlab/session/session.ts';
import type { Example } from './fences.ts';

export type ExampleRunner = (examples: readonly Example[]) => readonly RunResult[];

/** Far more than a reader's browser allows, so that a busy machine does not fail a build. */
export const TIME_LIMIT_MS = 60_000;

export function freshSession(): EngineSession {
  return new EngineSession(new Library(ALL_PACKS), { timeLimitMs: TIME_LIMIT_MS });
}

export const runExamples: ExampleRunner = (examples) => {
  let session = freshSession();
  let files = {};
  return examples.map(({ code, language, dialect, file }) => {
    if (file) files = { ...files, [file]: code };
    session = session.copy({ dialect, files });
    return session.run(file ? '' : code, { language });
  });
};

/** The build checks a page and later renders it. This runner does the work only the first time. */
export function rememberingRunner(): ExampleRunner {
  const known = new Map<string, readonly RunResult[]>();
  return (examples) => {
    const key = JSON.stringify(examples);
    const results = known.get(key) ?? runExamples(examples);
    known.set(key, results);
    return results;
  };
}

/** What is wrong with an example's result, if anything. */
export function judge({ expected, expectsError }: Example, { text, error }: RunResult): string | undefined {
  if (error && !expectsError)
    return `Unexpected error at line ${error.line} of the example: ${error.message}`;
  if (!error && expectsError) return 'The fence says "error", but the example ran without one.';
  const actual = `${text}\n${error?.message ?? ''}`;
  if (normalized(actual) === normalized(expected ?? '')) return undefined;
  if (expected === undefined)
    return `The example has no output fence, but it prints:\n${marked('+', actual)}`;
  return `The output differs (- expected, + actual):\n${marked('-', expected)}\n${marked('+', actual)}`;
}

function linesOf(text: string): string[] {
  return text.split('\n').filter((line) => line.trim());
}

/** Blank lines and the width of spaces do not count. */
function normalized(text: string): string {
  return linesOf(text)
    .map((line) => line.trim().replace(/\s+/g, ' '))
    .join('\n');
}

function marked(sign: string, text: string): string {
  return linesOf(text)
    .map((line) => `  ${sign} ${line}`)
    .join('\n');
}
